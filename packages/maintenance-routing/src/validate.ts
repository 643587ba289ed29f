import { type Arithmetics, type Findings, sumOf } from "@opt/core";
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

export function findViolations(instance: Instance, solution: Solution, { time }: Arithmetics): Findings {
  const points = solution.routes.flat();
  const unknown = unknownPoints(instance.travelTimes, points);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [
      ...oneRouteEach(solution, instance.technicianCount, "technician"),
      ...depotAtTheEnds(solution),
      ...eachPointOnce(instance.travelTimes, points, "customer"),
      ...solution.routes.flatMap((route) => missingRoads(instance.travelTimes, route)),
    ],
    objective: longestOf(solution.routes.map((route) => workingTime(instance, route, time.sum))),
  };
}

export function workingTime(
  { serviceTimes, travelTimes }: Instance,
  route: readonly number[],
  sum: (times: number[]) => number = sumOf,
): number {
  return pathLength(travelTimes, route, (legs) =>
    sum([...legs, ...route.map((point) => (point === 0 ? 0 : serviceTimes[point - 1]))]),
  );
}
