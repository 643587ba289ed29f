import { exceeds, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Calendar } from "../state/calendar.js";
import { solutionOf } from "../state/plan.js";

/** So many plans are tried in a few milliseconds. */
const MOST_PLANS = 20_000;

export function hasFewPlans({ firstDays, lastDays }: ProblemData): boolean {
  return firstDays.reduce((plans, firstDay, field) => plans * (lastDays[field] - firstDay + 2), 1) <= MOST_PLANS;
}

/** Offers every plan, which proves the best one optimal. */
export function tryEveryPlan(data: ProblemData, search: Search<Solution>): void {
  const { yields, firstDays, lastDays, maxLoad } = data;
  const calendar = new Calendar(data);
  const candidate = { objective: () => calendar.objective(), solution: () => solutionOf(data, calendar.plan) };
  function tryFrom(field: number): void {
    if (field === yields.length) {
      calendar.listWorkingDays();
      search.offer(candidate);
      return;
    }
    for (let day = firstDays[field]; day <= lastDays[field]; day++) {
      calendar.move(field, day);
      if (!exceeds(calendar.loads[day], maxLoad)) tryFrom(field + 1);
    }
    calendar.move(field, NONE);
    tryFrom(field + 1);
  }
  tryFrom(0);
  const best = search.best();
  if (best) search.proveBound(best.objective);
}
