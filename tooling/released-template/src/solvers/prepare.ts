import { range } from "@opt/core";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. */
export interface Knapsack {
  readonly capacity: number;
  readonly weights: Float64Array;
  readonly values: Float64Array;
  /** The items by value per unit of weight, highest first. */
  readonly byDensity: Int32Array;
}

export function prepare({ capacity, items }: Instance): Knapsack {
  const densities = items.map(({ weight, value }) => (weight === 0 ? Number.MAX_VALUE : value / weight));
  return {
    capacity,
    weights: Float64Array.from(items, ({ weight }) => weight),
    values: Float64Array.from(items, ({ value }) => value),
    byDensity: Int32Array.from(range(items.length).sort((first, second) => densities[second] - densities[first])),
  };
}
