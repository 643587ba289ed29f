import type { Candidate, Objective } from "@opt/core";
import type { Solution } from "../../types.js";
import { lengthsOf } from "../prepare/precedences.js";
import { NONE, type ProblemData } from "../prepare.js";
import { type TaskList, toSolution } from "../state/task-list.js";

/**
 * A sequence of tasks for each team, timed afresh after each move. A move on the critical path shifts most tasks, and
 * then one pass over all of them is quicker than the updates of a `Schedule`.
 */
export class Sequences implements Candidate<Solution> {
  readonly offers: Int32Array;
  readonly firstOfTeam: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The longest paths to each task's start and from its end. */
  readonly starts: Float64Array;
  readonly tails: Float64Array;
  /** The same, of the paths whose nearest arc is a precedence. */
  readonly releases: Float64Array;
  readonly deliveries: Float64Array;
  end = 0;
  private readonly order: Int32Array;
  private readonly waits: Int32Array;
  private readonly predecessorCounts: Int32Array;

  constructor(
    readonly data: ProblemData,
    { order, offers }: TaskList,
  ) {
    const { taskCount, teamCount } = data;
    this.offers = offers.slice();
    this.firstOfTeam = new Int32Array(teamCount).fill(NONE);
    this.next = new Int32Array(taskCount);
    this.previous = new Int32Array(taskCount);
    this.starts = new Float64Array(taskCount);
    this.tails = new Float64Array(taskCount);
    this.releases = new Float64Array(taskCount);
    this.deliveries = new Float64Array(taskCount);
    this.order = new Int32Array(taskCount);
    this.waits = new Int32Array(taskCount);
    this.predecessorCounts = Int32Array.from(lengthsOf(data.predecessors));
    for (const task of order.toReversed()) this.link(task, NONE);
    this.time();
  }

  teamOf(task: number): number {
    return this.data.offerTeams[this.offers[task]];
  }

  endOf(task: number): number {
    return this.starts[task] + this.data.durations[task];
  }

  /** Puts the task right after `previous` in the offer's team, where it must close no cycle. */
  move(task: number, offer: number, previous: number): void {
    this.join(this.teamOf(task), this.previous[task], this.next[task]);
    this.offers[task] = offer;
    this.link(task, previous);
    this.time();
  }

  objective(): Objective {
    const { taskCount, offerCosts } = this.data;
    return [taskCount, this.end, this.offers.reduce((paid, offer) => paid + offerCosts[offer], 0)];
  }

  solution(): Solution {
    return toSolution(this.data, { order: Array.from(this.order), offers: this.offers });
  }

  private link(task: number, previous: number): void {
    const team = this.teamOf(task);
    this.join(team, task, previous === NONE ? this.firstOfTeam[team] : this.next[previous]);
    this.join(team, previous, task);
  }

  private join(team: number, earlier: number, later: number): void {
    if (earlier === NONE) this.firstOfTeam[team] = later;
    else this.next[earlier] = later;
    if (later !== NONE) this.previous[later] = earlier;
  }

  private time(): void {
    this.timeStarts();
    this.timeTails();
  }

  /** Also sorts the tasks topologically (Kahn, 1962). */
  private timeStarts(): void {
    const { order, waits, next, previous, starts, releases, predecessorCounts } = this;
    const { taskCount, durations, availableFrom } = this.data;
    const { first, items } = this.data.successors;
    let count = 0;
    let last = 0;
    releases.fill(0);
    for (let task = 0; task < taskCount; task++) {
      waits[task] = predecessorCounts[task] + (previous[task] === NONE ? 0 : 1);
      if (waits[task] === 0) order[count++] = task;
    }
    for (let index = 0; index < count; index++) {
      const task = order[index];
      const free = previous[task] === NONE ? availableFrom[this.teamOf(task)] : this.endOf(previous[task]);
      starts[task] = Math.max(free, releases[task]);
      const end = starts[task] + durations[task];
      if (end > last) last = end;
      if (next[task] !== NONE && --waits[next[task]] === 0) order[count++] = next[task];
      for (let place = first[task]; place < first[task + 1]; place++) {
        const after = items[place];
        if (end > releases[after]) releases[after] = end;
        if (--waits[after] === 0) order[count++] = after;
      }
    }
    this.end = last;
  }

  private timeTails(): void {
    const { order, next, tails, deliveries } = this;
    const { taskCount, durations } = this.data;
    const { first, items } = this.data.successors;
    for (let index = taskCount - 1; index >= 0; index--) {
      const task = order[index];
      let delivery = 0;
      for (let place = first[task]; place < first[task + 1]; place++) {
        const length = durations[items[place]] + tails[items[place]];
        if (length > delivery) delivery = length;
      }
      deliveries[task] = delivery;
      const viaTeam = next[task] === NONE ? 0 : durations[next[task]] + tails[next[task]];
      tails[task] = Math.max(viaTeam, delivery);
    }
  }
}
