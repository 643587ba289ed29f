import { type Random, type Search, sumOf, toleranceAt } from "@opt/core";
import type { Solution } from "../../../types.js";
import type { ProblemData } from "../../prepare.js";
import { emptyPlan, type Plan } from "../../state/plan.js";
import { RipeFields } from "../../state/ripe-fields.js";
import type { SubsetSum } from "./subset-sum.js";

/** The sizes of core that a day tries in turn. Two more fields double the time, and give four times the subsets. */
const CORE_SIZES = [14, 20, 26];
export const LARGEST_CORE = CORE_SIZES[CORE_SIZES.length - 1];
/** How much more a unit is worth in a field that is a whole day's load: small fields are kept to complete later days. */
const SIZE_VALUE = 2;
/** Values are scaled at random by up to this share, so that another sweep gives another plan. */
const NOISE = 0.2;
/** Subsets listed in one iteration, and a day's other work in subsets. */
const [WORK_PER_ITERATION, WORK_PER_DAY] = [2000, 100];

/** Whether the limits are so close that a day filled one field at a time usually misses them. */
export function hasNarrowLimits({ minLoad, maxLoad, usualYield }: ProblemData): boolean {
  return maxLoad - minLoad < usualYield / 2;
}

/**
 * Opens every day that it can fill, from the first to the last. A day takes its most urgent fields, and a subset sum
 * completes it from a core of those around the first that no longer fits. If the budget ends, the other days stay shut.
 */
export async function sweep(data: ProblemData, subsetSum: SubsetSum, search: Search<Solution>): Promise<Plan> {
  const plan = emptyPlan(data);
  const ripe = new RipeFields(data);
  for (let day = 0, paid = subsetSum.work; day < data.dates.length; day++) {
    ripe.advanceTo(day);
    const { urgent, fitting } = takeUrgent(data, ripe);
    for (const field of fillDay(data, day, urgent, fitting, subsetSum, search.random)) plan[field] = day;
    for (const field of urgent) if (plan[field] !== day) ripe.push(field);
    for (; paid < subsetSum.work + day * WORK_PER_DAY; paid += WORK_PER_ITERATION) {
      if (!(await search.next())) return plan;
    }
  }
  return plan;
}

/** The fields that a day may need, most urgent first, and how many of them in a row it can take. */
function takeUrgent({ yields, maxLoad }: ProblemData, ripe: RipeFields): { urgent: number[]; fitting: number } {
  const urgent: number[] = [];
  let fitting = 0;
  for (let load = 0; ripe.count > 0 && urgent.length < fitting + LARGEST_CORE; ) {
    const field = ripe.pop();
    urgent.push(field);
    load += yields[field];
    if (load <= maxLoad) fitting++;
  }
  return { urgent, fitting };
}

/** The fields of a load within the limits, or none. */
function fillDay(
  { yields, lastDays, minLoad, maxLoad, dates, totalYield }: ProblemData,
  day: number,
  urgent: readonly number[],
  fitting: number,
  subsetSum: SubsetSum,
  random: Random,
): number[] {
  // Half the tolerance leaves room for the rounding of a sum in another order.
  const tolerance = toleranceAt(maxLoad) / 2;
  const usualWait = Math.max(1, (maxLoad * dates.length) / totalYield);
  const worthOf = (field: number): number => {
    const size = 1 + (SIZE_VALUE * yields[field]) / maxLoad;
    return (yields[field] * size * (1 + NOISE * random.fraction())) / (1 + (lastDays[field] - day) / usualWait);
  };
  for (const coreSize of CORE_SIZES) {
    const start = Math.max(0, Math.min(fitting - coreSize / 2, urgent.length - coreSize));
    const [fixed, core] = [urgent.slice(0, start), urgent.slice(start, start + coreSize)];
    const fixedLoad = sumOf(fixed.map((field) => yields[field]));
    const [low, high] = [minLoad - fixedLoad - tolerance, maxLoad - fixedLoad + tolerance];
    const amounts = core.map((field) => yields[field]);
    const chosen = subsetSum.best(amounts, core.map(worthOf), low, high);
    if (chosen >= 0) return fixed.concat(core.filter((_, place) => (chosen >> place) & 1));
    if (core.length === urgent.length) break;
  }
  return [];
}
