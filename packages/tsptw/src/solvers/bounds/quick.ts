import { type Objective, roundBound } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { mayFollow } from "../state/windows.js";
import { reductionsOf } from "./reductions.js";

/** Each point is entered and left once, by arcs that the windows allow. */
export function bound(data: ProblemData): Objective {
  const { total } = reductionsOf(data, (from, to) => mayFollow(data, from, to));
  return data.hasWholeTravel && total < Infinity ? [total] : rounded(data, total);
}

/** A bound that was computed in floating point, from sums of up to `size`, as an objective. */
export function rounded({ hasWholeTravel }: ProblemData, travel: number, size = travel): Objective {
  if (!Number.isFinite(travel)) return [0];
  return [Math.max(0, roundBound(travel, "min", Number(hasWholeTravel), size))];
}
