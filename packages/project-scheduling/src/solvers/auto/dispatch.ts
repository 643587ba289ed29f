import { Heap, type Random, range } from "@opt/core";
import { lengthsOf, listAt } from "../prepare/precedences.js";
import { longestVia, type ProblemData } from "../prepare.js";
import type { TaskList } from "../state/task-list.js";

/** The noise on an urgency, so that one dispatch differs from the next. */
const NOISE = 0.5;

/** Orders tasks whose teams are settled: a team that falls free starts its ready task with the longest tail. */
export function dispatch(data: ProblemData, offers: Int32Array, random: Random): TaskList {
  const { taskCount, durations, predecessors, successors, offerTeams } = data;
  const urgencies = data.tails.map((tail) => tail * (1 + NOISE * random.fraction()) + random.fraction() * 1e-6);
  const waits = lengthsOf(predecessors);
  const freeAt = data.availableFrom.slice();
  const starts = new Float64Array(taskCount);
  const offerCounts = new Int32Array(data.teamCount);
  for (const offer of offers) offerCounts[offerTeams[offer]]++;
  const ready = Array.from(offerCounts, (count) => new Heap(count));
  // An event is a task that becomes ready or, counted from `taskCount`, a team that looks for work.
  const events = new Heap(taskCount);
  const order: number[] = [];
  for (const task of range(taskCount)) if (waits[task] === 0) events.push(task, 0);

  while (events.size > 0) {
    const now = events.lowestKey();
    const event = events.pop();
    if (event < taskCount) {
      const team = offerTeams[offers[event]];
      ready[team].push(event, -urgencies[event]);
      if (ready[team].size === 1) events.push(taskCount + team, Math.max(now, freeAt[team]));
      continue;
    }
    const team = event - taskCount;
    const task = ready[team].pop();
    order.push(task);
    starts[task] = now;
    freeAt[team] = now + durations[task];
    if (ready[team].size > 0) events.push(event, freeAt[team]);
    for (const after of listAt(successors, task)) {
      if (--waits[after] === 0) events.push(after, longestVia(predecessors, after, starts, durations));
    }
  }
  return { order, offers };
}
