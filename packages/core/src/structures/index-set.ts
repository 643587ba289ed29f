import type { Random } from "../random.js";

/** A set of the numbers below a capacity, which adds, deletes and draws one in constant time. */
export class IndexSet {
  size = 0;
  /** The members fill the first `size` places, in no fixed order. */
  readonly members: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(capacity: number) {
    this.members = new Int32Array(capacity);
    this.placeOf = new Int32Array(capacity).fill(-1);
  }

  has(index: number): boolean {
    return this.placeOf[index] >= 0;
  }

  add(index: number): void {
    if (this.has(index)) return;
    this.placeOf[index] = this.size;
    this.members[this.size++] = index;
  }

  delete(index: number): void {
    if (!this.has(index)) return;
    const last = this.members[--this.size];
    this.members[this.placeOf[index]] = last;
    this.placeOf[last] = this.placeOf[index];
    this.placeOf[index] = -1;
  }

  clear(): void {
    while (this.size > 0) this.placeOf[this.members[--this.size]] = -1;
  }

  /** The set must not be empty. */
  pick(random: Random): number {
    return this.members[random.below(this.size)];
  }
}
