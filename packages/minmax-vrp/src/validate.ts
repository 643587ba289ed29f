import type { Arithmetics, Findings } from "@opt/core";
import {
  depotAtTheEnds,
  eachPointOnce,
  longestOf,
  missingRoads,
  oneRouteEach,
  pathLength,
  unknownPoints,
} from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution, { distance }: Arithmetics): Findings {
  const { distances, postmanCount } = instance;
  const points = solution.routes.flat();
  const unknown = unknownPoints(distances, points);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const ways = waysWalked(instance, solution);
  return {
    violations: [
      ...oneRouteEach(solution, postmanCount, "postman"),
      ...depotAtTheEnds(solution, false),
      ...eachPointOnce(distances, points),
      ...ways.flatMap((way) => missingRoads(distances, way)),
    ],
    objective: longestOf(ways.map((way) => pathLength(distances, way, distance.sum))),
  };
}

/** The routes, with the way back where it counts. */
export function waysWalked(instance: Instance, { routes }: Solution): Solution["routes"] {
  return instance.return === "yes" ? routes.map((route) => [...route, 0]) : routes;
}
