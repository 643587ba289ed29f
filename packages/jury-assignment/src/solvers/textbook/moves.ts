import type { Moves, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { type ProblemData, roleOf } from "../prepare.js";
import { Seating } from "../state/seating.js";

/** In largest gains: higher keeps forbidden pairs rarer, and lower lets the search pass through them. */
const PENALTY = 4;
/** Most juries are full or at their minimum, so most steps must be swaps. */
const MOVE_SHARE = 0.15;
const NOBODY = -1;

/** Moves a person to another jury, or swaps two of the same role. */
export class SeatingMoves extends Seating implements Moves<Solution> {
  readonly size: number;
  private person = 0;
  private partner = NOBODY;
  private target = 0;

  constructor(data: ProblemData) {
    super(data, PENALTY * (data.largestGain || 1));
    this.size = data.personCount;
  }

  propose(random: Random): number {
    const person = random.below(this.size);
    const { first, count } = roleOf(this.data, person);
    this.person = person;
    this.partner = random.chance(MOVE_SHARE) ? NOBODY : first + random.below(count);
    this.target = this.partner === NOBODY ? random.below(this.data.juryCount) : this.juryOf[this.partner];
    if (this.partner === NOBODY)
      return this.canMove(person, this.target) ? -this.moveGain(person, this.target) : Infinity;
    const home = this.juryOf[person];
    if (home === this.target) return Infinity;
    // Each counts the other among its new company, and the other is leaving.
    return (
      2 * this.affinity(person, this.partner) - this.moveGain(person, this.target) - this.moveGain(this.partner, home)
    );
  }

  apply(): void {
    if (this.partner === NOBODY) this.move(this.person, this.target);
    else this.swap(this.person, this.partner);
  }

  tabuAttributes(): number[] {
    return this.partner === NOBODY ? [this.person] : [this.person, this.partner];
  }
}
