import { countBelow } from "./count-below.js";

/** In medians. An ordinary spread of values stays below this, and a sentinel does not. */
const OUTLIER_RATIO = 100;

/** The values less those far above the median of the positive ones. Calibrate a search on these, so no sentinel sets its scale. */
export function withoutOutliers(values: Iterable<number>): Float64Array {
  const all = Float64Array.from(values);
  const sorted = all.toSorted();
  const positive = sorted.subarray(countBelow(sorted, Number.MIN_VALUE));
  const limit = positive.length === 0 ? 0 : OUTLIER_RATIO * positive[(positive.length - 1) >> 1];
  return sorted[sorted.length - 1] <= limit ? all : all.filter((value) => value <= limit);
}
