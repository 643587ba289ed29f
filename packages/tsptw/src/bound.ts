import { type Objective, roundBound } from "@opt/core";
import type { Day } from "./solvers/prepare.js";
import { tollsOf } from "./solvers/tolls.js";
import { mayFollow } from "./solvers/windows.js";

/** Each point is entered and left once, by arcs that the windows allow. */
export function bound(day: Day): Objective {
  const { total } = tollsOf(day, (from, to) => mayFollow(day, from, to));
  return day.hasWholeTravel && total < Infinity ? [total] : rounded(day, total);
}

/** A bound that was computed in floating point, from sums of up to `size`, as an objective. */
export function rounded({ hasWholeTravel }: Day, travel: number, size = travel): Objective {
  if (!Number.isFinite(travel)) return [0];
  return [Math.max(0, roundBound(travel, "min", Number(hasWholeTravel), size))];
}
