import { flatTableOf } from "./flat-table.js";
import { type Measure, type Measures, mapAt, rolesOf, rowsAt } from "./measure.js";
import { isMissing } from "./missing.js";
import { isNearlyWhole, LARGEST_DECIMAL_SUM, LARGEST_SUM, TOLERANCE } from "./rounding.js";

/** The last power of ten that a double holds exactly. */
const LARGEST_FACTOR = 1e22;

/** What one pass over a measure's numbers finds. */
export interface Survey {
  /** The least power of ten that makes them all whole. Undefined if there is none under which their sums stay exact. */
  readonly factor: number | undefined;
  /** Why a sum cannot be trusted, if one could pass 2^53. */
  readonly overflow: string | undefined;
}

export type Surveys = Readonly<Record<string, Survey>>;

export function surveyAll<Instance>(measures: Measures<Instance>, instance: Instance): Surveys {
  return Object.fromEntries(Object.entries(measures).map(([name, measure]) => [name, survey(measure, instance)]));
}

function survey<Instance>(measure: Measure<Instance>, instance: Instance): Survey {
  let [factor, total] = [1, 0];
  let heaviest = { path: "", reach: 0 };
  for (const [path, role] of rolesOf(measure)) {
    const tally = { sum: 0, max: 0, factor };
    const table = flatTableOf(Reflect.get(instance as object, path));
    if (table?.factor) Object.assign(tally, { sum: table.sum, max: table.max, factor: Math.max(factor, table.factor) });
    else for (const row of rowsAt(instance, path)) addRow(row, tally);
    factor = tally.factor;
    let reach = role === "instant" ? tally.max : role === "amount" || role === "road" ? tally.sum : 0;
    const field = measure.fields[path];
    if (typeof field === "object")
      reach = Math.min(field.repeats ? Infinity : reach, field.terms(instance) * tally.max);
    total += reach;
    if (reach > heaviest.reach) heaviest = { path, reach };
  }
  const overflow =
    `instance.${heaviest.path}: the values are too large: a solution could add up to ${total.toPrecision(3)}, ` +
    "and sums are exact only up to 2^53, about 9.007e+15; give them in a larger unit";
  return {
    factor: factor === 1 || total * factor <= LARGEST_DECIMAL_SUM ? factor : undefined,
    overflow: total >= LARGEST_SUM ? overflow : undefined,
  };
}

function addRow(row: readonly number[], tally: { sum: number; max: number; factor: number }): void {
  let { sum, max, factor } = tally;
  for (let index = 0; index < row.length; index++) {
    const value = row[index];
    if (value === Infinity) continue;
    sum += Math.abs(value);
    if (Math.abs(value) > max) max = Math.abs(value);
    if (Math.floor(value) === value || factor === Infinity || isWholeTimes(factor, value)) continue;
    factor = Math.max(factor, factorOf(value));
  }
  Object.assign(tally, { sum, max, factor });
}

function factorOf(value: number): number {
  for (let factor = 1; factor <= LARGEST_FACTOR; factor *= 10) if (isWholeTimes(factor, value)) return factor;
  return Infinity;
}

/** A short decimal may be off in its last bits, as 0.1 * 3 is in any program. A long one must be just as written. */
function isWholeTimes(factor: number, value: number): boolean {
  const scaled = Math.abs(value) * factor;
  if (scaled <= 1 / TOLERANCE) return isNearlyWhole(scaled);
  return scaled <= LARGEST_DECIMAL_SUM && Math.round(scaled) / factor === Math.abs(value);
}

/** A plain loop: it passes over a whole matrix, where a callback for each entry takes several times as long. */
function hasFiniteMissing(row: readonly number[]): boolean {
  for (let index = 0; index < row.length; index++) if (isMissing(row[index]) && row[index] !== Infinity) return true;
  return false;
}

/** The instance with Infinity for every road that does not exist. It is copied only if one is written otherwise. */
export function withInfiniteRoads<Instance>(measures: Measures<Instance>, instance: Instance): Instance {
  return Object.values(measures)
    .flatMap(rolesOf)
    .filter(([path, role]) => role === "road" && rowsAt(instance, path).some(hasFiniteMissing))
    .reduce((copy, [path]) => mapAt(copy, path, (value) => (isMissing(value) ? Infinity : value)), instance);
}
