import { countBelow, roundLimit, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../../types.js";
import type { ProblemData } from "../../prepare.js";
import type { Band } from "../../state/load-penalty.js";
import { emptyPlan, type Plan } from "../../state/plan.js";
import { RipeFields } from "../../state/ripe-fields.js";
import { SubsetSum } from "../sweep/subset-sum.js";

/** The fields among which a subset sum chooses. More meet a load exactly more often, and stray further from urgency. */
const CORE_SIZE = 12;
const DAYS_PER_ITERATION = 4;

/**
 * Whole fields for the days. Each day's load steers the stock towards the middle of what the later days allow. If the
 * budget ends, the other days stay shut.
 */
export async function fillDays(
  data: ProblemData,
  days: readonly number[],
  band: Band,
  search: Search<Solution>,
): Promise<Plan> {
  const { yields, lastDays, maxLoad, yieldGcd } = data;
  const stocks = allowedStocks(data, days, band);
  const subsetSum = new SubsetSum(CORE_SIZE);
  const ripe = new RipeFields(data);
  const plan = emptyPlan(data);
  for (let place = 0; place < days.length; place++) {
    if (place % DAYS_PER_ITERATION === 0 && !(await search.next())) break;
    ripe.advanceTo(days[place]);
    const middle = roundLimit((stocks[place].low + stocks[place].high) / 2, "up", yieldGcd);
    const target = Math.max(band.low, Math.min(band.high, ripe.yield - middle));
    const nextDay = days[place + 1] ?? Infinity;
    const urgent: number[] = [];
    let [load, dueCount, fitting] = [0, 0, 0];
    while (ripe.count > 0 && (lastDays[ripe.mostUrgent()] < nextDay || urgent.length < fitting + CORE_SIZE / 2)) {
      const field = ripe.pop();
      const isDue = lastDays[field] < nextDay;
      if (isDue && load + yields[field] > maxLoad) continue;
      urgent.push(field);
      load += yields[field];
      if (isDue) dueCount++;
      if (isDue || load <= target) fitting++;
    }
    const start = Math.max(dueCount, fitting - CORE_SIZE / 2);
    const [fixed, core] = [urgent.slice(0, start), urgent.slice(start)];
    const chosen = nearestSubset(data, core, target - sumOf(fixed.map((field) => yields[field])), subsetSum);
    for (const field of fixed) plan[field] = days[place];
    for (const [bit, field] of core.entries()) {
      if ((chosen >> bit) & 1) plan[field] = days[place];
      else ripe.push(field);
    }
  }
  return plan;
}

/** The most urgent subset whose yield is `target`, or else is near it. */
function nearestSubset(data: ProblemData, core: readonly number[], target: number, subsetSum: SubsetSum): number {
  const { yields, lastDays, usualYield, yieldGcd } = data;
  const amounts = core.map((field) => yields[field]);
  const worths = core.map((field) => yields[field] * (lastDays[core[core.length >> 1]] - lastDays[field]));
  for (let miss = 0; ; miss = Math.max(2 * miss, yieldGcd, usualYield / 100)) {
    const chosen = subsetSum.best(amounts, worths, target - miss, target + miss);
    if (chosen >= 0) return chosen;
  }
}

/** For each of the days, the yield that may wait after it, if the later ones are to keep the band and lose nothing. */
function allowedStocks({ yields, firstDays, lastDays }: ProblemData, days: readonly number[], band: Band): Band[] {
  const [ripening, due] = [new Float64Array(days.length), new Float64Array(days.length)];
  for (let field = 0; field < yields.length; field++) {
    const [first, last] = [countBelow(days, firstDays[field]), countBelow(days, lastDays[field] + 1) - 1];
    if (first > last) continue;
    ripening[first] += yields[field];
    due[last] += yields[field];
  }
  const stocks: Band[] = [];
  for (let place = days.length - 1, low = 0, high = 0, canWait = 0; place >= 0; place--) {
    stocks.push({ low, high });
    canWait += due[place] - ripening[place];
    low = Math.min(canWait, Math.max(0, low + band.low - ripening[place]));
    high = Math.max(low, Math.min(canWait, high + band.high - ripening[place]));
  }
  return stocks.reverse();
}
