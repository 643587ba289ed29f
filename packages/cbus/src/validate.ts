import type { Arithmetics, Findings } from "@opt/core";
import { eachPointOnce, longestOf, missingRoads, pathLength, unknownPoints } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, { tour }: Solution, { distance }: Arithmetics): Findings {
  const { distances } = instance;
  const unknown = unknownPoints(distances, tour);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const way = [0, ...tour, 0];
  return {
    violations: [
      ...withoutDepot(tour),
      ...eachPointOnce(distances, tour),
      ...passengersAreSeated(instance, tour),
      ...missingRoads(distances, way),
    ],
    objective: longestOf([pathLength(distances, way, distance.sum)]),
  };
}

function withoutDepot(tour: readonly number[]): string[] {
  return tour.includes(0) ? ["the tour lists point 0, and must leave the depot out"] : [];
}

/** Everyone gets on before they get off, and finds a seat. */
function passengersAreSeated({ seatCount, distances }: Instance, tour: readonly number[]): string[] {
  const passengerCount = (distances.length - 1) / 2;
  const violations: string[] = [];
  const onBoard = new Set<number>();
  for (const point of tour.filter((point) => point !== 0)) {
    if (point > passengerCount) {
      const passenger = point - passengerCount;
      if (!onBoard.delete(passenger))
        violations.push(`passenger ${passenger} gets off at point ${point} without being on the bus`);
    } else if (onBoard.add(point).size > seatCount) {
      violations.push(`passenger ${point} finds no seat: the bus would carry ${onBoard.size}, and seats ${seatCount}`);
    }
  }
  return violations;
}
