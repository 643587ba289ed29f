import { gcdOf, maxOf, minOf, roundBound, sumOf } from "@opt/core";
import type { Instance } from "../types.js";
import { type Offers, sortOffers } from "./prepare/offers.js";
import { type Lists, listsOf, runnableTasks } from "./prepare/precedences.js";

/** Stands for no task, or no offer. */
export const NONE = -1;

/**
 * The instance as the solvers see it. It holds only the tasks that can run, since a best schedule has them all, and
 * numbers them so that each comes after its predecessors.
 */
export interface ProblemData extends Offers {
  readonly taskCount: number;
  readonly teamCount: number;
  /** Each task's index in the instance. */
  readonly ids: Int32Array;
  /** The way back, with `NONE` for a task that cannot run. */
  readonly taskOfId: Int32Array;
  readonly durations: Float64Array;
  readonly availableFrom: Float64Array;
  readonly predecessors: Lists;
  readonly successors: Lists;
  /** Each task's earliest start if no team were ever busy. */
  readonly heads: Float64Array;
  /** The longest chain of work that must follow each task. */
  readonly tails: Float64Array;
  /** When the first task can start. Lengths of time are counted from here, so that Unix times change no choice. */
  readonly origin: number;
  /** Every start and end worth trying is a multiple of this after the origin. Zero when times are decimal. */
  readonly timeGcd: number;
  readonly hasWholeCosts: boolean;
  /** No schedule ends before its longest chain of tasks does. */
  readonly pathBound: number;
  /** No schedule ends before the teams, sharing all work evenly, would. */
  readonly workBound: number;
}

export function prepare(instance: Instance): ProblemData {
  const ids = runnableTasks(instance);
  const taskCount = ids.length;
  const taskOfId = new Int32Array(instance.durations.length).fill(NONE);
  for (const [task, id] of ids.entries()) taskOfId[id] = task;
  const pairs = instance.precedences.filter(
    ({ before, after }) => taskOfId[before] !== NONE && taskOfId[after] !== NONE,
  );
  const [befores, afters] = [pairs.map(({ before }) => taskOfId[before]), pairs.map(({ after }) => taskOfId[after])];
  const [predecessors, successors] = [listsOf(taskCount, afters, befores), listsOf(taskCount, befores, afters)];
  const durations = Float64Array.from(ids, (id) => instance.durations[id]);
  const availableFrom = Float64Array.from(instance.availableFrom);
  const offers = sortOffers(instance, taskOfId, taskCount);

  const [heads, tails] = [new Float64Array(taskCount), new Float64Array(taskCount)];
  const firstUse = availableFrom.map(() => Infinity);
  let hasWholeCosts = true;
  for (let task = 0; task < taskCount; task++) {
    const release = longestVia(predecessors, task, heads, durations);
    heads[task] = Infinity;
    for (let offer = offers.firstOffer[task]; offer < offers.firstOffer[task + 1]; offer++) {
      const team = offers.offerTeams[offer];
      const start = Math.max(release, availableFrom[team]);
      heads[task] = Math.min(heads[task], start);
      firstUse[team] = Math.min(firstUse[team], start);
      hasWholeCosts &&= Number.isInteger(offers.offerCosts[offer]);
    }
  }
  for (let task = taskCount - 1; task >= 0; task--) tails[task] = longestVia(successors, task, tails, durations);

  const origin = taskCount === 0 ? 0 : minOf(heads);
  const delays = availableFrom.filter((_, team) => firstUse[team] < Infinity).map((start) => start - origin);
  const timeGcd = Number.isInteger(origin) ? gcdOf([...durations, ...delays]) : 0;
  const level = evenEnd(
    firstUse.map((start) => start - origin),
    sumOf(durations),
  );
  return {
    ...{ taskCount, teamCount: availableFrom.length, ids, taskOfId, durations, availableFrom },
    ...{ predecessors, successors, heads, tails, origin, timeGcd, hasWholeCosts, ...offers },
    pathBound: maxOf(
      heads.map((head, task) => head + durations[task]),
      0,
    ),
    workBound: origin + roundBound(level, "min", timeGcd),
  };
}

/** The largest sum of length and duration among the tasks on `task`'s list. */
export function longestVia(
  { first, items }: Lists,
  task: number,
  lengths: Float64Array,
  durations: Float64Array,
): number {
  let longest = 0;
  for (let place = first[task]; place < first[task + 1]; place++) {
    const length = lengths[items[place]] + durations[items[place]];
    if (length > longest) longest = length;
  }
  return longest;
}

/** The team's offer for the task, or `NONE`. */
export function offerOf({ firstOffer, offerTeams }: ProblemData, task: number, team: number): number {
  for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
    if (offerTeams[offer] === team) return offer;
  return NONE;
}

/** When `work` ends if it is shared evenly among teams that join at `starts`. */
function evenEnd(starts: Float64Array, work: number): number {
  let [level, total] = [Infinity, work];
  for (const [joined, start] of starts.toSorted().entries()) {
    if (start >= level) break;
    total += start;
    level = total / (joined + 1);
  }
  return level === Infinity ? 0 : level;
}
