import { type Objective, roundBound } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** The value that fits if items may be cut (Dantzig, 1957). */
export function bound({ capacity, weights, values, byDensity }: ProblemData): Objective {
  let room = capacity;
  let value = 0;
  for (const item of byDensity) {
    const share = weights[item] <= room ? 1 : room / weights[item];
    value += share * values[item];
    room = Math.max(0, room - weights[item]);
  }
  return [roundBound(value, "max", values.every(Number.isInteger) ? 1 : 0)];
}
