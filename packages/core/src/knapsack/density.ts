import { roundLimit } from "../numbers/multiples.js";
import { LARGEST_SUM, roundBound, toleranceAt } from "../numbers/rounding.js";
import { range, sumOf } from "../structures/arrays.js";

/** Weights and values are zero or more, and may be decimal. */
export interface Items {
  readonly weights: Float64Array;
  readonly values: Float64Array;
}

/** Value per unit of weight. It is finite even without weight, so that densities can be subtracted. */
export function densityOf(weight: number, value: number): number {
  return weight === 0 ? Number.MAX_VALUE : value / weight;
}

/** The items' indices, densest first. */
export function byDensity({ weights, values }: Items): Int32Array {
  const densities = weights.map((weight, item) => densityOf(weight, values[item]));
  const areWhole = weights.every(Number.isInteger) && values.every(Number.isInteger);
  // Two quotients of large numbers may round to one double, and a bound needs their true order.
  function breakTie(first: number, second: number): number {
    if (!areWhole || weights[first] === 0) return 0;
    const product = values[second] * weights[first];
    if (product < LARGEST_SUM) return product - values[first] * weights[second];
    return Number(BigInt(values[second]) * BigInt(weights[first]) - BigInt(values[first]) * BigInt(weights[second]));
  }
  return Int32Array.from(
    range(weights.length).sort((first, second) => densities[second] - densities[first] || breakTie(first, second)),
  );
}

/** Whether every sum of the amounts is a whole number that a double holds. */
export function addUpExactly(amounts: Float64Array): boolean {
  return amounts.every(Number.isInteger) && sumOf(amounts) < LARGEST_SUM;
}

/** The most that a packing may weigh: the capacity, and the tolerance unless the weights add up exactly. */
export function weightLimit(weights: Float64Array, capacity: number): number {
  return addUpExactly(weights) ? roundLimit(capacity, "down", 1) : capacity + toleranceAt(capacity, Infinity);
}

/** The value that fits if items may be cut (Dantzig, 1957). `densestFirst` may leave items out. */
export function fractionalBound(items: Items, capacity: number, densestFirst: Int32Array = byDensity(items)): number {
  const { weights, values } = items;
  const limit = weightLimit(weights, capacity);
  const isWhole = addUpExactly(values);
  let [weight, value] = [0, 0];
  for (const item of densestFirst) {
    if (weight + weights[item] > limit) {
      const density = densityOf(weights[item], values[item]);
      // Only the cut item is rounded, so the bound is as tight for large values as for small ones.
      if (isWhole) return value + roundBound((limit - weight) * density, "max", 1);
      value += Math.max(0, capacity - weight) * density;
      break;
    }
    weight += weights[item];
    value += values[item];
  }
  return isWhole ? value : roundBound(value, "max", 0);
}
