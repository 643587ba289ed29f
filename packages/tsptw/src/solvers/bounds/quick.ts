import { type Objective, roundBound } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { mayFollow } from "../state/windows.js";
import { makespanBound } from "./makespan.js";
import { reductionsOf } from "./reductions.js";

/** Each point is entered and left once, by arcs that the windows allow. */
export function bound(data: ProblemData): Objective {
  const reductions = reductionsOf(data, (from, to) => mayFollow(data, from, to));
  const time = data.isMakespan ? makespanBound(data, reductions) : reductions.total;
  return data.hasWholeObjective && time < Infinity ? [time] : rounded(data, time);
}

/** A bound that was computed in floating point, from sums of up to `size`, as an objective. */
export function rounded({ hasWholeObjective }: ProblemData, time: number, size = time): Objective {
  if (!Number.isFinite(time)) return [0];
  return [Math.max(0, roundBound(time, "min", Number(hasWholeObjective), size))];
}
