import { type Objective, roundBound } from "@opt/core";
import { shortestPaths, travel } from "@opt/core/routing";
import { DOOR, type ProblemData } from "../prepare.js";
import { Coverage } from "../state/coverage.js";

/** The picker must go so far from the door that the shelves within reach hold the order, and come back. */
export function bound(data: ProblemData): Objective {
  const { nodeCount, jobs } = data;
  const waysOut = shortestPaths(nodeCount, (from, to) => travel(data, from, to));
  const waysBack = shortestPaths(nodeCount, (from, to) => travel(data, to, from));
  const roundTrip = (shelf: number): number => waysOut[shelf] + waysBack[shelf];
  const coverage = new Coverage(data);
  let reach = 0;
  for (const shelf of jobs.toSorted((first, second) => roundTrip(first) - roundTrip(second))) {
    if (coverage.isComplete()) break;
    coverage.exchange(shelf, DOOR);
    reach = roundTrip(shelf);
  }
  return [data.costGcd > 0 ? reach : roundBound(reach, "min", 0)];
}
