import { range } from "../../structures/arrays.js";
import { type Booking, type Kind, type School, startsFor } from "../school.js";
import { WEEK } from "../week.js";
import { FULL_WORD, Periods, periodMask, WORD } from "./periods.js";
import { SpareTime } from "./spare-time.js";

export const NONE = -1;

/** A timetable without clashes, and the free periods of each resource. */
export class Timetable {
  bookedCount = 0;
  /** Minus the lessons booked, plus the worth of the spare time that they use. */
  cost = 0;
  /** `NONE` for a lesson that is not booked. */
  readonly startOf: Int32Array;
  readonly hostOf: Int32Array;
  /** Two words for each resource. */
  private readonly free: Int32Array;
  private readonly occupants: Int32Array;
  private readonly allowedStarts: Periods[];
  private readonly spareTime: SpareTime;
  private readonly found = new Periods();

  constructor(readonly school: School) {
    const resourceCount = school.hostCount + school.ownerCount;
    this.startOf = new Int32Array(school.kindOf.length);
    this.hostOf = new Int32Array(school.kindOf.length);
    this.free = new Int32Array(2 * resourceCount);
    this.occupants = new Int32Array(WEEK * resourceCount);
    this.spareTime = new SpareTime(school);
    this.allowedStarts = range(school.spanLength + 1).map((length) =>
      startsFor(school, length).reduce(
        (starts, start) => starts.set(starts.early | periodMask(start, 1), starts.late | periodMask(start - WORD, 1)),
        new Periods(),
      ),
    );
    this.load([]);
  }

  load(bookings: readonly Booking[]): void {
    this.startOf.fill(NONE);
    this.occupants.fill(NONE);
    this.free.fill(FULL_WORD);
    this.bookedCount = 0;
    this.cost = 0;
    for (const { lesson, start, host } of bookings) this.book(lesson, start, host);
  }

  bookings(): Booking[] {
    const { startOf, hostOf } = this;
    const bookings: Booking[] = [];
    for (let lesson = 0; lesson < startOf.length; lesson++) {
      if (startOf[lesson] !== NONE) bookings.push({ lesson, start: startOf[lesson], host: hostOf[lesson] });
    }
    return bookings;
  }

  kind(lesson: number): Kind {
    return this.school.kinds[this.school.kindOf[lesson]];
  }

  /** As a resource. */
  owner(lesson: number): number {
    return this.school.hostCount + this.school.ownerOf[lesson];
  }

  occupant(resource: number, period: number): number {
    return this.occupants[resource * WEEK + period];
  }

  /** Both resources must be free. */
  book(lesson: number, start: number, host: number): void {
    this.startOf[lesson] = start;
    this.hostOf[lesson] = host;
    this.bookedCount++;
    this.cost += this.loss(lesson, start, host) - 1;
    this.flip(lesson, lesson);
  }

  cancel(lesson: number): void {
    this.flip(lesson, NONE);
    this.cost -= this.loss(lesson, this.startOf[lesson], this.hostOf[lesson]) - 1;
    this.bookedCount--;
    this.startOf[lesson] = NONE;
  }

  /** Where both resources are free for `length` periods; they may be the same. The next call overwrites the set. */
  freeStarts(length: number, resource: number, other: number): Periods {
    const { free } = this;
    return this.found
      .set(free[2 * resource] & free[2 * other], free[2 * resource + 1] & free[2 * other + 1])
      .keepRuns(length, this.allowedStarts[length]);
  }

  /** The worth of the spare time that the lesson would use there. */
  loss(lesson: number, start: number, host: number): number {
    const { free, spareTime } = this;
    const owner = this.owner(lesson);
    const { length } = this.kind(lesson);
    let loss = 0;
    for (let word = start < WORD ? 0 : 1; word * WORD < start + length; word++) {
      const taken = periodMask(start - word * WORD, length);
      loss += spareTime.loss(owner, free[2 * owner + word], taken) + spareTime.loss(host, free[2 * host + word], taken);
    }
    return loss;
  }

  /** Turns the lesson's periods from free to busy, or back. */
  private flip(lesson: number, occupant: number): void {
    const start = this.startOf[lesson];
    const { length } = this.kind(lesson);
    this.flipFor(this.owner(lesson), start, length, occupant);
    this.flipFor(this.hostOf[lesson], start, length, occupant);
  }

  private flipFor(resource: number, start: number, length: number, occupant: number): void {
    this.free[2 * resource] ^= periodMask(start, length);
    this.free[2 * resource + 1] ^= periodMask(start - WORD, length);
    for (let period = start; period < start + length; period++) this.occupants[resource * WEEK + period] = occupant;
  }
}
