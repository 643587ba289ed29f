import { type CandidateList, type Construction, IndexSet, range } from "@opt/core";
import type { Solution } from "../../types.js";
import { FORBIDDEN, fullestSizes, juriesIn, type ProblemData, type Role, toSolution } from "../prepare.js";

/** Opens one jury after another with the most constrained person, and fills it, theses first, with whoever adds most. */
export class SeatBySeat implements Construction<Solution> {
  readonly componentCount: number;
  private readonly seats: { readonly jury: number; readonly role: Role }[];
  private readonly juryOf: Int32Array;
  private readonly waiting: IndexSet;
  /** What each person would add to the jury that is being filled, and how many of its members forbid them. */
  private readonly gains: Float64Array;
  private readonly conflicts: Int32Array;
  private filled = 0;

  constructor(private readonly data: ProblemData) {
    const { personCount, juryCount, theses, teachers } = data;
    const sizes = [theses, teachers].map((role) => ({ role, ofJury: fullestSizes(role, juryCount) }));
    this.seats = range(juryCount).flatMap((jury) =>
      sizes.flatMap(({ role, ofJury }) => range(ofJury[jury]).map(() => ({ jury, role }))),
    );
    this.componentCount = personCount * juryCount;
    this.juryOf = new Int32Array(personCount);
    this.waiting = new IndexSet(personCount);
    this.gains = new Float64Array(personCount);
    this.conflicts = new Int32Array(personCount);
  }

  restart(): void {
    for (let person = 0; person < this.data.personCount; person++) this.waiting.add(person);
    this.filled = 0;
    this.openJury();
  }

  listOptions(candidates: CandidateList): void {
    if (this.filled === this.seats.length) return;
    const { jury, role } = this.seats[this.filled];
    const { largestGain, forbiddenCounts, personCount } = this.data;
    const isEmpty = this.seats[this.filled - 1]?.jury !== jury;
    for (let person = role.first; person < role.first + role.count; person++) {
      if (!this.waiting.has(person)) continue;
      const conflicts = this.conflicts[person];
      const merit = isEmpty ? forbiddenCounts[person] / personCount : this.gains[person] / (largestGain || 1);
      candidates.add(person, conflicts > 0 ? 0.1 / conflicts : 1 + merit, this.componentOf(person, jury));
    }
  }

  take(person: number): void {
    const { gains, personCount } = this.data;
    const { jury } = this.seats[this.filled++];
    this.juryOf[person] = jury;
    this.waiting.delete(person);
    for (let other = 0; other < personCount; other++) {
      const gain = gains[person * personCount + other];
      if (gain === FORBIDDEN) this.conflicts[other]++;
      else this.gains[other] += gain;
    }
    if (this.seats[this.filled]?.jury !== jury) this.openJury();
  }

  solution(): Solution {
    return toSolution(this.data, this.juryOf);
  }

  componentsOf(solution: Solution): number[] {
    return juriesIn(solution).map((jury, person) => this.componentOf(person, jury));
  }

  private componentOf(person: number, jury: number): number {
    return jury * this.data.personCount + person;
  }

  private openJury(): void {
    this.gains.fill(0);
    this.conflicts.fill(0);
  }
}
