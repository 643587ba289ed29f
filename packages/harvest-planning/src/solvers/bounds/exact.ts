import { exceeds, type Objective, type Search, sumOf, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Calendar } from "../state/calendar.js";
import { bandOf, loadsOf, type Plan, solutionOf } from "../state/plan.js";
import { bestPlanWithin, type Day, listDays, type Resumable } from "./waiting-sets.js";

const ARGUMENT = "dynamic programming on the waiting fields";

/** The search for the optimum and its proof, to be run by `resume`. Undefined if it is out of reach. */
export function exactSearch(data: ProblemData, search: Search<Solution>): Resumable<void> | undefined {
  const days = listDays(data);
  return days && solveExactly(data, days, search);
}

export async function resume(work: Resumable<void> | undefined, search: Search<Solution>): Promise<void> {
  while (work && !work.next().done && (await search.next()));
}

/**
 * The ε-constraint method (Haimes, Lasdon and Wismer, 1971). With the least load held at `low` or more, one pass finds the
 * lowest heaviest day of a plan of most yield, and another the highest lightest day under that. Then `low` rises.
 */
function* solveExactly(data: ProblemData, days: readonly Day[], search: Search<Solution>): Resumable<void> {
  const { minLoad, maxLoad, totalYield, yieldGcd, mustHarvestAll } = data;
  const best = (): Objective => search.best()?.objective ?? [0, Infinity];
  const lostByBest = mustHarvestAll ? 0 : totalYield - best()[0];
  let plan = yield* bestPlanWithin(data, days, { low: minLoad, high: maxLoad }, lostByBest, "heaviest");
  if (!plan && !search.best())
    return search.proveInfeasible("every way to harvest all fields has a day outside the limits");
  if (!plan) return;
  offer(data, plan, search);
  const harvested = sumOf(loadsOf(data, plan));
  // A sum of inexact decimals in another order may have missed a limit.
  if (exceeds(harvested, best()[0])) return;
  search.proveBound([best()[0], 0], ARGUMENT);
  const lost = totalYield - harvested;
  for (let low = minLoad; plan && best()[1] > 0; ) {
    const { high } = bandOf(data, plan);
    const evenest: Plan = (yield* bestPlanWithin(data, days, { low, high }, lost, "lightest")) ?? plan;
    offer(data, evenest, search);
    // No heaviest day is lower from here on, so a narrower band starts higher.
    low = Math.max(low, high - best()[1]) + (yieldGcd || 2 * toleranceAt(high));
    plan = yield* bestPlanWithin(data, days, { low, high: maxLoad }, lost, "heaviest");
  }
  search.proveBound(best(), ARGUMENT);
}

function offer(data: ProblemData, plan: Plan, search: Search<Solution>): void {
  const calendar = new Calendar(data);
  calendar.load(plan);
  search.offer({ objective: () => calendar.objective(), solution: () => solutionOf(data, plan) });
}
