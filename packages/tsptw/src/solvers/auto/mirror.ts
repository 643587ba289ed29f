import { range } from "@opt/core";
import { type ProblemData, prepare } from "../prepare.js";

/**
 * The instance with time running backwards from `end`. A tour of it has a makespan of at most `end` exactly when the
 * reversed tour has in the original.
 */
export function mirrored({ pointCount, travel, services, openings, deadlines }: ProblemData, end: number): ProblemData {
  const points = range(pointCount);
  return prepare({
    customers: points.slice(1).map((point) => ({
      earliest: end - deadlines[point] - services[point],
      latest: end - openings[point] - services[point],
      serviceTime: services[point],
    })),
    travelTimes: points.map((from) => points.map((to) => travel[to * pointCount + from])),
    objective: "makespan",
  });
}
