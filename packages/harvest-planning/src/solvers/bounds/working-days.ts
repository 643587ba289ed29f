import { roundBound } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";

/** A working day further back than this is taken to leave all that is ripe, which keeps the pass linear. */
const LOOK_BACK = 64;

/**
 * Asks for working days that meet every field's window and each get the minimum load, if fields may be split and no day
 * is too full. Dynamic programming keeps for each day the most that can still be ripe after it has worked. Returns the
 * day by which every choice has failed, or `NONE`.
 */
export function firstUnservedDay(data: ProblemData): number {
  const { yields, firstDays, lastDays, dates, minLoad, yieldGcd, totalYield } = data;
  const dayCount = dates.length;
  const [ripenedBy, expiredBy] = [new Float64Array(dayCount), new Float64Array(dayCount + 1)];
  /** For each day, the latest first day of the fields that end on it. */
  const latestStarts = new Int32Array(dayCount).fill(NONE);
  for (let field = 0; field < yields.length; field++) {
    ripenedBy[firstDays[field]] += yields[field];
    expiredBy[lastDays[field] + 1] += yields[field];
    latestStarts[lastDays[field]] = firstDays[field];
  }
  const spare = new Float64Array(dayCount).fill(-Infinity);
  // The working day before the current one is no earlier than `earliest`, or a field between them would be lost.
  let [earliest, lastWorkable] = [NONE, NONE];
  for (let day = 0; day < dayCount; day++) {
    if (day > 0) ripenedBy[day] += ripenedBy[day - 1];
    expiredBy[day + 1] += expiredBy[day];
    const ripe = ripenedBy[day] - expiredBy[day];
    let most = earliest === NONE || earliest < day - LOOK_BACK ? ripe : -Infinity;
    for (let before = day - 1; before >= earliest && most < ripe; before--) {
      most = Math.max(most, Math.min(ripe, spare[before] + ripenedBy[day] - ripenedBy[before]));
    }
    if (most > -Infinity && yieldGcd === 0) most = roundBound(most, "max", 0, 8 * totalYield);
    if (most >= minLoad) [spare[day], lastWorkable] = [most - minLoad, day];
    earliest = Math.max(earliest, latestStarts[day]);
    if (lastWorkable < earliest) return day;
  }
  return NONE;
}
