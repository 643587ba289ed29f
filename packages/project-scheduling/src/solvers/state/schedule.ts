import { type Candidate, type Objective, range, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { lengthsOf } from "../prepare/precedences.js";
import { NONE, type ProblemData } from "../prepare.js";
import { LongestPaths } from "./longest-paths.js";
import { type TaskList, toSolution } from "./task-list.js";

/** A task, the offer that it takes, and the task that it follows in that team: the arguments of `Schedule.insert`. */
export type Insertion = readonly [task: number, offer: number, previous: number];

/** The numbers that the trail keeps of one change. */
const ENTRY = 6;

/**
 * A sequence of tasks for each team, with every task as early as it can be. A task without a team still takes its time
 * between its predecessors and successors, so a partial schedule never ends later than any completion of it.
 */
export class Schedule implements Candidate<Solution> {
  /** The offer taken for each task, or `NONE`. */
  readonly offers: Int32Array;
  readonly firstOfTeam: Int32Array;
  readonly lastOfTeam: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly starts: Float64Array;
  /** The longest chain of work after each task, through precedences and teams. */
  readonly tails: Float64Array;
  /** The cost of the offers taken. */
  paid = 0;
  private readonly lowerBounds: Float64Array;
  private readonly forward: LongestPaths;
  private readonly backward: LongestPaths;
  private readonly trail: number[] = [];
  private trailLength = 0;

  /** At first no task has a team. */
  constructor(readonly data: ProblemData) {
    const { taskCount, teamCount, durations, predecessors, successors } = data;
    const nones = (length: number): Int32Array => new Int32Array(length).fill(NONE);
    [this.offers, this.next, this.previous] = [nones(taskCount), nones(taskCount), nones(taskCount)];
    [this.firstOfTeam, this.lastOfTeam] = [nones(teamCount), nones(teamCount)];
    this.lowerBounds = data.heads.slice();
    this.forward = new LongestPaths(durations, {
      upstream: predecessors,
      downstream: successors,
      teamUpstream: this.previous,
      teamDownstream: this.next,
      lowerBounds: this.lowerBounds,
    });
    this.backward = new LongestPaths(durations, {
      upstream: successors,
      downstream: predecessors,
      teamUpstream: this.next,
      teamDownstream: this.previous,
      lowerBounds: data.tails,
    });
    [this.starts, this.tails] = [this.forward.lengths, this.backward.lengths];
    this.starts.set(data.heads);
    this.tails.set(data.tails);
  }

  load({ order, offers }: TaskList): void {
    this.firstOfTeam.fill(NONE);
    this.lastOfTeam.fill(NONE);
    this.paid = 0;
    for (const task of order) {
      this.link(task, offers[task], this.lastOfTeam[this.data.offerTeams[offers[task]]]);
      this.starts[task] = this.forward.measure(task);
    }
    for (const task of order.toReversed()) this.tails[task] = this.backward.measure(task);
    this.commit();
  }

  teamOf(task: number): number {
    return this.data.offerTeams[this.offers[task]];
  }

  endOf(task: number): number {
    return this.starts[task] + this.data.durations[task];
  }

  /** The task that follows `task` in the team's sequence; with `NONE`, its first. */
  following(team: number, task: number): number {
    return task === NONE ? this.firstOfTeam[team] : this.next[task];
  }

  /** Puts a task that has no team right after `previous` in the sequence of the offer's team. */
  insert(task: number, offer: number, previous: number): void {
    this.record(task);
    this.link(task, offer, previous);
    this.forward.refresh(task, this.next[task]);
    this.backward.refresh(task, previous);
  }

  remove(task: number): void {
    const previous = this.previous[task];
    const next = this.next[task];
    this.record(task);
    this.unlink(task);
    this.forward.refresh(task, next);
    this.backward.refresh(task, previous);
  }

  /** Names the present state for `undoTo`. That of the last `commit` is 0. */
  mark(): number {
    return this.trailLength;
  }

  undoTo(mark: number): void {
    const { trail } = this;
    while (this.trailLength > mark) {
      this.trailLength -= ENTRY;
      const entry = this.trailLength;
      if (trail[entry + 1] === NONE) this.unlink(trail[entry]);
      else this.link(trail[entry], trail[entry + 1], trail[entry + 2]);
      this.paid = trail[entry + 3];
      this.forward.undoTo(trail[entry + 4]);
      this.backward.undoTo(trail[entry + 5]);
    }
  }

  commit(): void {
    this.trailLength = this.forward.trailLength = this.backward.trailLength = 0;
  }

  /** This and what follows need a team for every task. */
  end(): number {
    let end = 0;
    for (let team = 0; team < this.lastOfTeam.length; team++) {
      if (this.lastOfTeam[team] !== NONE) end = Math.max(end, this.endOf(this.lastOfTeam[team]));
    }
    return end;
  }

  objective(): Objective {
    const { taskCount, offerCosts, hasWholeCosts } = this.data;
    // A running sum of decimals drifts.
    const paid = hasWholeCosts ? this.paid : sumOf(Array.from(this.offers, (offer) => offerCosts[offer]));
    return [taskCount, this.end(), paid];
  }

  solution(): Solution {
    const { taskCount, predecessors, successors } = this.data;
    const waits = lengthsOf(predecessors).map((count, task) => (this.previous[task] === NONE ? count : count + 1));
    const order = range(taskCount).filter((task) => waits[task] === 0);
    const release = (task: number): void => {
      if (task !== NONE && --waits[task] === 0) order.push(task);
    };
    for (const task of order) {
      release(this.next[task]);
      for (let place = successors.first[task]; place < successors.first[task + 1]; place++)
        release(successors.items[place]);
    }
    return toSolution(this.data, { order, offers: this.offers });
  }

  private record(task: number): void {
    const { trail, trailLength: entry } = this;
    trail[entry] = task;
    trail[entry + 1] = this.offers[task];
    trail[entry + 2] = this.previous[task];
    trail[entry + 3] = this.paid;
    trail[entry + 4] = this.forward.trailLength;
    trail[entry + 5] = this.backward.trailLength;
    this.trailLength += ENTRY;
  }

  private link(task: number, offer: number, previous: number): void {
    const { offerTeams, offerCosts, heads, availableFrom } = this.data;
    const team = offerTeams[offer];
    const next = this.following(team, previous);
    this.join(team, previous, task);
    this.join(team, task, next);
    this.offers[task] = offer;
    this.lowerBounds[task] = Math.max(heads[task], availableFrom[team]);
    this.paid += offerCosts[offer];
  }

  private unlink(task: number): void {
    this.join(this.teamOf(task), this.previous[task], this.next[task]);
    this.paid -= this.data.offerCosts[this.offers[task]];
    this.offers[task] = this.previous[task] = this.next[task] = NONE;
    this.lowerBounds[task] = this.data.heads[task];
  }

  private join(team: number, earlier: number, later: number): void {
    if (earlier === NONE) this.firstOfTeam[team] = later;
    else this.next[earlier] = later;
    if (later === NONE) this.lastOfTeam[team] = earlier;
    else this.previous[later] = earlier;
  }
}
