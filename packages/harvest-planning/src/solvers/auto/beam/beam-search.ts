import { minOf, type Search } from "@opt/core";
import type { Solution } from "../../../types.js";
import type { ProblemData } from "../../prepare.js";
import { emptyPlan, type Plan } from "../../state/plan.js";
import { DayExpansion, type Goal } from "./day-expansion.js";
import { isTaken, type PartialPlan } from "./layer.js";

const STEPS_PER_ITERATION = 1000;
/** The work before the first day, for each day and field. */
const STEPS_PER_SETUP = 15;
/** The days that the search goes back from a dead end: the first time, each further time, and at most. */
const [FIRST_RETREAT, FURTHER_RETREAT, MOST_RETREAT] = [8, 6, 48];

/**
 * Beam search along the days, for the plan of most yield whose loads are all in the goal's band. At a dead end it goes
 * back some days and doubles the width until it is past, so only the hard parts of the season pay for a wide beam.
 * Undefined if that takes more than `mostWidth`, or the budget ends.
 */
export async function beamSearch(
  data: ProblemData,
  goal: Goal,
  leastWidth: number,
  mostWidth: number,
  search: Search<Solution>,
): Promise<Plan | undefined> {
  const dayCount = data.dates.length;
  const expansion = new DayExpansion(data, goal, search.random);
  const plansBefore: PartialPlan[][] = [[{ parent: undefined, ripe: [], taken: 0, lost: 0, key: 0, cost: 0 }]];
  for (let spent = 0; spent < STEPS_PER_SETUP * (dayCount + data.yields.length); spent += STEPS_PER_ITERATION) {
    if (!(await search.next())) return undefined;
  }
  if (!expansion.hasChance()) return undefined;
  let [deadEnd, retries, earliest, steps] = [-1, 0, 0, 0];
  for (let day = 0; day < dayCount; ) {
    expansion.begin(day, leastWidth * 2 ** retries, minOf(plansBefore[day].map(({ lost }) => lost)));
    for (const plan of plansBefore[day]) {
      for (steps += expansion.expand(plan); steps >= STEPS_PER_ITERATION; steps -= STEPS_PER_ITERATION) {
        if (!(await search.next())) return undefined;
      }
    }
    const plans = expansion.layer.plans();
    if (plans.length > 0) {
      plansBefore[++day] = plans;
      if (day > deadEnd + FIRST_RETREAT) retries = 0;
      if (day - earliest > (mostWidth > leastWidth ? MOST_RETREAT : 0)) plansBefore[earliest++] = [];
    } else {
      deadEnd = Math.max(deadEnd, day);
      day = Math.max(earliest, day - FIRST_RETREAT - FURTHER_RETREAT * retries++);
      if (leastWidth * 2 ** retries > mostWidth) return undefined;
    }
  }
  // Nothing waits after the last day, so the cheapest plan of the lowest level loses the least.
  return traceBack(data, plansBefore[dayCount][0]);
}

function traceBack(data: ProblemData, last: PartialPlan): Plan {
  const plan = emptyPlan(data);
  for (let partial = last, day = data.dates.length - 1; partial.parent; partial = partial.parent, day--) {
    for (const [place, field] of partial.ripe.entries()) if (isTaken(partial.taken, place)) plan[field] = day;
  }
  return plan;
}
