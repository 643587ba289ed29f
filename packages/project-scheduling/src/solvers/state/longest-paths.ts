import { Heap } from "@opt/core";
import type { Lists } from "../prepare/precedences.js";
import { longestVia, NONE } from "../prepare.js";

/** The graph of precedences and of the teams' sequences, read forwards or backwards in time. */
interface Direction {
  readonly upstream: Lists;
  readonly downstream: Lists;
  /** Each task's neighbours in its team's sequence. */
  readonly teamUpstream: Int32Array;
  readonly teamDownstream: Int32Array;
  /** What each length is at least. */
  readonly lowerBounds: Float64Array;
}

/** The longest path to each task, kept up to date as the graph changes, with a trail to undo the changes by. */
export class LongestPaths {
  readonly lengths: Float64Array;
  trailLength = 0;
  /** Pairs of a task and its former length. */
  private readonly trail: number[] = [];
  private readonly stale: Heap;
  private readonly isStale: Uint8Array;

  constructor(
    private readonly durations: Float64Array,
    private readonly direction: Direction,
  ) {
    this.lengths = new Float64Array(durations.length);
    this.stale = new Heap(durations.length);
    this.isStale = new Uint8Array(durations.length);
  }

  /** The task's length, given those upstream. */
  measure(task: number): number {
    const { lengths, durations, direction } = this;
    const neighbour = direction.teamUpstream[task];
    const viaTeam = neighbour === NONE ? 0 : lengths[neighbour] + durations[neighbour];
    return Math.max(direction.lowerBounds[task], viaTeam, longestVia(direction.upstream, task, lengths, durations));
  }

  /** Measures two tasks again, and all that depends on them. By their old lengths, few tasks are measured twice. */
  refresh(first: number, second: number): void {
    const { lengths, stale, trail } = this;
    const { downstream, teamDownstream } = this.direction;
    this.markStale(first);
    this.markStale(second);
    while (stale.size > 0) {
      const task = stale.pop();
      this.isStale[task] = 0;
      const length = this.measure(task);
      if (length === lengths[task]) continue;
      trail[this.trailLength++] = task;
      trail[this.trailLength++] = lengths[task];
      lengths[task] = length;
      this.markStale(teamDownstream[task]);
      for (let place = downstream.first[task]; place < downstream.first[task + 1]; place++)
        this.markStale(downstream.items[place]);
    }
  }

  undoTo(trailLength: number): void {
    const { lengths, trail } = this;
    for (let place = this.trailLength - 2; place >= trailLength; place -= 2) lengths[trail[place]] = trail[place + 1];
    this.trailLength = trailLength;
  }

  private markStale(task: number): void {
    if (task === NONE || this.isStale[task]) return;
    this.isStale[task] = 1;
    this.stale.push(task, this.lengths[task]);
  }
}
