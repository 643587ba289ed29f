import { NONE, type ProblemData } from "../prepare.js";

/** The yield that is ripe as the days pass, and the yield whose last day has passed. */
export class RipeYield {
  total = 0;
  expired = 0;
  /** The two amounts, by the day on which they ripened. */
  readonly since: Float64Array;
  readonly expiredSince: Float64Array;
  /** For each day, a linked list of the ripe fields whose last day it is. */
  private readonly firstDue: Int32Array;
  private readonly nextDue: Int32Array;
  private ripened = 0;

  constructor(private readonly data: ProblemData) {
    const dayCount = data.dates.length;
    this.since = new Float64Array(dayCount);
    this.expiredSince = new Float64Array(dayCount);
    this.firstDue = new Int32Array(dayCount).fill(NONE);
    this.nextDue = new Int32Array(data.yields.length);
  }

  /** Every day must be given, in order. */
  advanceTo(day: number): void {
    const { yields, firstDays, lastDays } = this.data;
    const { since, firstDue, nextDue } = this;
    for (; this.ripened < yields.length && firstDays[this.ripened] === day; this.ripened++) {
      const field = this.ripened;
      since[day] += yields[field];
      nextDue[field] = firstDue[lastDays[field]];
      firstDue[lastDays[field]] = field;
    }
    this.total += since[day];
    for (let field = day > 0 ? firstDue[day - 1] : NONE; field !== NONE; field = nextDue[field]) {
      since[firstDays[field]] -= yields[field];
      this.expiredSince[firstDays[field]] += yields[field];
      this.total -= yields[field];
      this.expired += yields[field];
    }
  }
}
