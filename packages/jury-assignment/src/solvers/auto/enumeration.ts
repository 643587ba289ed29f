import { branchAndBound, type Search, type SearchTree, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { largestGains } from "../bounds/quick.js";
import { FORBIDDEN, gainsWith, type ProblemData, roleOf, toSolution } from "../prepare.js";
import { Seating } from "../state/seating.js";

/** As many seatings as are tried in some tens of milliseconds. */
const MOST_SEATINGS = 500_000;
/** With one jury there is one seating, but the node bounds sort each person's gains. */
const MOST_PEOPLE = 1000;

export function isSmall({ juryCount, personCount }: ProblemData): boolean {
  return Math.min(juryCount, personCount) ** (personCount - 1) <= MOST_SEATINGS && personCount <= MOST_PEOPLE;
}

/** Proves the best seating, or that there is none. */
export async function enumerate(data: ProblemData, search: Search<Solution>): Promise<void> {
  const tree = new SeatingTree(data);
  // The tree is so small that its proof is worth more than stopping on time.
  await branchAndBound(tree, { next: () => true, withinTimeLimit: () => true });
  const seating = new Seating(data, 0);
  if (tree.best) seating.load(tree.best);
  const objective = tree.best && seating.objective();
  if (objective) {
    search.offer(seating);
    search.proveBound(objective, "branch and bound");
  } else search.proveInfeasible("every seating within the size limits has a pair that may not share a jury");
}

/** Seats the people in order; a decision is the next one's jury. Costs are negated gains. */
class SeatingTree implements SearchTree<number> {
  best: Solution | undefined;
  private bestValue = -Infinity;
  private readonly juryOf: number[] = [];
  /** By role, the theses first, and by jury. */
  private readonly sizes: readonly Int32Array[];
  /** By depth: the value so far, the juries in use, and the most that the people who are left can add. */
  private readonly values: Float64Array;
  private readonly opened: Int32Array;
  private readonly mostToCome: Float64Array;

  constructor(private readonly data: ProblemData) {
    const { personCount, juryCount, theses } = data;
    this.sizes = [new Int32Array(juryCount), new Int32Array(juryCount)];
    this.values = new Float64Array(personCount + 1);
    this.opened = new Int32Array(personCount + 1);
    this.mostToCome = new Float64Array(personCount + 1);
    for (let person = personCount - 1; person > 0; person--) {
      const gains = gainsWith(data, person, theses).subarray(0, person);
      const partners = Math.max(0, Math.min(gains.length, theses.max - Number(person < theses.count)));
      this.mostToCome[person] = this.mostToCome[person + 1] + sumOf(largestGains(gains, partners));
    }
    this.mostToCome[0] = this.mostToCome[1];
  }

  lowerBound(): number {
    const depth = this.juryOf.length;
    const { theses, teachers, personCount } = this.data;
    if (depth === theses.count && this.sizes[0].some((size) => size < theses.min)) return Infinity;
    if (depth === personCount && this.sizes[1].some((size) => size < teachers.min)) return Infinity;
    return -(this.values[depth] + this.mostToCome[depth]);
  }

  upperBound(): number {
    return -this.bestValue;
  }

  visit(): void {
    const { data, juryOf } = this;
    if (juryOf.length < data.personCount) return;
    this.best = toSolution(data, juryOf);
    this.bestValue = this.values[juryOf.length];
  }

  /** Juries are alike, so a person opens at most the next empty one. */
  branch(): number[] {
    const { data } = this;
    const person = this.juryOf.length;
    const juries: number[] = [];
    if (person === data.personCount) return juries;
    for (let jury = 0; jury <= this.opened[person] && jury < data.juryCount; jury++)
      if (this.sizesOf(person)[jury] < roleOf(data, person).max) juries.push(jury);
    return juries;
  }

  apply(jury: number): void {
    const { juryOf } = this;
    const { gains, personCount } = this.data;
    const person = juryOf.length;
    let value = this.values[person];
    for (let other = 0; other < person; other++) {
      const gain = juryOf[other] === jury ? gains[person * personCount + other] : 0;
      value += gain === FORBIDDEN ? -Infinity : gain;
    }
    this.values[person + 1] = value;
    this.opened[person + 1] = Math.max(this.opened[person], jury + 1);
    this.sizesOf(person)[jury]++;
    juryOf.push(jury);
  }

  undo(jury: number): void {
    this.juryOf.pop();
    this.sizesOf(this.juryOf.length)[jury]--;
  }

  private sizesOf(person: number): Int32Array {
    return this.sizes[Number(person >= this.data.teachers.first)];
  }
}
