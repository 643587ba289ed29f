import { IndexSet } from "@opt/core";
import { NONE } from "../prepare.js";
import type { Schedule } from "./schedule.js";

/** Judges the places where a task without a team could go. A slot is named by the task before it, or `NONE`. */
export class Slots {
  /** The slot that `shortest` found. */
  found = NONE;
  private readonly reached: IndexSet;

  constructor(private readonly schedule: Schedule) {
    this.reached = new IndexSet(schedule.data.taskCount);
  }

  /** The longest path through the task if it took the slot: the project would end no earlier. */
  pathThrough(task: number, team: number, previous: number): number {
    const { schedule } = this;
    const { starts, tails, data } = schedule;
    const next = schedule.following(team, previous);
    const start = Math.max(starts[task], previous === NONE ? data.availableFrom[team] : schedule.endOf(previous));
    const tail = Math.max(tails[task], next === NONE ? 0 : data.durations[next] + tails[next]);
    return start + data.durations[task] + tail;
  }

  /** Whether the task, in that slot, would wait for itself. */
  closesCycle(task: number, team: number, previous: number): boolean {
    return this.leadsTo(task, previous) || this.leadsTo(this.schedule.following(team, previous), task);
  }

  /**
   * The shortest `pathThrough` among the team's slots from `from` on. It is never worth going before a task that ends
   * in time, nor after one with a shorter tail (Mastrolilli and Gambardella, 2000).
   */
  shortest(task: number, team: number, from = NONE): number {
    const { schedule } = this;
    const { starts, tails, data } = schedule;
    let shortest = Infinity;
    for (let previous = from, next = schedule.following(team, from); ; previous = next, next = schedule.next[next]) {
      if (next !== NONE && starts[next] < starts[task] && schedule.endOf(next) <= starts[task]) continue;
      const path = this.pathThrough(task, team, previous);
      if (path < shortest && !this.closesCycle(task, team, previous)) {
        shortest = path;
        this.found = previous;
      }
      if (next === NONE || (shortest < Infinity && data.durations[next] + tails[next] <= tails[task])) return shortest;
    }
  }

  private leadsTo(source: number, target: number): boolean {
    if (source === NONE || target === NONE || !this.mayPrecede(source, target)) return false;
    const { reached, schedule } = this;
    const { first, items } = schedule.data.successors;
    reached.clear();
    reached.add(source);
    for (let index = 0; index < reached.size; index++) {
      const task = reached.members[index];
      for (let place = first[task]; place <= first[task + 1]; place++) {
        const after = place < first[task + 1] ? items[place] : schedule.next[task];
        if (after === target) return true;
        if (after !== NONE && this.mayPrecede(after, target)) reached.add(after);
      }
    }
    return false;
  }

  /** The times alone rule out most paths. */
  private mayPrecede(earlier: number, later: number): boolean {
    const { starts, tails, data } = this.schedule;
    return this.schedule.endOf(earlier) <= starts[later] && tails[later] + data.durations[later] <= tails[earlier];
  }
}
