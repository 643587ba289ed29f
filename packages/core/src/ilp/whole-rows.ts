import { type LinearModel, ModelRefused, type Term, type Variable } from "../model/model.js";
import { TOLERANCE } from "../numbers/rounding.js";
import { maxOf, sumOf } from "../structures/arrays.js";

/** A continuous variable's range is cut into about this many steps, which are then far below the tolerance. */
const STEPS = 2 ** 47;
/** The share by which a row of decimals is widened, for the rounding in its own numbers. */
const WIDENING = TOLERANCE / 100;

/** A variable's values: `origin` and up to `steps` times `step`. */
export interface Grid {
  readonly origin: number;
  readonly step: number;
  readonly steps: bigint;
  /** False when the variable could take values in between. */
  readonly isExact: boolean;
}

/** The terms, which count each variable's steps, add up to no more than `max`. */
export interface WholeRow {
  readonly terms: readonly (readonly [coefficient: bigint, variable: Variable])[];
  readonly max: bigint;
}

const powerOfTwoFrom = (value: number): number => 2 ** Math.ceil(Math.log2(value));

/** An implied integer is whole unless a decimal reaches it, through its own rows or those of a continuous neighbour. */
function wholeVariables(model: LinearModel): boolean[] {
  const isWholeOrOpen = (limit: number): boolean => Math.floor(limit) === limit;
  const isWhole = model.isInteger.map(
    (isInteger, variable) =>
      isInteger ||
      (model.impliedIntegers.has(variable) &&
        isWholeOrOpen(model.lower[variable]) &&
        isWholeOrOpen(model.upper[variable])),
  );
  for (let changed = true; changed; ) {
    changed = false;
    for (let row = 0; row < model.rowLower.length; row++) {
      const terms = model.termsOfRow(row);
      const hasWholeLimits = isWholeOrOpen(model.rowLower[row]) && isWholeOrOpen(model.rowUpper[row]);
      if (hasWholeLimits && terms.every(([weight, variable]) => Number.isInteger(weight) && isWhole[variable]))
        continue;
      for (const [, variable] of terms) {
        changed ||= isWhole[variable] && !model.isInteger[variable];
        isWhole[variable] = model.isInteger[variable];
      }
    }
  }
  return isWhole;
}

export function gridsOf(model: LinearModel): Grid[] {
  return wholeVariables(model).map((isWhole, variable) => {
    const [min, max] = [model.lower[variable], model.upper[variable]];
    if (!Number.isFinite(max - min))
      throw new ModelRefused(`an exact proof needs a finite range for ${model.names[variable]}`);
    if (isWhole)
      return {
        origin: Math.ceil(min),
        step: 1,
        steps: BigInt(Math.floor(max)) - BigInt(Math.ceil(min)),
        isExact: true,
      };
    const size = Math.max(Math.abs(min), Math.abs(max));
    if (max - min <= WIDENING * size)
      return { origin: min, step: 1, steps: min - max > TOLERANCE * size ? -1n : 0n, isExact: true };
    const step = powerOfTwoFrom((max - min) / STEPS);
    return { origin: min, step, steps: BigInt(Math.ceil((max - min) / step)), isExact: false };
  });
}

export function isWholeSum(terms: readonly Term[], grids: readonly Grid[]): boolean {
  return terms.every(
    ([weight, variable]) =>
      Number.isInteger(weight) && grids[variable].isExact && Number.isInteger(grids[variable].origin),
  );
}

/** `terms` ≤ `max` in whole numbers. It is the same row if they are whole already, and otherwise a little wider. */
export function wholeRow(terms: readonly Term[], max: number, grids: readonly Grid[]): WholeRow {
  const moving = terms.filter(([, variable]) => grids[variable].steps > 0n);
  if (isWholeSum(terms, grids)) {
    const constant = terms.reduce(
      (sum, [weight, variable]) => sum + BigInt(weight) * BigInt(grids[variable].origin),
      0n,
    );
    const limit = Number.isInteger(max) ? max : Math.floor(max + WIDENING * Math.abs(max));
    return { terms: moving.map(([weight, variable]) => [BigInt(weight), variable]), max: BigInt(limit) - constant };
  }

  const constants = terms.map(([weight, variable]) => weight * grids[variable].origin);
  const perStep = moving.map(([weight, variable]) => ({
    ...grids[variable],
    weight,
    variable,
    steps: Number(grids[variable].steps),
  }));
  const reach = maxOf(
    perStep.map(({ weight, step, steps }) => Math.abs(weight) * step * steps),
    0,
  );
  const finest = perStep.map(({ weight, step, steps }) =>
    Number.isInteger(weight) ? 1 / step : (STEPS * steps) / reach,
  );
  const factor = powerOfTwoFrom(maxOf(finest, 0) || 1);
  let slack = WIDENING * factor * (Math.abs(max) + sumOf(constants.map(Math.abs)));
  const rounded = perStep.map(({ weight, step, steps, isExact, variable }): WholeRow["terms"][number] => {
    const scaled = weight * step * factor;
    slack += Math.abs(scaled - Math.round(scaled)) * steps + (isExact ? 0 : Math.abs(scaled) / 2);
    return [BigInt(Math.round(scaled)), variable];
  });
  slack += WIDENING * factor * reach;
  return { terms: rounded, max: BigInt(Math.floor((max - sumOf(constants)) * factor + slack)) };
}
