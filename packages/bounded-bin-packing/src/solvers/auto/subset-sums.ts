import { lowestBit } from "@opt/core";

/**
 * The sums that subsets of whole weights reach, a bit for each (Bellman, 1957). Each sum remembers the item that first
 * reached it, so the subset found for it does without the later items where it can: add the preferred ones first.
 */
export class SubsetSums {
  private readonly reached: Int32Array;
  private readonly lastItem: Int32Array;
  private readonly lastWeight: Int32Array;
  private limit = 0;
  /** No higher sum is reached. */
  private highest = 0;
  /** A weight that reached nothing new never will. */
  private spentWeight = 0;

  /** It takes 8 bytes for each unit of `largestLimit`, so round large weights to a coarser unit first. */
  constructor(largestLimit: number) {
    this.reached = new Int32Array((largestLimit >>> 5) + 1);
    this.lastItem = new Int32Array(32 * this.reached.length);
    this.lastWeight = new Int32Array(32 * this.reached.length);
    this.restart(largestLimit);
  }

  /** Forgets all items. From now on, sums above `limit` are ignored. */
  restart(limit: number): void {
    this.reached.fill(0, 0, (limit >>> 5) + 1);
    this.reached[0] = 1;
    this.limit = limit;
    this.highest = 0;
    this.spentWeight = 0;
  }

  /**
   * Says whether the item reaches a new sum: if not, neither will another of its weight. `item` is any id of the
   * caller's. An item without weight is in no subset.
   */
  add(item: number, weight: number): boolean {
    if (weight === 0 || weight > this.limit || weight === this.spentWeight) return false;
    const { reached, lastItem, lastWeight } = this;
    const wordShift = weight >>> 5;
    const bitShift = weight & 31;
    this.highest = Math.min(this.limit, this.highest + weight);
    this.spentWeight = weight;
    for (let word = this.highest >>> 5; word >= wordShift; word--) {
      const source = word - wordShift;
      const carried = bitShift > 0 && source > 0 ? reached[source - 1] >>> (32 - bitShift) : 0;
      let fresh = ((reached[source] << bitShift) | carried) & ~reached[word];
      if (fresh === 0) continue;
      reached[word] |= fresh;
      this.spentWeight = 0;
      for (; fresh !== 0; fresh &= fresh - 1) {
        const sum = 32 * word + lowestBit(fresh);
        lastItem[sum] = item;
        lastWeight[sum] = weight;
      }
    }
    return this.spentWeight === 0;
  }

  has(sum: number): boolean {
    return sum >= 0 && sum <= this.limit && (this.reached[sum >>> 5] & (1 << (sum & 31))) !== 0;
  }

  /** The items that add up to `sum`, which must be reached. */
  subsetOf(sum: number): number[] {
    const subset: number[] = [];
    for (let rest = sum; rest > 0; rest -= this.lastWeight[rest]) subset.push(this.lastItem[rest]);
    return subset;
  }
}
