import type { Arithmetic, Arithmetics, Findings } from "@opt/core";
import { eachPointOnce, missingRoads, unknownPoints } from "@opt/core/routing";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, { tour }: Solution, { time }: Arithmetics): Findings {
  const { travelTimes } = instance;
  const unknown = unknownPoints(travelTimes, tour);
  if (tour.includes(0)) unknown.push("the tour lists point 0: leave the depot out");
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const way = travelledPoints(instance, tour);
  return {
    violations: [
      ...eachPointOnce(travelTimes, tour, "customer"),
      ...missingRoads(travelTimes, way),
      ...servedInTime(instance, tour, time),
    ],
    objective: [tour.length === 0 ? 0 : timeAlong(instance, way, time)],
  };
}

/** The way that counts as travel. */
export function travelledPoints(instance: Instance, tour: readonly number[]): number[] {
  return instance.return === "no" ? [0, ...tour] : [0, ...tour, 0];
}

/** The objective of a way from the depot. It is counted from the start, so that a late start costs it no digits. */
export function timeAlong(
  { customers, travelTimes, start = 0, objective }: Instance,
  way: readonly number[],
  { sum }: Pick<Arithmetic, "sum">,
): number {
  const legs = way.slice(1).map((to, place) => travelTimes[way[place]][to]);
  if (objective !== "makespan") return sum(legs);
  return legs.reduce((elapsed, leg, place) => {
    const [arrival, customer] = [sum([elapsed, leg]), customers[way[place + 1] - 1]];
    return customer ? sum([Math.max(arrival, sum([customer.earliest, -start])), customer.serviceTime]) : arrival;
  }, 0);
}

function servedInTime(
  { customers, travelTimes, start = 0 }: Instance,
  tour: readonly number[],
  { sum, exceeds }: Arithmetic,
): string[] {
  const violations: string[] = [];
  let clock = start;
  for (const [place, point] of tour.entries()) {
    const { earliest, latest, serviceTime } = customers[point - 1];
    const arrival = sum([clock, travelTimes[tour[place - 1] ?? 0][point]]);
    if (arrival === Infinity) break;
    if (exceeds(arrival, latest)) {
      const shown = Number(arrival.toPrecision(15));
      violations.push(`customer ${point} is reached at ${shown}, after its window closes at ${latest}`);
    } else if (exceeds(earliest, latest)) {
      violations.push(`customer ${point} is served at ${earliest}, after its window closes at ${latest}`);
    }
    clock = sum([Math.max(arrival, earliest), serviceTime]);
  }
  return violations;
}
