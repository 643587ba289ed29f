import type { Losses } from "./losses.js";

/** An entry is a key above a person. The key adds up the person's losses with a part, each times a small factor. */
const PERSON_BITS = 12;
export const PERSON_MASK = (1 << PERSON_BITS) - 1;
/** Above the key of any allowed candidate. A forbidden pair adds as much. */
const FORBIDDEN_KEY = 1 << 17;
/** Buckets for the largest loss of a pair. More sort the candidates finer, and more of them are empty. */
const BUCKETS_PER_PAIR = 8;

export const entryOf = (key: number, person: number): number => (Math.min(key, FORBIDDEN_KEY) << PERSON_BITS) + person;

/**
 * For each depth of a search and each role, the people who could join the part, in buckets by their loss with it. A list
 * is filled from its parent's only as far as it is read, which is seldom past a few people.
 */
export class Candidates {
  readonly entries: Int32Array;
  /** The entries that it has looked at. */
  work = 0;
  /** Where each bucket of each list starts, and how many of a list's buckets are complete. */
  private readonly starts: Int32Array;
  private readonly filled: Int32Array;
  private readonly picked: Int32Array;
  /** By depth: the row of the last person to join, and their role. */
  private readonly rows: Int32Array;
  private readonly lastRoles: Int32Array;
  private readonly bucketBits: number;
  private readonly bucketCount: number;
  readonly table: Uint8Array;
  readonly personCount: number;

  /** A pair of theses counts `thesisFactor` times in a key, and a thesis with a teacher `mixedFactor` times. */
  constructor(
    losses: Losses,
    size: number,
    readonly thesisFactor: number,
    readonly mixedFactor: number,
  ) {
    const { personCount, teachers } = losses.data;
    const largestKey = losses.largest * Math.max(thesisFactor, mixedFactor);
    this.table = losses.table();
    this.personCount = personCount;
    this.bucketBits = Math.max(0, Math.round(Math.log2(largestKey / BUCKETS_PER_PAIR)));
    this.bucketCount = ((size * largestKey) >> this.bucketBits) + 1;
    this.entries = new Int32Array((size + 1) * personCount).map((_, person) => person);
    this.picked = new Int32Array(personCount + 1);
    this.rows = new Int32Array(size + 1);
    this.lastRoles = new Int32Array(size + 1);
    this.filled = new Int32Array(2 * size + 2).fill(this.bucketCount, 0, 2);
    const stride = this.bucketCount + 1;
    this.starts = new Int32Array(this.filled.length * stride).fill(teachers.first, 1).fill(personCount, stride + 1);
    for (let list = 2; list < this.filled.length; list++)
      this.starts[list * stride] = (list >> 1) * personCount + (list & 1) * teachers.first;
  }

  /** Starts the lists of the part that the person has joined. */
  open(depth: number, person: number, role: number): void {
    this.rows[depth] = person * this.personCount;
    this.lastRoles[depth] = role;
    this.filled[2 * depth] = this.filled[2 * depth + 1] = 0;
  }

  startOf(depth: number, role: number): number {
    return this.starts[(2 * depth + role) * (this.bucketCount + 1)];
  }

  /** The entries from `startOf` to here hold everyone whose key is at most `key`. */
  endOf(depth: number, role: number, key: number): number {
    return this.fill(
      2 * depth + role,
      Math.min(this.bucketCount, (Math.min(key, FORBIDDEN_KEY) >> this.bucketBits) + 1),
    );
  }

  /** Completes the first buckets, and returns their end. Keys only grow with the part, so the parent's later ones add nothing. */
  private fill(list: number, buckets: number): number {
    const { entries, starts, filled, picked, table } = this;
    const first = list * (this.bucketCount + 1);
    const done = filled[list];
    if (done >= buckets) return starts[first + buckets];
    const start = starts[first - 2 * (this.bucketCount + 1)];
    const end = this.fill(list - 2, buckets);
    const row = this.rows[list >> 1];
    const factor = ((list & 1) + this.lastRoles[list >> 1] === 0 ? this.thesisFactor : this.mixedFactor) << PERSON_BITS;
    const shift = this.bucketBits + PERSON_BITS;
    const low = done << shift;
    const high = buckets << shift;
    // No branch depends on an entry, since none could be predicted. Only NO_PAIR carries into the ninth bit.
    let count = 0;
    for (let index = start; index < end; index++) {
      const loss = table[row + (entries[index] & PERSON_MASK)];
      const entry =
        (entries[index] + Math.imul(loss, factor) + Math.imul((loss + 1) >> 8, FORBIDDEN_KEY << PERSON_BITS)) | 0;
      picked[count] = entry;
      count = (count + (((entry - high) & ~(entry - low)) >>> 31)) | 0;
    }
    this.work += end - start + buckets - done;
    filled[list] = buckets;
    // A counting sort, in which each bucket's end is first its count, then its start, and then runs up to its end.
    for (let bucket = done; bucket < buckets; bucket++) starts[first + bucket + 1] = 0;
    for (let index = 0; index < count; index++) starts[first + (picked[index] >> shift) + 1]++;
    for (let bucket = done, next = starts[first + done]; bucket < buckets; bucket++) {
      const size = starts[first + bucket + 1];
      starts[first + bucket + 1] = next;
      next += size;
    }
    for (let index = 0; index < count; index++) entries[starts[first + (picked[index] >> shift) + 1]++] = picked[index];
    return starts[first + buckets];
  }
}
