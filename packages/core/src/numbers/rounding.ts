// The policy for numbers, of which docs/numbers.md is the manual. No other file has a tolerance for a claim.

/** The one tolerance: numbers that differ by less than this share of their size may be one sum in two orders. */
export const TOLERANCE = 1e-12;
/** Up to here a double holds every whole number. An instance whose sums could pass it is refused. */
export const LARGEST_SUM = 2 ** 53;
/** Up to this many of its last decimal place, a decimal survives the way to a whole number and back. */
export const LARGEST_DECIMAL_SUM = 2 ** 51;

/** The most that rounding explains at this size. It is under half a `step`, so multiples of one are compared exactly. */
export function toleranceAt(size: number, step = 1): number {
  return Math.min(TOLERANCE * Math.max(1, Math.abs(size)), step / 2);
}

/** Whether `value` is above `limit` by more than rounding explains. Whole numbers are compared exactly. */
export function exceeds(value: number, limit: number): boolean {
  // The tolerance is at most a half, so hot loops on whole numbers never compute it.
  return value > limit && (value - limit > 0.5 || value - limit > toleranceAt(limit));
}

/**
 * Makes a bound that was computed in floating point safe, and then as tight as it may be.
 *
 * @param sense The criterion's: `min` has a lower bound.
 * @param step What every value of the criterion is a multiple of: 1 for whole numbers, 0 if there is no such number.
 * @param size The largest sum on the way to the bound, where terms cancel, as multipliers do.
 */
export function roundBound(bound: number, sense: "min" | "max", step: number, size: number = bound): number {
  if (!Number.isFinite(bound)) return bound;
  const sign = sense === "min" ? 1 : -1;
  // Half the tolerance, so that a solution that meets the bound still ties with it.
  const safe = sign * bound - (TOLERANCE / 2) * Math.max(Math.abs(bound), Math.abs(size));
  return sign * (step > 0 ? Math.ceil(safe / step) * step : safe) + 0;
}

/** The greatest common divisor of two whole numbers. Every number divides 0. */
export function gcd(first: number, second: number): number {
  let divisor = Math.abs(first);
  for (let rest = Math.abs(second); rest > 0; ) {
    const remainder = divisor % rest;
    divisor = rest;
    rest = remainder;
  }
  return divisor;
}

/** Whether a product, such as 0.07 times 100, is whole but for the error of one or two operations. */
export function isNearlyWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= 4 * Number.EPSILON * Math.abs(value);
}
