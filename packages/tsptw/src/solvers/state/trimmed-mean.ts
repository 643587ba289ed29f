import { sumOf, withoutOutliers } from "@opt/core";

/** The mean without the outliers, or 1 if that is 0: a scale that very long roads leave as it is. */
export function trimmedMean(values: Iterable<number>): number {
  const kept = withoutOutliers(Float64Array.from(values).filter(Number.isFinite));
  return sumOf(kept) / kept.length || 1;
}
