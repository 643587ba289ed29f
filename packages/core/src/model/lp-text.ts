import { InputError } from "../errors.js";
import { toLines } from "../input/lines.js";
import { exceeds } from "../numbers/rounding.js";
import type { Criterion } from "../solution/objective.js";
import { buildModel, type Formulate } from "./formulation.js";
import { LinearModel, ModelRefused, mergeTerms, type Term } from "./model.js";

/** A native solver takes more than the built-in one; this much text still fits in a string. */
const LIMITS = { variables: 2_000_000, terms: 10_000_000, secondsLeft: () => Infinity };
/** Some readers refuse lines of more than 255 characters. */
const [TERMS_PER_LINE, LONGEST_COMMENT] = [4, 200];

/**
 * The linear model of a problem's first criterion, in the CPLEX LP format as GLPK, CBC and HiGHS all read it. With a
 * reason why the instance is `infeasible`, it has a row that nothing keeps.
 */
export function toLpText<Solution, Data>(
  { name, criteria }: { readonly name: string; readonly criteria: readonly Criterion[] },
  formulate: Formulate<Data, Solution, LinearModel>,
  data: Data,
  infeasible?: string,
): string {
  const { model, objective } = build(formulate, data, infeasible !== undefined);
  const ranges = model.names.map((_, variable) => rangeOf(model, variable));
  const isImpossible =
    infeasible !== undefined ||
    ranges.includes(undefined) ||
    model.rowLower.includes(Infinity) ||
    model.rowUpper.includes(-Infinity);
  const rows = model.rowLower.flatMap((_, row) => constraint(model, row));
  // GLPK reads no empty section.
  if (isImpossible) rows.push(` impossible:${expression(model, [])} >= 1`);
  else if (rows.length === 0) rows.push(` anything:${expression(model, [])} >= 0`);
  const integers = model.names.filter((_, variable) => model.isInteger[variable]).map((variable) => ` ${variable}`);
  return toLines([
    `\\ ${name}: ${criteria[0].name}`,
    ...(infeasible === undefined ? [] : [`\\ infeasible: ${infeasible.slice(0, LONGEST_COMMENT)}`]),
    criteria[0].sense === "min" ? "Minimize" : "Maximize",
    ` objective:${expression(model, objective)}`,
    "Subject To",
    ...rows,
    "Bounds",
    ...ranges.map(([min, max] = [0, 0], variable) => ` ${limit(min)} <= ${model.names[variable]} <= ${limit(max)}`),
    ...(integers.length > 0 ? ["Generals", ...integers] : []),
    "End",
  ]);
}

function build<Solution, Data>(
  formulate: Formulate<Data, Solution, LinearModel>,
  data: Data,
  isInfeasible: boolean,
): { readonly model: LinearModel; readonly objective: Term[] } {
  try {
    const model = new LinearModel(LIMITS);
    const objective = mergeTerms(buildModel(model, () => formulate(data, model)).objectives[0]);
    const hasNumbers =
      model.rowCoefficients.every(Number.isFinite) && objective.every(([weight]) => Number.isFinite(weight));
    if (hasNumbers || !isInfeasible) return { model, objective };
  } catch (error) {
    if (!isInfeasible) throw error instanceof ModelRefused ? new InputError(error.message) : error;
  }
  // A formulation need not cope with an instance that has no solution.
  const model = new LinearModel(LIMITS);
  model.integer("nothing", 0, 0);
  return { model, objective: [] };
}

/** Undefined when it is empty. GLPK refuses such bounds, and decimal ones on a whole variable. */
function rangeOf({ lower, upper, isInteger }: LinearModel, variable: number): [number, number] | undefined {
  const min = isInteger[variable] ? Math.ceil(lower[variable]) : lower[variable];
  const max = isInteger[variable] ? Math.floor(upper[variable]) : upper[variable];
  return min < Infinity && max > -Infinity && !exceeds(min, max) && !Number.isNaN(min - max)
    ? [Math.min(min, max), max]
    : undefined;
}

function limit(value: number): string {
  return Number.isFinite(value) ? String(value) : value > 0 ? "+inf" : "-inf";
}

function expression(model: LinearModel, terms: readonly Term[]): string {
  if (terms.length === 0) return ` 0 ${model.names[0]}`;
  const written = terms.map(([coefficient, variable], index) => {
    const lineBreak = index > 0 && index % TERMS_PER_LINE === 0 ? "\n  " : "";
    return `${lineBreak} ${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${model.names[variable]}`;
  });
  return written.join("");
}

function constraint(model: LinearModel, row: number): string[] {
  const [min, max] = [model.rowLower[row], model.rowUpper[row]];
  const left = expression(model, model.termsOfRow(row));
  if (min === max && Number.isFinite(min)) return [` c${row + 1}:${left} = ${min}`];
  return [
    ...(Number.isFinite(min) ? [` c${row + 1}_min:${left} >= ${min}`] : []),
    ...(Number.isFinite(max) ? [` c${row + 1}_max:${left} <= ${max}`] : []),
  ];
}
