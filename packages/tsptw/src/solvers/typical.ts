import { sumOf } from "@opt/core";

/** A value this many times the lower quartile is taken for a sentinel. Less would also drop the legs between clusters. */
const OUTLIER_RATIO = 100;

/** The mean without the outliers, or 1 if that is 0: a scale that very long roads leave as it is. */
export function trimmedMean(values: Iterable<number>): number {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  const positive = sorted.filter((value) => value > 0);
  const kept = sorted.filter((value) => value <= OUTLIER_RATIO * positive[positive.length >> 2]);
  return sumOf(kept) / kept.length || 1;
}
