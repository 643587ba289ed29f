import { isNearlyWhole } from "./rounding.js";

const MOST_DECIMALS = 6;
/** Scaled values stay below this, so that CP-SAT's sums of products fit in 64 bits. */
const LARGEST_SCALED = 1e13;

/** The smallest power of ten that makes all values whole. If none does, the largest usable one, marked inexact. */
export function wholeScale(values: Iterable<number>): { readonly factor: number; readonly exact: boolean } {
  let factor = 1;
  let largest = 0;
  let exact = true;
  for (const value of values) {
    largest = Math.max(largest, Math.abs(value));
    while (!isNearlyWhole(value * factor) && factor < 10 ** MOST_DECIMALS) factor *= 10;
    exact &&= isNearlyWhole(value * factor);
  }
  for (; factor > 1 && largest * factor > LARGEST_SCALED; factor /= 10) exact = false;
  return { factor, exact };
}
