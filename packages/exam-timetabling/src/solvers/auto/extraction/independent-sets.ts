import { lowestBit, type Random } from "@opt/core";
import { areNeighbours, degreeOf, hasBit, neighboursOf, setBit } from "../../prepare/conflict-graph.js";
import type { ProblemData } from "../../prepare.js";
import { NeighbourCounts } from "../../state/neighbour-counts.js";
import { Seating } from "../../state/seating.js";

/** An exam that leaves the set stays out for the first number of steps, and for up to the second more. */
const [LEAST_TENURE, TENURE_SPREAD] = [4, 7];
/** The one slot of `seating` in use. */
const SLOT = 0;

/**
 * Tabu search for a large independent set that the rooms can seat, among the exams not yet extracted. A step adds an
 * exam, or failing that swaps one in for its only neighbour in the set, or failing that drops one.
 */
export class IndependentSets {
  /** The set of the exams that are neither extracted nor members. */
  private readonly outside: Int32Array;
  private readonly members: number[] = [];
  private readonly counts: NeighbourCounts;
  private readonly candidates: Int32Array;
  private readonly tabuUntil: Float64Array;
  /** For each exam: its neighbours that are not extracted. */
  private readonly degrees: Int32Array;
  private readonly seating: Seating;
  private readonly roomsMatter: boolean;
  private step = 0;
  private best: number[] = [];
  private bestDegree = 0;
  private degree = 0;

  constructor(private readonly data: ProblemData) {
    const { examCount, words } = data;
    this.outside = new Int32Array(words);
    for (let exam = 0; exam < examCount; exam++) setBit(this.outside, 0, exam);
    this.counts = new NeighbourCounts(data);
    this.candidates = new Int32Array(examCount);
    this.tabuUntil = new Float64Array(examCount);
    this.degrees = Int32Array.from({ length: examCount }, (_, exam) => degreeOf(data, exam));
    this.seating = new Seating(data);
    this.roomsMatter = data.roomLimits.length > 0;
  }

  walk(steps: number, random: Random): void {
    const { members } = this;
    for (let taken = 0; taken < steps; taken++, this.step++) {
      const exam = this.chooseEntrant(random);
      if (exam >= 0) this.enter(exam, random);
      else if (members.length > 0) this.leave(random.below(members.length), random);
      this.keepIfBest(members, this.degree);
    }
  }

  /** Before `walk`: lets a set from an earlier search compete, less its exams that are extracted. */
  recall(set: readonly number[]): void {
    const left = set.filter((exam) => hasBit(this.outside, 0, exam));
    this.keepIfBest(
      left,
      left.reduce((degree, exam) => degree + this.degrees[exam], 0),
    );
  }

  /** Takes the largest set met out of the graph: of equals, the one that takes the most conflicts with it. */
  extractBest(random: Random): number[] {
    const { best } = this;
    while (this.members.length > 0) this.leave(0, random);
    for (const exam of best) {
      this.outside[exam >> 5] ^= 1 << exam;
      for (const neighbour of neighboursOf(this.data, exam)) this.degrees[neighbour]--;
    }
    this.tabuUntil.fill(0);
    this.best = [];
    return best;
  }

  private keepIfBest(set: readonly number[], degree: number): void {
    if (set.length < this.best.length || (set.length === this.best.length && degree <= this.bestDegree)) return;
    this.best = set.slice();
    this.bestDegree = degree;
  }

  /** An exam that is not tabu and has no neighbour in the set, or else one neighbour. -1 if there is none. */
  private chooseEntrant(random: Random): number {
    const { outside, candidates, tabuUntil, step } = this;
    const { odd, several } = this.counts;
    const { words, examCount } = this.data;
    let additions = 0;
    let swaps = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = outside[word] & ~several[word]; bits !== 0; bits &= bits - 1) {
        const exam = 32 * word + lowestBit(bits);
        if (tabuUntil[exam] > step) continue;
        if ((odd[word] & bits & -bits) === 0 && this.seating.hasRoom(exam, SLOT)) candidates[additions++] = exam;
        else candidates[examCount - ++swaps] = exam;
      }
    }
    if (additions > 0) return candidates[random.below(additions)];
    return swaps > 0 ? candidates[examCount - 1 - random.below(swaps)] : -1;
  }

  private enter(exam: number, random: Random): void {
    const { members, seating, data } = this;
    if (hasBit(this.counts.odd, 0, exam)) {
      let place = 0;
      while (!areNeighbours(data, exam, members[place])) place++;
      this.leave(place, random);
    }
    if (!seating.hasRoom(exam, SLOT)) this.leave(members.indexOf(seating.pickContender(exam, SLOT, random)), random);
    members.push(exam);
    if (this.roomsMatter) seating.add(exam, SLOT);
    this.count(exam, 1);
  }

  private leave(place: number, random: Random): void {
    const { members } = this;
    const exam = members[place];
    members[place] = members[members.length - 1];
    members.pop();
    if (this.roomsMatter) this.seating.remove(exam, SLOT);
    this.tabuUntil[exam] = this.step + LEAST_TENURE + random.below(TENURE_SPREAD);
    this.count(exam, -1);
  }

  /** The exam enters the set (1) or leaves it (-1). */
  private count(exam: number, change: number): void {
    this.outside[exam >> 5] ^= 1 << exam;
    this.degree += change * this.degrees[exam];
    this.counts.count(exam, change);
  }
}
