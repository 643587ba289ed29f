import { lowestBit, type Random } from "@opt/core";
import { areNeighbours, type BitGraph, hasBit, setBit } from "../../prepare/conflict-graph.js";
import { NeighbourCounts } from "../../state/neighbour-counts.js";
import type { Seating } from "../../state/seating.js";

/** An exam that leaves the set stays out for the first number of steps, and for up to the second more. */
const [LEAST_TENURE, TENURE_SPREAD] = [4, 7];
/** The one slot of `seating` in use. */
const SLOT = 0;

/**
 * Tabu search for a large independent set among the exams not yet extracted. A step adds an exam, or failing that swaps
 * one in for its only neighbour in the set, or failing that drops one.
 */
export class IndependentSets {
  /** The set that the search stands on. */
  readonly members: number[] = [];
  /** The set of the exams that are neither extracted nor members. */
  private readonly outside: Int32Array;
  private readonly counts: NeighbourCounts;
  private readonly candidates: Int32Array;
  private readonly tabuUntil: Float64Array;
  private step = 0;
  private best: number[] = [];
  private bestWeight = 0;
  private weight = 0;

  /** Of two sets of one size, that with the larger sum of `weights` is better. With `seating`, sets fit the rooms. */
  constructor(
    private readonly graph: BitGraph,
    private readonly weights: Int32Array,
    private readonly seating?: Seating,
  ) {
    const { examCount, words } = graph;
    this.outside = new Int32Array(words);
    for (let exam = 0; exam < examCount; exam++) setBit(this.outside, 0, exam);
    this.counts = new NeighbourCounts(graph);
    this.candidates = new Int32Array(examCount);
    this.tabuUntil = new Float64Array(examCount);
  }

  walk(steps: number, random: Random): void {
    const { members } = this;
    for (let taken = 0; taken < steps; taken++, this.step++) {
      const exam = this.chooseEntrant(random);
      if (exam >= 0) this.enter(exam, random);
      else if (members.length > 0) this.leave(random.below(members.length), random);
      this.keepIfBest(members, this.weight);
    }
  }

  /** Before `walk`: lets a set from an earlier search compete, less its exams that are extracted. */
  recall(set: readonly number[]): void {
    const left = set.filter((exam) => hasBit(this.outside, 0, exam));
    this.keepIfBest(
      left,
      left.reduce((weight, exam) => weight + this.weights[exam], 0),
    );
  }

  /** The best set met. The search then starts afresh, and the weights may change before it does. */
  takeBest(random: Random): number[] {
    const { best } = this;
    while (this.members.length > 0) this.leave(0, random);
    this.step += LEAST_TENURE + TENURE_SPREAD;
    this.best = [];
    return best;
  }

  /** After `takeBest`: takes the set out of the graph. */
  extract(set: readonly number[]): void {
    for (const exam of set) this.outside[exam >> 5] ^= 1 << exam;
  }

  private keepIfBest(set: readonly number[], weight: number): void {
    if (set.length < this.best.length || (set.length === this.best.length && weight <= this.bestWeight)) return;
    this.best = set.slice();
    this.bestWeight = weight;
  }

  private hasRoom(exam: number): boolean {
    return this.seating === undefined || this.seating.hasRoom(exam, SLOT);
  }

  /** An exam that is not tabu and has no neighbour in the set, or else one neighbour. -1 if there is none. */
  private chooseEntrant(random: Random): number {
    const { outside, candidates, tabuUntil, step } = this;
    const { odd, several } = this.counts;
    const { words, examCount } = this.graph;
    let additions = 0;
    let swaps = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = outside[word] & ~several[word]; bits !== 0; bits &= bits - 1) {
        const exam = 32 * word + lowestBit(bits);
        if (tabuUntil[exam] > step) continue;
        if ((odd[word] & bits & -bits) === 0 && this.hasRoom(exam)) candidates[additions++] = exam;
        else candidates[examCount - ++swaps] = exam;
      }
    }
    if (additions > 0) return candidates[random.below(additions)];
    return swaps > 0 ? candidates[examCount - 1 - random.below(swaps)] : -1;
  }

  private enter(exam: number, random: Random): void {
    const { members, seating, graph } = this;
    if (hasBit(this.counts.odd, 0, exam)) {
      let place = 0;
      while (!areNeighbours(graph, exam, members[place])) place++;
      this.leave(place, random);
    }
    if (seating && !seating.hasRoom(exam, SLOT))
      this.leave(members.indexOf(seating.pickContender(exam, SLOT, random)), random);
    members.push(exam);
    seating?.add(exam, SLOT);
    this.count(exam, 1);
  }

  private leave(place: number, random: Random): void {
    const { members } = this;
    const exam = members[place];
    members[place] = members[members.length - 1];
    members.pop();
    this.seating?.remove(exam, SLOT);
    this.tabuUntil[exam] = this.step + LEAST_TENURE + random.below(TENURE_SPREAD);
    this.count(exam, -1);
  }

  /** The exam enters the set (1) or leaves it (-1). */
  private count(exam: number, change: number): void {
    this.outside[exam >> 5] ^= 1 << exam;
    this.weight += change * this.weights[exam];
    this.counts.count(exam, change);
  }
}
