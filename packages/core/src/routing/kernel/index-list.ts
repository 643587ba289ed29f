import { type Int, type Ints, ints } from "./target.js";

/** A list of numbers below a capacity, each at most once, which is cleared in constant time. */
export class IndexList {
  size: Int = 0;
  readonly members: Ints;
  private readonly places: Ints;

  constructor(capacity: Int) {
    this.members = ints(capacity);
    this.places = ints(capacity);
  }

  has(index: Int): boolean {
    const place = this.places[index];
    return place < this.size && this.members[place] === index;
  }

  /** Says whether it is new. */
  add(index: Int): boolean {
    if (this.has(index)) return false;
    this.places[index] = this.size;
    this.members[this.size++] = index;
    return true;
  }
}
