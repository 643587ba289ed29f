import type { Random, Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { isEndProved } from "../bounds/proofs.js";
import { NONE, type ProblemData } from "../prepare.js";
import type { TaskList } from "../state/task-list.js";
import { CriticalMoves } from "./critical-moves.js";
import { Sequences } from "./sequences.js";

/** Tasks timed in an iteration, roughly. A step times them all. */
const WORK_PER_ITERATION = 2000;
/** Of a longer critical path, a step weighs about this many tasks. */
const MOST_WEIGHED = 40;
/** The longest tabu tenure, for each task of the critical path. Shorter tenures cycle, and longer ones leave few moves. */
const TENURE_PER_TASK = 2;
/** It gives up after so many steps without a gain: for each task, and for each step up to the last gain. */
const [PATIENCE_PER_TASK, PATIENCE_PER_STEP] = [50, 4];

/** Tabu search on the end time alone: each step makes the best move of a task on one critical path, which is then tabu. */
export async function shortenByTabuSearch(data: ProblemData, start: TaskList, search: Search<Solution>): Promise<void> {
  const { random } = search;
  const sequences = new Sequences(data, start);
  const moves = new CriticalMoves(sequences);
  const tabuUntil = new Float64Array(data.taskCount);
  const stepsPerIteration = Math.ceil(WORK_PER_ITERATION / data.taskCount);
  let shortest = sequences.end;
  let lastStep = PATIENCE_PER_TASK * data.taskCount;
  for (let step = 1; step < lastStep && !isEndProved(search) && (await search.next()); ) {
    for (const last = step + stepsPerIteration; step < last; step++) {
      const path = drawCriticalPath(sequences, random);
      const count = Math.min(path.length, MOST_WEIGHED);
      let [lowest, chosen, offer, previous] = [Infinity, NONE, NONE, NONE];
      random.shuffle(path);
      for (let index = 0; index < count; index++) {
        const task = path[index];
        const estimate = moves.weigh(task, random);
        if (estimate >= lowest || (tabuUntil[task] > step && estimate >= shortest)) continue;
        [lowest, chosen, offer, previous] = [estimate, task, moves.offer, moves.previous];
      }
      if (chosen === NONE) continue;
      sequences.move(chosen, offer, previous);
      tabuUntil[chosen] = step + 2 + random.below(2 + TENURE_PER_TASK * path.length);
      if (sequences.end >= shortest) continue;
      shortest = sequences.end;
      lastStep = PATIENCE_PER_TASK * data.taskCount + (1 + PATIENCE_PER_STEP) * step;
      search.offer(sequences);
    }
  }
}

/** From a task that ends last, backwards through tasks that end just as the next one starts. */
function drawCriticalPath(sequences: Sequences, random: Random): number[] {
  const { taskCount, predecessors } = sequences.data;
  const path: number[] = [];
  let task = NONE;
  for (let other = 0, ties = 0; other < taskCount; other++)
    if (sequences.endOf(other) === sequences.end && random.below(++ties) === 0) task = other;
  while (task !== NONE) {
    path.push(task);
    const start = sequences.starts[task];
    const end = predecessors.first[task + 1];
    let before = NONE;
    for (let place = predecessors.first[task], ties = 0; place <= end; place++) {
      const other = place < end ? predecessors.items[place] : sequences.previous[task];
      if (other !== NONE && sequences.endOf(other) === start && random.below(++ties) === 0) before = other;
    }
    task = before;
  }
  return path;
}
