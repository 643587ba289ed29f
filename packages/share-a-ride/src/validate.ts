import type { Arithmetic, Arithmetics, Findings } from "@opt/core";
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

export function findViolations(instance: Instance, solution: Solution, { distance, load }: Arithmetics): Findings {
  const { distances, taxiCapacities } = instance;
  const { routes } = solution;
  const unknown = unknownPoints(distances, routes.flat());
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [
      ...oneRouteEach(solution, taxiCapacities.length, "taxi"),
      ...depotAtTheEnds(solution),
      ...eachPointOnce(distances, routes.flat()),
      ...routes.flatMap((route) => passengersRideStraight(instance, route)),
      ...routes
        .slice(0, taxiCapacities.length)
        .flatMap((route, taxi) => parcelsAreCarried(instance, route, taxi, load)),
      ...routes.flatMap((route) => missingRoads(distances, route)),
    ],
    objective: longestOf(routes.map((route) => pathLength(distances, route, distance.sum))),
  };
}

function passengersRideStraight({ passengerCount, parcelSizes }: Instance, route: readonly number[]): string[] {
  return route.flatMap((point, place) => {
    const destination = point + passengerCount + parcelSizes.length;
    const isBroken = point >= 1 && point <= passengerCount && route[place + 1] !== destination;
    return isBroken ? [`passenger ${point} does not ride straight from point ${point} to point ${destination}`] : [];
  });
}

/** The taxi drops only the parcels that it carries, drops them all, and has room for them. */
function parcelsAreCarried(
  { passengerCount, parcelSizes, taxiCapacities }: Instance,
  route: readonly number[],
  taxi: number,
  { sum, exceeds }: Arithmetic,
): string[] {
  const violations: string[] = [];
  const onBoard = new Set<number>();
  for (const point of route) {
    const picked = point - passengerCount - 1;
    const dropped = picked - passengerCount - parcelSizes.length;
    if (dropped >= 0 && !onBoard.delete(dropped)) {
      violations.push(`taxi ${taxi + 1} drops parcel ${dropped + 1} at point ${point} without carrying it`);
    }
    if (picked < 0 || picked >= parcelSizes.length) continue;
    const load = sum(Array.from(onBoard.add(picked), (parcel) => parcelSizes[parcel]));
    if (exceeds(load, taxiCapacities[taxi])) {
      violations.push(
        `taxi ${taxi + 1} carries ${load} after point ${point}, and its capacity is ${taxiCapacities[taxi]}`,
      );
    }
  }
  return [
    ...violations,
    ...Array.from(onBoard, (parcel) => `taxi ${taxi + 1} ends with parcel ${parcel + 1} on board`),
  ];
}
