import { maxOf, type Objective, range, roundBound } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import { RipeFields } from "../state/ripe-fields.js";

/** The yield if fields may be split over days. Where that is everything, whole loads may be unable to come out equal. */
export function bound(data: ProblemData): Objective {
  const { totalYield, yieldGcd } = data;
  const { harvested, firstMiss } = harvestWhenSplit(data);
  if (firstMiss !== NONE) return [yieldGcd > 0 ? harvested : roundBound(harvested, "max", 0), 0];
  return [totalYield, totalYield > 0 && equalLoads(data).length === 0 ? yieldGcd : 0];
}

/** The multiples of `yieldGcd` at which some number of equal days would harvest every field. */
export function equalLoads({ totalYield, yields, dates, minLoad, maxLoad, yieldGcd }: ProblemData): number[] {
  if (yieldGcd === 0) return [];
  const least = maxOf(yields, minLoad);
  return range(dates.length)
    .filter((day) => (totalYield / yieldGcd) % (day + 1) === 0)
    .map((day) => totalYield / (day + 1))
    .filter((load) => load >= least && load <= maxLoad);
}

/** Filling each day with the earliest deadlines first loses the least (Glover, 1967). `firstMiss` is the first day that loses any. */
export function harvestWhenSplit(data: ProblemData): { harvested: number; firstMiss: number } {
  const ripe = new RipeFields(data);
  const standing = data.yields.slice();
  let [harvested, firstMiss] = [0, NONE];
  for (let day = 0; day < data.dates.length; day++) {
    ripe.advanceTo(day);
    for (let room = data.maxLoad; room > 0 && ripe.count > 0; ) {
      const field = ripe.mostUrgent();
      const taken = Math.min(room, standing[field]);
      room -= taken;
      harvested += taken;
      standing[field] -= taken;
      if (standing[field] === 0) ripe.pop();
    }
    if (firstMiss === NONE && ripe.count > 0 && data.lastDays[ripe.mostUrgent()] <= day) firstMiss = day;
  }
  return { harvested, firstMiss };
}
