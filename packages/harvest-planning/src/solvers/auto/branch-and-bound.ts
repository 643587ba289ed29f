import { branchAndBound, exceeds, type Search, type SearchTree, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Calendar } from "../state/calendar.js";
import { solutionOf } from "../state/plan.js";

/** So many plans are tried in a few milliseconds. */
const MOST_PLANS = 20_000;

export function hasFewPlans({ firstDays, lastDays }: ProblemData): boolean {
  return firstDays.reduce((plans, firstDay, field) => plans * (lastDays[field] - firstDay + 2), 1) <= MOST_PLANS;
}

/** Tries each field on each of its days. If that ends in time, it proves the best plan optimal, or that there is none. */
export async function solveExactly(data: ProblemData, search: Search<Solution>): Promise<void> {
  const isComplete = await branchAndBound(planTree(data, search), search);
  const best = search.best();
  if (isComplete && best) search.proveBound(best.objective);
  else if (isComplete) search.proveInfeasible("every way to harvest all fields has a day outside the limits");
}

/** A level for each field. A decision is the field's day, or `NONE`, and the cost is the yield lost. */
function planTree(data: ProblemData, search: Search<Solution>): SearchTree<number> {
  const { yields, firstDays, lastDays, maxLoad, totalYield } = data;
  const calendar = new Calendar(data);
  const candidate = { objective: () => calendar.objective(), solution: () => solutionOf(data, calendar.plan) };
  // A plan that only ties on yield may still have less spread, so it must not be pruned.
  const tieMargin = Math.max(1, 2 * toleranceAt(totalYield, Infinity));
  const lostAbove = new Float64Array(yields.length + 1);
  let field = 0;
  return {
    lowerBound: () => lostAbove[field],
    upperBound: () => totalYield - (search.best()?.objective[0] ?? 0) + tieMargin,
    visit() {
      if (field < yields.length) return;
      calendar.listWorkingDays();
      search.offer(candidate);
    },
    *branch() {
      if (field === yields.length) return;
      for (let day = firstDays[field]; day <= lastDays[field]; day++) {
        if (!exceeds(calendar.loads[day] + yields[field], maxLoad)) yield day;
      }
      if (!data.mustHarvestAll) yield NONE;
    },
    apply(day) {
      calendar.move(field, day);
      lostAbove[field + 1] = lostAbove[field] + (day === NONE ? yields[field] : 0);
      field++;
    },
    undo: () => calendar.move(--field, NONE),
  };
}
