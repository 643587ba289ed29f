import { IndexSet, type Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { FORBIDDEN, juriesIn, type ProblemData, roleOf, toSolution } from "../prepare.js";
import { Seating } from "../state/seating.js";

/** The weights are halved after this many rises for each person. Sooner forgets the hard pairs, later buries the rest. */
const RISES_PER_HALVING = 0.06;
/** How often a step that gains nothing raises weights. More leaves a plateau before it is explored. */
const RISE_CHANCE = 0.02;
/** Steps for each person during which ties go to the larger gain. Later they go by chance, which escapes more. */
const GAINFUL_STEPS = 1;
const NOBODY = -1;

/**
 * Min-conflicts search with the breakout method (Morris, 1993). Each forbidden pair has a weight. A person who sits
 * with such a partner takes the move or swap that lowers the weight most; if none does, their pairs may gain weight.
 */
export class Breakout {
  private readonly juryOf: Int32Array;
  /** Row by row, and 0 for a pair that is allowed. */
  private readonly weights: Uint16Array;
  /** The weight of each person's forbidden partners in each jury: a row for each jury. */
  private readonly conflicts: Int32Array;
  private readonly conflicted: IndexSet;
  /** By role, the theses first, and by jury. */
  private readonly sizes: readonly Int32Array[];
  /** Follows the first steps, to know their gains. */
  private readonly seating: Seating;
  private gainfulSteps: number;
  private rises = 0;

  constructor(
    private readonly data: ProblemData,
    start: Solution,
  ) {
    const { gains, personCount, juryCount } = data;
    this.juryOf = Int32Array.from(juriesIn(start));
    this.weights = new Uint16Array(gains.length);
    for (let pair = 0; pair < gains.length; pair++) if (gains[pair] === FORBIDDEN) this.weights[pair] = 1;
    this.conflicts = new Int32Array(juryCount * personCount);
    this.conflicted = new IndexSet(personCount);
    this.sizes = [new Int32Array(juryCount), new Int32Array(juryCount)];
    for (const [person, jury] of this.juryOf.entries()) this.sizesOf(person)[jury]++;
    this.countConflicts();
    this.seating = new Seating(data, 0);
    this.seating.load(start);
    this.gainfulSteps = GAINFUL_STEPS * personCount;
  }

  isFeasible(): boolean {
    return this.conflicted.size === 0;
  }

  solution(): Solution {
    return toSolution(this.data, this.juryOf);
  }

  step(random: Random): void {
    const { juryOf, conflicts, weights, data } = this;
    const { personCount, juryCount } = data;
    const person = this.conflicted.pick(random);
    const { first, count, min, max } = roleOf(data, person);
    const home = juryOf[person];
    const sizes = this.sizesOf(person);
    const atHome = conflicts[home * personCount + person];
    let lowest = 0;
    let bestTie = -Infinity;
    this.gainfulSteps--;
    let target = home;
    let partner = NOBODY;
    for (let other = first; other < first + count; other++) {
      const jury = juryOf[other];
      const row = jury * personCount;
      const arriving = conflicts[row + person] + conflicts[home * personCount + other];
      const change = arriving - 2 * weights[person * personCount + other] - atHome - conflicts[row + other];
      if (change > lowest || jury === home) continue;
      const tie = this.tieBreak(person, jury, other, random);
      if (change === lowest && tie <= bestTie) continue;
      lowest = change;
      bestTie = tie;
      target = jury;
      partner = other;
    }
    for (let jury = 0; jury < juryCount && sizes[home] > min; jury++) {
      const change = conflicts[jury * personCount + person] - atHome;
      if (change > lowest || jury === home || sizes[jury] >= max) continue;
      const tie = this.tieBreak(person, jury, NOBODY, random);
      if (change === lowest && tie <= bestTie) continue;
      lowest = change;
      bestTie = tie;
      target = jury;
      partner = NOBODY;
    }
    if (lowest === 0 && random.chance(RISE_CHANCE)) this.raiseWeights(person);
    if (target !== home) this.move(person, target);
    if (partner !== NOBODY) this.move(partner, home);
  }

  /** Of steps that lower the weight equally, the one with the highest of these is taken. */
  private tieBreak(person: number, jury: number, partner: number, random: Random): number {
    const { seating } = this;
    if (this.gainfulSteps <= 0) return random.fraction();
    const gain = seating.moveGain(person, jury);
    if (partner === NOBODY) return gain;
    return gain + seating.moveGain(partner, this.juryOf[person]) - 2 * seating.affinity(person, partner);
  }

  private sizesOf(person: number): Int32Array {
    return this.sizes[Number(person >= this.data.teachers.first)];
  }

  private move(person: number, jury: number): void {
    const { juryOf, conflicts, weights } = this;
    const { personCount } = this.data;
    const home = juryOf[person];
    this.sizesOf(person)[home]--;
    this.sizesOf(person)[jury]++;
    juryOf[person] = jury;
    if (this.gainfulSteps > 0) this.seating.move(person, jury);
    for (let other = 0; other < personCount; other++) {
      const weight = weights[person * personCount + other];
      conflicts[home * personCount + other] -= weight;
      conflicts[jury * personCount + other] += weight;
      if (juryOf[other] === home || juryOf[other] === jury) this.classify(other);
    }
  }

  private raiseWeights(person: number): void {
    const { juryOf, conflicts, weights } = this;
    const { personCount } = this.data;
    const row = juryOf[person] * personCount;
    for (let other = 0; other < personCount; other++) {
      if (juryOf[other] !== juryOf[person] || weights[person * personCount + other] === 0) continue;
      weights[person * personCount + other]++;
      weights[other * personCount + person]++;
      conflicts[row + person]++;
      conflicts[row + other]++;
    }
    if (++this.rises < RISES_PER_HALVING * personCount) return;
    this.rises = 0;
    for (let pair = 0; pair < weights.length; pair++) weights[pair] -= weights[pair] >> 1;
    this.countConflicts();
  }

  private countConflicts(): void {
    const { juryOf, conflicts, weights } = this;
    const { personCount } = this.data;
    conflicts.fill(0);
    for (let person = 0; person < personCount; person++) {
      const row = juryOf[person] * personCount;
      for (let other = 0; other < personCount; other++) conflicts[row + other] += weights[person * personCount + other];
    }
    for (let person = 0; person < personCount; person++) this.classify(person);
  }

  private classify(person: number): void {
    if (this.conflicts[this.juryOf[person] * this.data.personCount + person] > 0) this.conflicted.add(person);
    else this.conflicted.delete(person);
  }
}
