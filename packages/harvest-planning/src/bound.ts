import { maxOf, type Objective, range, roundBound } from "@opt/core";
import type { Season } from "./solvers/prepare.js";
import { RipeFields } from "./solvers/ripe-fields.js";

/** The yield if fields may be split over days. Where that is everything, whole loads may be unable to come out equal. */
export function bound(season: Season): Objective {
  const { totalYield, grain } = season;
  const { harvested, isAll } = harvestWhenSplit(season);
  if (!isAll) return [grain > 0 ? harvested : roundBound(harvested, "max", 0), 0];
  return [totalYield, totalYield > 0 && equalLoads(season).length === 0 ? grain : 0];
}

/** The multiples of the grain at which some number of equal days would harvest every field. */
export function equalLoads({ totalYield, yields, dates, minLoad, maxLoad, grain }: Season): number[] {
  if (grain === 0) return [];
  const least = maxOf(yields, minLoad);
  return range(dates.length)
    .filter((day) => (totalYield / grain) % (day + 1) === 0)
    .map((day) => totalYield / (day + 1))
    .filter((load) => load >= least && load <= maxLoad);
}

/** Filling each day with the earliest deadlines first loses the least (Glover, 1967). */
function harvestWhenSplit(season: Season): { harvested: number; isAll: boolean } {
  const ripe = new RipeFields(season);
  const standing = season.yields.slice();
  let [harvested, isAll] = [0, true];
  for (let day = 0; day < season.dates.length; day++) {
    ripe.advanceTo(day);
    for (let room = season.maxLoad; room > 0 && ripe.count > 0; ) {
      const field = ripe.mostUrgent();
      const taken = Math.min(room, standing[field]);
      room -= taken;
      harvested += taken;
      standing[field] -= taken;
      if (standing[field] === 0) ripe.pop();
    }
    isAll &&= ripe.count === 0 || season.lastDays[ripe.mostUrgent()] > day;
  }
  return { harvested, isAll };
}
