import { Heap, range } from "@opt/core";
import type { Solution } from "../../types.js";
import { lengthsOf, listAt } from "../prepare/precedences.js";
import { longestVia, offerOf, type ProblemData } from "../prepare.js";

/** A schedule without its times: the tasks in an order that keeps the precedences, and the offer taken for each task. */
export interface TaskList {
  readonly order: readonly number[];
  readonly offers: Int32Array;
}

/** The tasks by rising key, except that none passes a predecessor. */
export function orderBy({ taskCount, predecessors, successors }: ProblemData, keys: ArrayLike<number>): number[] {
  const waits = lengthsOf(predecessors);
  const ready = new Heap(taskCount);
  for (const task of range(taskCount)) if (waits[task] === 0) ready.push(task, keys[task]);
  const order: number[] = [];
  while (ready.size > 0) {
    const task = ready.pop();
    order.push(task);
    for (const after of listAt(successors, task)) if (--waits[after] === 0) ready.push(after, keys[after]);
  }
  return order;
}

/** Tasks that the solution leaves out come last, with their cheapest team. */
export function toTaskList(data: ProblemData, { assignments }: Solution): TaskList {
  const { taskCount, taskOfId, durations, firstOffer } = data;
  const offers = firstOffer.slice(0, taskCount);
  const ranks = new Int32Array(taskCount).fill(taskCount);
  // Unlike the starts, the middles put a task of no duration before the one that starts with it.
  const middle = ({ task, start }: Solution["assignments"][number]): number => start + durations[taskOfId[task]] / 2;
  for (const [rank, { task: id, team }] of assignments
    .toSorted((one, other) => middle(one) - middle(other))
    .entries()) {
    ranks[taskOfId[id]] = rank;
    offers[taskOfId[id]] = offerOf(data, taskOfId[id], team);
  }
  return { order: orderBy(data, ranks), offers };
}

/** Starts each task in turn, as early as its predecessors and its team allow. */
export function toSolution(data: ProblemData, { order, offers }: TaskList): Solution {
  const { ids, durations, predecessors, offerTeams } = data;
  const freeAt = data.availableFrom.slice();
  const starts = new Float64Array(data.taskCount);
  const assignments = order.map((task) => {
    const team = offerTeams[offers[task]];
    starts[task] = Math.max(freeAt[team], longestVia(predecessors, task, starts, durations));
    freeAt[team] = starts[task] + durations[task];
    return { task: ids[task], team, start: starts[task] };
  });
  return { assignments: assignments.sort((one, other) => one.start - other.start) };
}
