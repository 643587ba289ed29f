import { exceeds, maxOf, range, roundBound, sumOf } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import { harvestWhenSplit } from "./quick.js";
import { firstUnservedDay } from "./working-days.js";

/** Why not every field can be harvested. Where fields may be left out, the empty plan is feasible. */
export function whyInfeasible(data: ProblemData): string | undefined {
  const { mustHarvestAll, oversized, fieldOfId, barrenDates } = data;
  if (!mustHarvestAll) return undefined;
  if (oversized !== NONE) return `field ${oversized + 1} yields more than the maximum load`;
  const stranded = fieldOfId.findIndex((field, id) => field === NONE && barrenDates[id] === NONE);
  if (stranded >= 0) {
    return `field ${stranded + 1} cannot be harvested: on none of its days do the ripe fields make a load within the limits`;
  }
  return whyOverfull(data) ?? whyUnderfull(data) ?? whyUnserved(data);
}

function whyUnserved(data: ProblemData): string | undefined {
  const day = firstUnservedDay(data);
  if (day === NONE) return undefined;
  return `up to day ${data.dates[day]}, no choice of working days gives every field a day and every such day the minimum load`;
}

/** Hall's condition: where even split fields miss a last day, some days up to it have more than they can take. */
function whyOverfull(data: ProblemData): string | undefined {
  const { yields, firstDays, lastDays, dates, maxLoad } = data;
  const { firstMiss } = harvestWhenSplit(data);
  let confined = 0;
  for (let field = yields.length - 1; field >= 0; field--) {
    if (lastDays[field] > firstMiss) continue;
    confined += yields[field];
    if (!isSurelyAbove(data, confined, (firstMiss - firstDays[field] + 1) * maxLoad)) continue;
    const span = spanOf(dates[firstDays[field]], dates[firstMiss]);
    return `the fields that can only be harvested ${span} yield more than the factory can take then`;
  }
  return undefined;
}

/** Fields whose windows are chained by overlaps share their days with no others, so they must fill those themselves. */
function whyUnderfull(data: ProblemData): string | undefined {
  const { yields, firstDays, lastDays, dates, minLoad, maxLoad } = data;
  for (let start = 0, end = 0; start < yields.length; start = end) {
    let lastDay = lastDays[start];
    for (; end < yields.length && firstDays[end] <= lastDay; end++) lastDay = Math.max(lastDay, lastDays[end]);
    const amounts = yields.subarray(start, end);
    const total = sumOf(amounts);
    const fullDays = Math.floor(total / maxLoad);
    const dayCount = maxOf([
      fullDays + Number(isSurelyAbove(data, total, fullDays * maxLoad)),
      amounts.filter((amount) => isSurelyAbove(data, 2 * amount, maxLoad)).length,
      countDisjoint(data, start, end),
    ]);
    const need = `the fields that are harvested ${spanOf(dates[firstDays[start]], dates[lastDay])} need ${dayCount} working days`;
    if (dayCount > lastDay - firstDays[start] + 1) return `${need}, and there are fewer`;
    if (isSurelyAbove(data, dayCount * minLoad, total))
      return `${need}, and yield too little to give each the minimum load`;
  }
  return undefined;
}

/** The most fields from `start` up to `end` of which no two share a day. */
function countDisjoint({ firstDays, lastDays }: ProblemData, start: number, end: number): number {
  let [count, taken] = [0, Infinity];
  for (const back of range(end - start)) {
    const field = end - 1 - back;
    if (lastDays[field] >= taken) continue;
    taken = firstDays[field];
    count++;
  }
  return count;
}

/** A sum of decimals is first moved to the safe side. */
function isSurelyAbove({ yieldGcd, totalYield }: ProblemData, amount: number, limit: number): boolean {
  return yieldGcd > 0 ? amount > limit : exceeds(roundBound(amount, "min", 0, totalYield), limit);
}

function spanOf(first: number, last: number): string {
  return first === last ? `on day ${first}` : `from day ${first} to day ${last}`;
}
