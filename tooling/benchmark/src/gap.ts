import type { Criterion, Objective } from "@opt/core";

/** Published values with decimals are rounded to two. */
const PUBLISHED_ROUNDING = 0.00501;

/** How much worse `objective` is than `reference`, in percent, on the first criterion where they differ. */
export function gapPercent(criteria: readonly Criterion[], objective: Objective, reference: Objective): number {
  for (const [index, known] of reference.entries()) {
    const excess = (objective[index] - known) * (criteria[index].sense === "min" ? 1 : -1);
    if (Math.abs(excess) > PUBLISHED_ROUNDING) return (100 * excess) / (Math.abs(known) || 1);
  }
  return 0;
}

/** A gap that would round to nothing keeps a digit, so that no loss or win reads as a tie. */
export function formatGap(gap: number): string {
  return gap !== 0 && Math.abs(gap) < 0.005 ? gap.toPrecision(1) : gap.toFixed(2);
}

/** From the first criterion to its bound, as a percentage of the larger. All of it, without an answer or a bound. */
export function provedGapPercent({ objective, bound }: { objective?: number[]; bound?: number }): number {
  if (!objective || bound === undefined) return 100;
  return (100 * Math.abs(objective[0] - bound)) / (Math.max(Math.abs(objective[0]), Math.abs(bound)) || 1);
}
