import { type Objective, roundBound } from "@opt/core";
import { shortestPaths, travel } from "@opt/core/routing";
import { Coverage } from "./solvers/coverage.js";
import { DOOR, type Warehouse } from "./solvers/prepare.js";

/** The picker must go so far from the door that the shelves within reach hold the order, and come back. */
export function bound(warehouse: Warehouse): Objective {
  const { nodeCount, jobs } = warehouse;
  const waysOut = shortestPaths(nodeCount, (from, to) => travel(warehouse, from, to));
  const waysBack = shortestPaths(nodeCount, (from, to) => travel(warehouse, to, from));
  const roundTrip = (shelf: number): number => waysOut[shelf] + waysBack[shelf];
  const coverage = new Coverage(warehouse);
  let reach = 0;
  for (const shelf of jobs.toSorted((first, second) => roundTrip(first) - roundTrip(second))) {
    if (coverage.isComplete()) break;
    coverage.exchange(shelf, DOOR);
    reach = roundTrip(shelf);
  }
  return [warehouse.grain > 0 ? reach : roundBound(reach, "min", 0)];
}
