import { type Objective, range, type State } from "@opt/core";
import type { Solution } from "../../types.js";
import { FORBIDDEN, juriesIn, type ProblemData, type Role, roleOf, toSolution } from "../prepare.js";

/** Everyone in a jury, with the sizes within their limits. A forbidden pair is allowed, at a penalty. */
export class Seating implements State<Solution> {
  readonly juryOf: Int32Array;
  /** What each person adds, or would add, to each jury: a row for each jury. */
  readonly affinities: Float64Array;
  /** Each person's affinity to their own jury. */
  readonly own: Float64Array;
  private readonly thesesOf: number[][];
  private readonly teachersOf: number[][];
  private value = 0;
  forbiddenPairs = 0;

  /** After a change of `penalty`, load the seating again. */
  constructor(
    readonly data: ProblemData,
    public penalty: number,
  ) {
    this.juryOf = new Int32Array(data.personCount);
    this.own = new Float64Array(data.personCount);
    this.affinities = new Float64Array(data.juryCount * data.personCount);
    this.thesesOf = range(data.juryCount).map(() => []);
    this.teachersOf = range(data.juryCount).map(() => []);
  }

  load(solution: Solution): void {
    this.affinities.fill(0);
    for (const members of [...this.thesesOf, ...this.teachersOf]) members.length = 0;
    [this.value, this.forbiddenPairs] = [0, 0];
    for (const [person, jury] of juriesIn(solution).entries()) {
      this.addAffinities(person, jury, 1);
      this.join(person, jury);
    }
  }

  cost(): number {
    return this.penalty * this.forbiddenPairs - this.value;
  }

  isFeasible(): boolean {
    return this.forbiddenPairs === 0;
  }

  objective(): Objective | undefined {
    if (!this.isFeasible()) return undefined;
    return [this.data.isWhole ? this.value : this.summedAfresh()];
  }

  solution(): Solution {
    return toSolution(this.data, this.juryOf);
  }

  /** A pair's gain, or its penalty as a loss. */
  affinity(first: number, second: number): number {
    return penalised(this.data.gains[first * this.data.personCount + second], this.penalty);
  }

  membersOf(jury: number, role: Role): number[] {
    return role.first === 0 ? this.thesesOf[jury] : this.teachersOf[jury];
  }

  canMove(person: number, jury: number): boolean {
    const role = roleOf(this.data, person);
    const home = this.juryOf[person];
    return (
      jury !== home && this.membersOf(home, role).length > role.min && this.membersOf(jury, role).length < role.max
    );
  }

  /** What a move adds to the sum. Zero within the same jury. */
  moveGain(person: number, jury: number): number {
    return this.affinities[jury * this.data.personCount + person] - this.own[person];
  }

  move(person: number, jury: number): void {
    this.addAffinities(person, this.juryOf[person], -1);
    this.addAffinities(person, jury, 1);
    this.leave(person);
    this.join(person, jury);
  }

  swap(first: number, second: number): void {
    const { affinities, penalty } = this;
    const { gains, personCount } = this.data;
    const [home, away] = [this.juryOf[first], this.juryOf[second]];
    const [firstRow, secondRow] = [first * personCount, second * personCount];
    const [homeRow, awayRow] = [home * personCount, away * personCount];
    for (let other = 0, end = this.partnerCount(first); other < end; other++) {
      const shift = penalised(gains[secondRow + other], penalty) - penalised(gains[firstRow + other], penalty);
      affinities[homeRow + other] += shift;
      affinities[awayRow + other] -= shift;
    }
    this.leave(first);
    this.leave(second);
    this.join(first, away);
    this.join(second, home);
  }

  /** Two teachers are no pair, so a teacher's partners end with the theses. */
  private partnerCount(person: number): number {
    const { personCount, theses } = this.data;
    return person < theses.count ? personCount : theses.count;
  }

  private addAffinities(person: number, jury: number, sign: number): void {
    const { affinities, penalty } = this;
    const { gains, personCount } = this.data;
    const [row, juryRow] = [person * personCount, jury * personCount];
    for (let other = 0, end = this.partnerCount(person); other < end; other++) {
      affinities[juryRow + other] += sign * penalised(gains[row + other], penalty);
    }
  }

  private leave(person: number): void {
    const members = this.membersOf(this.juryOf[person], roleOf(this.data, person));
    members[members.indexOf(person)] = members[members.length - 1];
    members.pop();
    this.countPairs(person, this.thesesOf[this.juryOf[person]], -1);
    this.countPairs(person, this.teachersOf[this.juryOf[person]], -1);
  }

  private join(person: number, jury: number): void {
    this.juryOf[person] = jury;
    this.membersOf(jury, roleOf(this.data, person)).push(person);
    this.countPairs(person, this.thesesOf[jury], 1);
    this.countPairs(person, this.teachersOf[jury], 1);
  }

  /** Adds a person's pairs with `members` of their jury, or with `sign` -1 takes them away. `affinities` is up to date. */
  private countPairs(person: number, members: readonly number[], sign: number): void {
    const { gains, personCount } = this.data;
    const [row, juryRow] = [person * personCount, this.juryOf[person] * personCount];
    for (const member of members) {
      if (gains[row + member] === FORBIDDEN) this.forbiddenPairs += sign;
      else this.value += sign * gains[row + member];
      this.own[member] = this.affinities[juryRow + member];
    }
  }

  /** Decimals drift in a running sum. */
  private summedAfresh(): number {
    let sum = 0;
    for (const [jury, theses] of this.thesesOf.entries()) {
      for (const thesis of theses) {
        for (const other of theses) if (other > thesis) sum += this.affinity(thesis, other);
        for (const teacher of this.teachersOf[jury]) sum += this.affinity(thesis, teacher);
      }
    }
    return sum;
  }
}

function penalised(gain: number, penalty: number): number {
  return gain === FORBIDDEN ? -penalty : gain;
}
