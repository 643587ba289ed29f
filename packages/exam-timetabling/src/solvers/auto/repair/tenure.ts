import type { Random } from "@opt/core";

/** The steps that chance may add to a tenure. More breaks longer cycles, and intensifies less. */
const TENURE_SPREAD = 10;
/** The steps that each troubled exam adds: the more faults, the more ways to go round in circles. */
const TENURE_PER_EXAM = 0.6;

/** The steps until an exam may return to the slot that it leaves (Galinier and Hao, 1999). */
export function drawTenure(troubledExams: number, random: Random): number {
  return 1 + random.below(TENURE_SPREAD) + ((TENURE_PER_EXAM * troubledExams) | 0);
}

/** The ranges from which `ReactiveTenure` draws its steps between two reviews, its rise, and the swing that is too small. */
const [PERIODS, RISES, SMALL_SWINGS] = [
  [500, 5000],
  [5, 30],
  [1, 2],
] as const;

/**
 * The tenure of Blöchliger and Zufferey (2008), by fluctuation of the objective: it jumps when the objective has hardly
 * moved for a period, which means that the search is trapped, and otherwise sinks slowly.
 */
export class ReactiveTenure {
  private tenure = 0;
  private stepsToReview: number = PERIODS[0];
  private lowest = Infinity;
  private highest = -Infinity;

  draw(random: Random): number {
    return this.tenure + drawTenure(0, random);
  }

  /** After each step. */
  observe(objective: number, random: Random): void {
    this.lowest = Math.min(this.lowest, objective);
    this.highest = Math.max(this.highest, objective);
    if (--this.stepsToReview > 0) return;
    const isTrapped = this.highest - this.lowest <= random.between(...SMALL_SWINGS);
    this.tenure = isTrapped ? this.tenure + random.between(...RISES) : Math.max(0, this.tenure - 1);
    this.stepsToReview = random.between(...PERIODS);
    this.lowest = Infinity;
    this.highest = -Infinity;
  }
}
