import { countBelow, exceeds, gcdOf, minOf, range, roundBound, roundLimit, sumOf, withoutOutliers } from "@opt/core";
import type { Instance } from "../types.js";

/** The day of a field that is not harvested, and any other absent index. */
export const NONE = -1;

/** The instance as the solvers see it: only the days worth opening, and the fields that they can take, by first day. */
export interface ProblemData {
  /** Never below the smallest yield, so a working day's load is above zero. */
  readonly minLoad: number;
  readonly maxLoad: number;
  /** The instance's number for each day, in order. */
  readonly dates: Float64Array;
  /** The instance's index for each field. */
  readonly ids: Int32Array;
  /** The reverse of `ids`, with `NONE` for a field that is left out. */
  readonly fieldOfId: Int32Array;
  readonly yields: Float64Array;
  readonly firstDays: Int32Array;
  readonly lastDays: Int32Array;
  readonly totalYield: number;
  /** The mean of the yields that are not far above the rest: the scale of temperatures and penalties. */
  readonly usualYield: number;
  /** Every load, and both limits, are multiples of this. Zero when yields are decimal, and their sums not exact. */
  readonly yieldGcd: number;
  readonly mustHarvestAll: boolean;
  /** If all must be harvested: by the instance's index, the date of a field that yields nothing, and `NONE` for others. */
  readonly barrenDates: Float64Array;
  /** The instance's index of the first field that is more than a day can take, or `NONE`. */
  readonly oversized: number;
}

export function prepare(instance: Instance): ProblemData {
  const { fields } = instance;
  const fitting = range(fields.length)
    .filter((id) => fields[id].yield > 0 && !exceeds(fields[id].yield, instance.maxLoad))
    .sort((first, second) => fields[first].firstDay - fields[second].firstDay);
  const byFirstDay = fitting.map((id) => fields[id]);
  const yieldGcd = gcdOf(byFirstDay.map((field) => field.yield));
  const [least, most] = [roundLimit(instance.minLoad, "up", yieldGcd), roundLimit(instance.maxLoad, "down", yieldGcd)];
  const dates = usefulDates(least > most ? [] : byFirstDay, least, yieldGcd);
  const fieldOfId = new Int32Array(fields.length).fill(NONE);
  const [ids, firstDays, lastDays]: number[][] = [[], [], []];
  for (const id of fitting) {
    const firstDay = countBelow(dates, fields[id].firstDay);
    const lastDay = countBelow(dates, fields[id].lastDay + 1) - 1;
    if (firstDay > lastDay) continue;
    fieldOfId[id] = ids.push(id) - 1;
    firstDays.push(firstDay);
    lastDays.push(lastDay);
  }
  const yields = new Float64Array(ids.map((id) => fields[id].yield));
  const totalYield = sumOf(yields);
  const usualYields = withoutOutliers(yields);
  const mustHarvestAll = instance.skip === "forbidden";
  const minLoad = Math.max(least, minOf(yields, most));
  return {
    minLoad,
    maxLoad: Math.max(minLoad, Math.min(most, totalYield)),
    dates,
    ids: new Int32Array(ids),
    fieldOfId,
    yields,
    firstDays: new Int32Array(firstDays),
    lastDays: new Int32Array(lastDays),
    totalYield,
    usualYield: sumOf(usualYields) / usualYields.length || 1,
    yieldGcd,
    mustHarvestAll,
    barrenDates: Float64Array.from(mustHarvestAll ? fields : [], (field) => (field.yield > 0 ? NONE : field.firstDay)),
    oversized: fields.findIndex((field) => exceeds(field.yield, instance.maxLoad)),
  };
}

/**
 * At most a date for each field, however long the season. Moving each day's harvest to the earliest free date that
 * suits it changes no load, and it then falls on a date that the fields would take if they queued for one each.
 */
function usefulDates(byFirstDay: Instance["fields"], minLoad: number, yieldGcd: number): Float64Array {
  const queued = new Float64Array(byFirstDay.length);
  let lastDay = 0;
  for (let place = 0, date = -1; place < queued.length; place++) {
    date = Math.max(byFirstDay[place].firstDay, date + 1);
    queued[place] = date;
    lastDay = Math.max(lastDay, byFirstDay[place].lastDay);
  }
  const dates = queued.subarray(0, countBelow(queued, lastDay + 1));
  const ripening = new Float64Array(dates.length + 1);
  for (const field of byFirstDay) {
    ripening[countBelow(dates, field.firstDay)] += field.yield;
    ripening[countBelow(dates, field.lastDay + 1)] -= field.yield;
  }
  // A running sum of decimals rounds in proportion to all that has passed through it.
  const total = sumOf(byFirstDay.map((field) => field.yield));
  let ripeYield = 0;
  return dates.filter((_, place) => {
    ripeYield += ripening[place];
    return !exceeds(minLoad, yieldGcd > 0 ? ripeYield : roundBound(ripeYield, "max", 0, total));
  });
}
