import type { Objective } from "@opt/core";
import type { Knapsack } from "./solvers/prepare.js";

/** The value that fits if items may be cut (Dantzig, 1957). */
export function bound({ capacity, weights, values, byDensity }: Knapsack): Objective {
  let room = capacity;
  let value = 0;
  for (const item of byDensity) {
    const share = weights[item] <= room ? 1 : room / weights[item];
    value += share * values[item];
    room = Math.max(0, room - weights[item]);
  }
  return [values.every(Number.isInteger) ? Math.floor(value + 1e-6) : value];
}
