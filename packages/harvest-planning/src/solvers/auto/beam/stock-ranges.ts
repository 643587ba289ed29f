import { toleranceAt } from "@opt/core";
import type { ProblemData } from "../../prepare.js";
import type { Band } from "../../state/load-penalty.js";

/**
 * For each day, the amounts that may be waiting before it if all of `fields` are to be harvested with loads in the band,
 * as disjoint ranges in order. It splits fields, so an amount within them may still be a dead end.
 */
export function stockRanges(data: ProblemData, fields: readonly number[], { low, high }: Band): Band[][] {
  const { yields, firstDays, lastDays, dates, totalYield } = data;
  const [ripening, due] = [new Float64Array(dates.length), new Float64Array(dates.length)];
  for (const field of fields) {
    ripening[firstDays[field]] += yields[field];
    due[lastDays[field]] += yields[field];
  }
  const tolerance = toleranceAt(totalYield);
  const ranges: Band[][] = [[{ low: -tolerance, high: tolerance }]];
  let canWait = 0;
  for (let day = dates.length - 1; day >= 0; day--) {
    const after = ranges[ranges.length - 1];
    const whenShut = after.map((range) => ({ low: range.low - ripening[day], high: range.high - ripening[day] }));
    const whenWorking = whenShut.map((range) => ({ low: range.low + low, high: range.high + high }));
    canWait += due[day] - ripening[day];
    ranges.push(unionWithin(whenShut.concat(whenWorking), -tolerance, canWait + tolerance));
  }
  return ranges.reverse();
}

function unionWithin(ranges: Band[], least: number, most: number): Band[] {
  const union: { low: number; high: number }[] = [];
  for (const range of ranges.sort((one, other) => one.low - other.low)) {
    const [low, high] = [Math.max(least, range.low), Math.min(most, range.high)];
    const last = union.at(-1);
    if (low > high) continue;
    if (last && low <= last.high) last.high = Math.max(last.high, high);
    else union.push({ low, high });
  }
  return union;
}

/** From 0 in the middle of a range to 1 at its ends, and infinite outside all of them. */
export function offCentre(ranges: readonly Band[], stock: number): number {
  for (const { low, high } of ranges) {
    if (stock > high) continue;
    if (stock < low) break;
    return low === high ? 0 : ((2 * stock - low - high) / (high - low)) ** 2;
  }
  return Infinity;
}
