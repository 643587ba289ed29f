import { type CandidateList, type Construction, IndexSet, range } from "@opt/core";
import type { Solution } from "../types.js";
import { type Defence, FORBIDDEN, fullestSizes, juriesIn, type Role, toSolution } from "./prepare.js";

/** Opens one jury after another with the most constrained person, and fills it, theses first, with whoever adds most. */
export class SeatBySeat implements Construction<Solution> {
  readonly componentCount: number;
  private readonly seats: { readonly jury: number; readonly role: Role }[];
  private readonly juryOf: Int32Array;
  private readonly waiting: IndexSet;
  /** What each person would add to the jury that is being filled, and how many of its members forbid them. */
  private readonly gains: Float64Array;
  private readonly objections: Int32Array;
  private filled = 0;

  constructor(private readonly defence: Defence) {
    const { personCount, juryCount, theses, teachers } = defence;
    const sizes = [theses, teachers].map((role) => ({ role, ofJury: fullestSizes(role, juryCount) }));
    this.seats = range(juryCount).flatMap((jury) =>
      sizes.flatMap(({ role, ofJury }) => range(ofJury[jury]).map(() => ({ jury, role }))),
    );
    this.componentCount = personCount * juryCount;
    this.juryOf = new Int32Array(personCount);
    this.waiting = new IndexSet(personCount);
    this.gains = new Float64Array(personCount);
    this.objections = new Int32Array(personCount);
  }

  restart(): void {
    for (let person = 0; person < this.defence.personCount; person++) this.waiting.add(person);
    this.filled = 0;
    this.openJury();
  }

  listOptions(options: CandidateList): void {
    if (this.filled === this.seats.length) return;
    const { jury, role } = this.seats[this.filled];
    const { largestGain, forbiddenCounts, personCount } = this.defence;
    const isEmpty = this.seats[this.filled - 1]?.jury !== jury;
    for (let person = role.first; person < role.first + role.count; person++) {
      if (!this.waiting.has(person)) continue;
      const objections = this.objections[person];
      const merit = isEmpty ? forbiddenCounts[person] / personCount : this.gains[person] / (largestGain || 1);
      options.add(person, objections > 0 ? 0.1 / objections : 1 + merit, this.keyOf(person, jury));
    }
  }

  take(person: number): void {
    const { gains, personCount } = this.defence;
    const { jury } = this.seats[this.filled++];
    this.juryOf[person] = jury;
    this.waiting.delete(person);
    for (let other = 0; other < personCount; other++) {
      const gain = gains[person * personCount + other];
      if (gain === FORBIDDEN) this.objections[other]++;
      else this.gains[other] += gain;
    }
    if (this.seats[this.filled]?.jury !== jury) this.openJury();
  }

  solution(): Solution {
    return toSolution(this.defence, this.juryOf);
  }

  componentsOf(solution: Solution): number[] {
    return juriesIn(solution).map((jury, person) => this.keyOf(person, jury));
  }

  private keyOf(person: number, jury: number): number {
    return jury * this.defence.personCount + person;
  }

  private openJury(): void {
    this.gains.fill(0);
    this.objections.fill(0);
  }
}
