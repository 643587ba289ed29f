import { countBelow, exceeds, maxOf, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../../types.js";
import { NONE, type ProblemData } from "../../prepare.js";
import type { Plan } from "../../state/plan.js";
import type { SubsetSum } from "./subset-sum.js";
import { sweep } from "./sweep.js";

/** The working days of a range, at least and at most. A longer range has more to gain, and is seldom swept as well again. */
const [SHORTEST_RANGE, LONGEST_RANGE] = [2, 12];
/** The ranges for each day that may pass without a gain. */
const PATIENCE = 20;

/**
 * Large neighbourhood search: sweeps a range of days again, with their fields and those left out, and keeps the result
 * unless it harvests less. Changes `plan` in place.
 */
export async function resweep(
  data: ProblemData,
  plan: Plan,
  subsetSum: SubsetSum,
  search: Search<Solution>,
): Promise<void> {
  const { yields, firstDays, lastDays, dates, maxLoad, totalYield } = data;
  const { random } = search;
  const longestWait = maxOf(lastDays.map((lastDay, field) => lastDay - firstDays[field]));
  const usualWait = Math.max(1, (maxLoad * dates.length) / totalYield);
  for (let failures = 0; failures < PATIENCE * dates.length && (await search.next()); failures++) {
    const length = Math.ceil(usualWait * random.between(SHORTEST_RANGE, LONGEST_RANGE));
    const start = random.between(1 - length, dates.length - 1);
    const [first, last] = [Math.max(0, start), Math.min(dates.length, start + length) - 1];
    const fields: number[] = [];
    for (let field = countBelow(firstDays, first - longestWait); firstDays[field] <= last; field++) {
      const day = plan[field];
      if (day === NONE ? lastDays[field] >= first : day >= first && day <= last) fields.push(field);
    }
    const days = await sweep(restrictTo(data, fields, first, last), subsetSum, search);
    const before = sumOf(fields.map((field) => (plan[field] === NONE ? 0 : yields[field])));
    const after = sumOf(fields.map((field, place) => (days[place] === NONE ? 0 : yields[field])));
    if (exceeds(before, after)) continue;
    if (exceeds(after, before)) failures = 0;
    for (const [place, field] of fields.entries()) plan[field] = days[place] === NONE ? NONE : first + days[place];
  }
}

/** What a sweep reads, for these fields and days alone. */
function restrictTo(data: ProblemData, fields: number[], first: number, last: number): ProblemData {
  const yields = new Float64Array(fields.map((field) => data.yields[field]));
  return {
    ...data,
    dates: data.dates.subarray(first, last + 1),
    yields,
    firstDays: new Int32Array(fields.map((field) => Math.max(first, data.firstDays[field]) - first)),
    lastDays: new Int32Array(fields.map((field) => Math.min(last, data.lastDays[field]) - first)),
    totalYield: sumOf(yields),
  };
}
