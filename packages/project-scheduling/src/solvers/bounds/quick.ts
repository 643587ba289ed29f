import { exceeds, type Objective, range, sumOf } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** Every task that can run, the earliest conceivable end, and the least that ending then can cost. */
export function bound(data: ProblemData): Objective {
  const end = Math.max(data.pathBound, data.workBound);
  return [data.taskCount, end, sumOf(lowestCosts(data, end))];
}

/** Each task's cheapest offer from a team that is free early enough for the project to end by `deadline`. */
export function lowestCosts(data: ProblemData, deadline: number): number[] {
  const { taskCount, firstOffer, offerTeams, offerCosts, availableFrom, durations, tails } = data;
  return range(taskCount).map((task) => {
    const isLate = (offer: number): boolean =>
      exceeds(availableFrom[offerTeams[offer]] + durations[task] + tails[task], deadline);
    let offer = firstOffer[task];
    while (offer + 1 < firstOffer[task + 1] && isLate(offer)) offer++;
    return offerCosts[offer];
  });
}
