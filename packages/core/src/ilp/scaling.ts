import { programmeOf, type Translation } from "../exact/stage.js";
import type { LinearModel, Term, Variable } from "../model/model.js";
import { roundBound } from "../numbers/rounding.js";
import { wholeScale } from "../numbers/whole-scale.js";
import { maxOf, sumOf } from "../structures/arrays.js";
import { FEASIBILITY_TOLERANCE } from "./highs.js";

/**
 * The largest coefficient, counted in the model's last decimal place. HiGHS takes a value within its tolerance of a whole
 * number for whole, so up to here a term is off by no more than a hundredth of that place.
 */
const LARGEST_COEFFICIENT = 0.01 / FEASIBILITY_TOLERANCE;
/** The widest range of a variable. The tolerances are absolute, and a double must still resolve them in a row's sum. */
const WIDEST_RANGE = 1e7;
/** What a rescaled model's ranges and largest coefficients are brought to: the middle of what HiGHS handles well. */
const [TARGET_RANGE, TARGET_COEFFICIENT] = [2 ** 10, 2 ** 10];
/** The relative precision of the bounds of HiGHS, by which they are loosened. */
const BOUND_PRECISION = 1e-6;

/** Each variable's own zero: its lower bound if that is far away, as a Unix time is. */
function originsOf({ lower }: LinearModel): number[] {
  return lower.map((min) => (Number.isFinite(min) && Math.abs(min) > TARGET_RANGE ? Math.floor(min) : 0));
}

/** The model with each variable counted from its origin, and without the limits that no values can reach. */
function shifted(model: LinearModel, objective: readonly Term[], origins: readonly number[]): Translation["programme"] {
  const { rowStarts, rowVariables, rowCoefficients } = model;
  const lower = model.lower.map((min, variable) => min - origins[variable]);
  const upper = model.upper.map((max, variable) => max - origins[variable]);
  const [rowLower, rowUpper] = [[...model.rowLower], [...model.rowUpper]];
  for (let row = 0; row < rowLower.length; row++) {
    let [constant, reach] = [0, 0];
    for (let term = rowStarts[row]; term < rowStarts[row + 1]; term++) {
      const variable = rowVariables[term];
      constant += rowCoefficients[term] * origins[variable];
      reach += Math.abs(rowCoefficients[term]) * Math.max(-lower[variable], upper[variable]);
    }
    const [min, max] = [rowLower[row] - constant, rowUpper[row] - constant];
    const outOfReach = Math.ceil(reach) + 1;
    rowLower[row] = min < -outOfReach ? -Infinity : Math.min(min, outOfReach);
    rowUpper[row] = max > outOfReach ? Infinity : Math.max(max, -outOfReach);
  }
  return { ...programmeOf(model, objective), lower, upper, rowLower, rowUpper };
}

/** The model itself, if its range lets HiGHS prove. `precision` is less than two values of the objective can differ by. */
export function withinRange(
  model: LinearModel,
  objective: readonly Term[],
): (Translation & { readonly precision: number }) | undefined {
  const origins = originsOf(model);
  const programme = shifted(model, objective, origins);
  const coefficients = [...model.rowCoefficients, ...objective.map(([weight]) => weight)];
  const bounds = [...programme.lower, ...programme.upper].filter(Number.isFinite);
  const limits = [...programme.rowLower, ...programme.rowUpper].filter(Number.isFinite);
  const { factor, exact } = wholeScale(coefficients.concat(bounds, limits));
  const largest = (values: readonly number[]): number => factor * maxOf(values.map(Math.abs), 0);
  if (!exact || largest(coefficients) > LARGEST_COEFFICIENT || largest(bounds) > WIDEST_RANGE) return undefined;

  const isWhole = (variable: Variable): boolean =>
    model.isInteger[variable] || (factor === 1 && model.impliedIntegers.has(variable));
  const step = objective.every(([weight, variable]) => Number.isInteger(weight) && isWhole(variable)) ? 1 : 0;
  const constant = sumOf(objective.map(([weight, variable]) => weight * origins[variable]));
  return {
    programme,
    precision: step > 0 ? 0.25 : 0.001 / factor,
    valuesOf: (sent) => origins.map((origin, variable) => origin + sent[variable]),
    sentValue: (variable, value) => value - origins[variable],
    boundOf: (sent) => constant + roundBound(sent - BOUND_PRECISION * Math.max(1, Math.abs(sent)), "min", step),
  };
}

/** The power of two that brings `size` down or up to about `target`. Multiplying by it loses no digit. */
const factorTo = (target: number, size: number): number =>
  size > 0 && size < Infinity ? 2 ** Math.round(Math.log2(target / size)) : 1;

/** An objective whose largest weight HiGHS handles well. It only guides the search. */
export function rescaledObjective(objective: readonly Term[]): Term[] {
  const factor = factorTo(TARGET_COEFFICIENT, maxOf(objective.map(([weight]) => Math.abs(weight))));
  return objective.map(([weight, variable]) => [weight * factor, variable]);
}

/** The model in sizes that HiGHS handles well. It loses the last digits, so it gives solutions and proves nothing. */
export function rescaled(model: LinearModel, objective: readonly Term[]): Translation {
  const origins = originsOf(model);
  const programme = shifted(model, objective, origins);
  const { lower, upper, rowStarts, rowVariables } = programme;
  const units = upper.map((max, variable) => {
    const range = max - lower[variable];
    return model.isInteger[variable] && range <= WIDEST_RANGE ? 1 : 1 / factorTo(TARGET_RANGE, range);
  });
  const rowCoefficients = programme.rowCoefficients.map((coefficient, term) => coefficient * units[rowVariables[term]]);
  const rowFactors = programme.rowLower.map((_, row) => {
    const largest = maxOf(rowCoefficients.slice(rowStarts[row], rowStarts[row + 1]).map(Math.abs));
    const factor = largest >= 1 && largest <= TARGET_COEFFICIENT ? 1 : factorTo(TARGET_COEFFICIENT, largest);
    for (let term = rowStarts[row]; term < rowStarts[row + 1]; term++) rowCoefficients[term] *= factor;
    return factor;
  });
  return {
    programme: {
      ...programme,
      lower: lower.map((min, variable) => min / units[variable]),
      upper: upper.map((max, variable) => max / units[variable]),
      isInteger: model.isInteger.map((isInteger, variable) => isInteger && units[variable] === 1),
      rowLower: programme.rowLower.map((min, row) => min * rowFactors[row]),
      rowUpper: programme.rowUpper.map((max, row) => max * rowFactors[row]),
      rowCoefficients,
      objective: rescaledObjective(objective.map(([weight, variable]) => [weight * units[variable], variable])),
    },
    valuesOf: (sent) => origins.map((origin, variable) => origin + sent[variable] * units[variable]),
    sentValue: (variable, value) => (value - origins[variable]) / units[variable],
  };
}
