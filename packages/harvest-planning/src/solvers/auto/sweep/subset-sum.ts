/** The subsets of some items, in the order of their sums. */
class SortedSubsets {
  count = 0;
  readonly sums: Float64Array;
  readonly values: Float64Array;
  /** A bit for each item. */
  readonly members: Int32Array;

  constructor(mostItems: number) {
    this.sums = new Float64Array(2 ** mostItems);
    this.values = new Float64Array(2 ** mostItems);
    this.members = new Int32Array(2 ** mostItems);
  }

  /** Leaves the empty subset alone. */
  clear(): void {
    this.count = 1;
  }

  /** Merges the subsets with the item into those without it, from the back. None may sum to more than `high`. */
  add(item: number, amount: number, value: number, high: number): void {
    const { sums, values, members } = this;
    let without = this.count - 1;
    let extended = without;
    while (extended >= 0 && sums[extended] + amount > high) extended--;
    this.count += extended + 1;
    for (let place = this.count - 1; extended >= 0; place--) {
      const isExtended = sums[extended] + amount >= sums[without];
      const from = isExtended ? extended-- : without--;
      sums[place] = sums[from] + (isExtended ? amount : 0);
      values[place] = values[from] + (isExtended ? value : 0);
      members[place] = members[from] | (isExtended ? 1 << item : 0);
    }
  }
}

/** Finds the most valuable subset whose sum is in a range, by meeting in the middle (Horowitz and Sahni, 1974). */
export class SubsetSum {
  /** The subsets listed so far, as a measure of the work. */
  work = 0;
  private readonly halves: readonly [SortedSubsets, SortedSubsets];
  /** Places in the second half, with falling values: the candidates for the most valuable partner. */
  private readonly queue: Int32Array;

  /** `mostItems` is at most 30. */
  constructor(mostItems: number) {
    const half = Math.ceil(mostItems / 2);
    this.halves = [new SortedSubsets(half), new SortedSubsets(half)];
    this.queue = new Int32Array(2 ** half);
  }

  /** A bit for each item of the subset, or -1 if there is none. Amounts are above zero. */
  best(amounts: readonly number[], values: readonly number[], low: number, high: number): number {
    const { halves, queue } = this;
    const [first, second] = halves;
    for (const half of halves) half.clear();
    for (let item = 0; item < amounts.length; item++) halves[item & 1].add(item, amounts[item], values[item], high);
    this.work += first.count + second.count;
    let best = -1;
    for (let place = first.count - 1, next = 0, head = 0, tail = 0, bestValue = -Infinity; place >= 0; place--) {
      const sum = first.sums[place];
      for (; next < second.count && sum + second.sums[next] <= high; next++) {
        while (tail > head && second.values[queue[tail - 1]] <= second.values[next]) tail--;
        queue[tail++] = next;
      }
      while (head < tail && sum + second.sums[queue[head]] < low) head++;
      if (head === tail || first.values[place] + second.values[queue[head]] <= bestValue) continue;
      bestValue = first.values[place] + second.values[queue[head]];
      best = first.members[place] | second.members[queue[head]];
    }
    return best;
  }
}
