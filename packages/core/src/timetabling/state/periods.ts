import type { Random } from "../../random.js";
import { lowestBit } from "../../structures/bits.js";
import { WEEK } from "../week.js";

/** Bit operations work on 32 bits, so the week takes two words. */
export const WORD = WEEK / 2;
export const FULL_WORD: number = 2 ** WORD - 1;

/** The bits of the periods before `end`, which may lie outside the word. */
const bitsBefore = (end: number): number => (end <= 0 ? 0 : end >= WORD ? FULL_WORD : (1 << end) - 1);

/** The bits of `length` periods from `start`, in one word. For the late word, count `start` from its beginning. */
export const periodMask = (start: number, length: number): number => bitsBefore(start + length) ^ bitsBefore(start);

/** A set of the week's periods, as bits. */
export class Periods {
  early = 0;
  late = 0;

  set(early: number, late: number): this {
    this.early = early;
    this.late = late;
    return this;
  }

  isEmpty(): boolean {
    return (this.early | this.late) === 0;
  }

  /** Keeps those periods of `allowed` that begin a run of `length` members. */
  keepRuns(length: number, allowed: Periods): this {
    let { early, late } = this;
    for (let covered = 1; covered < length; covered++) {
      early &= (early >> 1) | ((late & 1) << (WORD - 1));
      late &= late >> 1;
    }
    return this.set(early & allowed.early, late & allowed.late);
  }

  /** Keeps the first and the last of each run: a lesson that starts between them would split a gap in two. */
  keepEnds(): this {
    const { early, late } = this;
    return this.set(early & ~((early << 1) & (early >> 1)), late & ~((late << 1) & (late >> 1)));
  }

  /** Removes the earliest member, and returns it. The set must not be empty. */
  takeFirst(): number {
    const first = this.firstFrom(0);
    if (first < WORD) this.early &= this.early - 1;
    else this.late &= this.late - 1;
    return first;
  }

  /** The next member from a random period. The set must not be empty. */
  pick(random: Random): number {
    return this.firstFrom(random.below(WEEK));
  }

  /** Wraps around the end of the week. */
  private firstFrom(period: number): number {
    const early = this.early & ~bitsBefore(period);
    if (early !== 0) return lowestBit(early);
    const late = this.late & ~bitsBefore(period - WORD);
    if (late !== 0) return WORD + lowestBit(late);
    return this.early !== 0 ? lowestBit(this.early) : WORD + lowestBit(this.late);
  }
}
