import type { Random } from "@opt/core";
import { NONE } from "../prepare.js";
import type { Sequences } from "./sequences.js";

/** A task with more offers than this tries a run of them from a random one. */
const MOST_OFFERS = 8;

/**
 * The moves of a critical task: to another team (Mastrolilli and Gambardella, 2000), or along its own (Balas and
 * Vazacopoulos, 1998). Each is judged in constant time, by an estimate of the longest path that it changes.
 */
export class CriticalMoves {
  /** The best move of the last task weighed: the offer, and the task to follow. */
  offer = NONE;
  previous = NONE;
  private shortest = Infinity;
  /** Marks the predecessors and successors of the task in hand with its number. */
  private readonly relatives: Int32Array;
  private lastPredecessorStart = 0;
  private firstSuccessorEnd = 0;

  constructor(private readonly sequences: Sequences) {
    this.relatives = new Int32Array(sequences.data.taskCount).fill(NONE);
  }

  /** The estimate of the task's best move: infinite if it has none. */
  weigh(task: number, random: Random): number {
    const { firstOffer } = this.sequences.data;
    this.shortest = Infinity;
    this.noteRelatives(task);
    this.weighLater(task);
    this.weighEarlier(task);
    const count = firstOffer[task + 1] - firstOffer[task];
    const skipped = count > MOST_OFFERS ? random.below(count) : 0;
    for (let tried = 0; tried < Math.min(count, MOST_OFFERS); tried++) {
      const offer = firstOffer[task] + ((skipped + tried) % count);
      if (offer !== this.sequences.offers[task]) this.weighOffer(task, offer);
    }
    return this.shortest;
  }

  private noteRelatives(task: number): void {
    const { sequences, relatives } = this;
    const { predecessors, successors } = sequences.data;
    this.lastPredecessorStart = -Infinity;
    this.firstSuccessorEnd = Infinity;
    for (let place = predecessors.first[task]; place < predecessors.first[task + 1]; place++) {
      relatives[predecessors.items[place]] = task;
      this.lastPredecessorStart = Math.max(this.lastPredecessorStart, sequences.starts[predecessors.items[place]]);
    }
    for (let place = successors.first[task]; place < successors.first[task + 1]; place++) {
      relatives[successors.items[place]] = task;
      this.firstSuccessorEnd = Math.min(this.firstSuccessorEnd, sequences.endOf(successors.items[place]));
    }
  }

  /** The times show that no path leads from a successor of the task to `other`. Tasks are numbered topologically. */
  private mayFollow(task: number, other: number): boolean {
    return this.sequences.starts[other] < this.firstSuccessorEnd && !(this.relatives[other] === task && other > task);
  }

  private mayPrecede(task: number, other: number): boolean {
    return this.sequences.endOf(other) > this.lastPredecessorStart && !(this.relatives[other] === task && other < task);
  }

  private weighLater(task: number): void {
    const { sequences } = this;
    const { next, previous, starts, releases, deliveries } = sequences;
    const { durations } = sequences.data;
    let free = this.freeAfter(previous[task], sequences.teamOf(task));
    const isInBlock = previous[task] !== NONE && free === starts[task];
    let longest = 0;
    for (let passed = next[task]; passed !== NONE && this.mayFollow(task, passed); passed = next[passed]) {
      free = Math.max(free, releases[passed]) + durations[passed];
      longest = Math.max(longest, free + deliveries[passed]);
      if (longest >= this.shortest) return;
      const tail = this.tailFrom(next[passed]);
      // A move that keeps both ends of a block cannot shorten it.
      if (isInBlock && next[passed] !== NONE && tail > deliveries[passed]) continue;
      this.note(Math.max(longest, this.pathThrough(task, free, tail)), sequences.offers[task], passed);
    }
  }

  private weighEarlier(task: number): void {
    const { sequences } = this;
    const { next, previous, tails, releases, deliveries } = sequences;
    const { durations } = sequences.data;
    let tail = this.tailFrom(next[task]);
    const isInBlock = next[task] !== NONE && tail === tails[task];
    let longest = 0;
    for (let passed = previous[task]; passed !== NONE && this.mayPrecede(task, passed); passed = previous[passed]) {
      tail = Math.max(tail, deliveries[passed]) + durations[passed];
      longest = Math.max(longest, releases[passed] + tail);
      if (longest >= this.shortest) return;
      const free = this.freeAfter(previous[passed], sequences.teamOf(task));
      if (isInBlock && previous[passed] !== NONE && free > releases[passed]) continue;
      this.note(Math.max(longest, this.pathThrough(task, free, tail)), sequences.offers[task], previous[passed]);
    }
  }

  private weighOffer(task: number, offer: number): void {
    const { sequences } = this;
    const team = sequences.data.offerTeams[offer];
    for (let before = NONE, after = sequences.firstOfTeam[team]; ; before = after, after = sequences.next[after]) {
      if (after === NONE || this.mayPrecede(task, after))
        this.note(this.pathThrough(task, this.freeAfter(before, team), this.tailFrom(after)), offer, before);
      if (after === NONE || !this.mayFollow(task, after)) return;
    }
  }

  private note(path: number, offer: number, previous: number): void {
    if (path >= this.shortest) return;
    this.shortest = path;
    this.offer = offer;
    this.previous = previous;
  }

  private pathThrough(task: number, free: number, tail: number): number {
    const { releases, deliveries, data } = this.sequences;
    return Math.max(free, releases[task]) + data.durations[task] + Math.max(tail, deliveries[task]);
  }

  private freeAfter(task: number, team: number): number {
    return task === NONE ? this.sequences.data.availableFrom[team] : this.sequences.endOf(task);
  }

  private tailFrom(task: number): number {
    return task === NONE ? 0 : this.sequences.data.durations[task] + this.sequences.tails[task];
  }
}
