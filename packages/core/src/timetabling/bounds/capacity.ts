import type { Objective } from "../../solution/objective.js";
import type { School } from "../school.js";
import { WEEK } from "../week.js";
import { halvesInWeek, halvesTaken } from "./week-knapsack.js";

/** Drops the clock: each owner takes its shortest lessons while it has room, and so do all the hosts as one. */
export function capacityBound(school: School): Objective {
  const { spanLength, ownerCount, hostCount, kinds, kindOf, ownerOf, possible } = school;
  const allHosts = ownerCount;
  const periodsLeft = new Float64Array(ownerCount + 1).fill(WEEK);
  const halvesLeft = new Float64Array(ownerCount + 1).fill(halvesInWeek(spanLength));
  periodsLeft[allHosts] *= hostCount;
  halvesLeft[allHosts] *= hostCount;

  function takes(resource: number, length: number): boolean {
    periodsLeft[resource] -= length;
    halvesLeft[resource] -= halvesTaken(length, spanLength);
    return periodsLeft[resource] >= 0 && halvesLeft[resource] >= 0;
  }

  let count = 0;
  for (const lesson of possible) {
    const { length } = kinds[kindOf[lesson]];
    if (takes(ownerOf[lesson], length) && takes(allHosts, length)) count++;
  }
  return [count];
}
