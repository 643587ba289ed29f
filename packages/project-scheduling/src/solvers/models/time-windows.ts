import { maxOf, minOf, range, sumOf } from "@opt/core";
import { longestVia, type ProblemData } from "../prepare.js";

/** When each task of a best schedule can start, in a model's units. The ranges and big-Ms come from here. */
export interface TimeWindows {
  readonly durations: Float64Array;
  readonly availableFrom: Float64Array;
  readonly earliestStarts: Float64Array;
  readonly latestStarts: Float64Array;
  /** No task ends later. */
  readonly horizon: number;
}

/** `knownEnd` is that of a schedule of all tasks, or infinite. `units` may round, so the chains are measured again. */
export function timeWindows(data: ProblemData, units: (time: number) => number, knownEnd: number): TimeWindows {
  const { taskCount, firstOffer, offerTeams, predecessors, successors, timeGcd } = data;
  const [durations, availableFrom] = [data.durations.map(units), data.availableFrom.map(units)];
  const releases = range(taskCount).map((task) =>
    minOf(Array.from(offerTeams.subarray(firstOffer[task], firstOffer[task + 1]), (team) => availableFrom[team])),
  );
  const [earliestStarts, tails] = [new Float64Array(taskCount), new Float64Array(taskCount)];
  for (let task = 0; task < taskCount; task++) {
    earliestStarts[task] = Math.max(releases[task], longestVia(predecessors, task, earliestStarts, durations));
  }
  for (let task = taskCount - 1; task >= 0; task--) tails[task] = longestVia(successors, task, tails, durations);
  // One task after another, each by its earliest team, is a schedule too.
  const end = Math.min(maxOf(releases, 0) + sumOf(durations), units(knownEnd));
  // Decimals may be rounded up by half a unit each.
  const horizon = timeGcd > 0 ? Math.floor(end) : Math.ceil(end) + taskCount + 1;
  const latestStarts = tails.map((tail, task) => horizon - tail - durations[task]);
  return { durations, availableFrom, earliestStarts, latestStarts, horizon };
}
