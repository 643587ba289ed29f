/**
 * The best value at each exact whole weight (Bellman, 1957), for knapsacks whose weight has more to obey than a
 * capacity. Each item takes a step and a bit for each unit of the capacity.
 */
export class KnapsackTable {
  /** By weight. Minus infinity where no packing weighs that much. */
  readonly bestValues: Float64Array;
  private readonly rows: { readonly item: number; readonly weight: number; readonly improved: Int32Array }[] = [];
  private heaviest = 0;

  constructor(private readonly capacity: number) {
    this.bestValues = new Float64Array(capacity + 1).fill(-Infinity, 1);
  }

  /** `item` is any id of the caller's. */
  add(item: number, weight: number, value: number): void {
    const { bestValues, capacity } = this;
    const improved = new Int32Array((capacity >>> 5) + 1);
    this.heaviest = Math.min(capacity, this.heaviest + weight);
    for (let total = this.heaviest; total >= weight; total--) {
      const withItem = bestValues[total - weight] + value;
      if (withItem <= bestValues[total]) continue;
      bestValues[total] = withItem;
      improved[total >>> 5] |= 1 << (total & 31);
    }
    this.rows.push({ item, weight, improved });
  }

  /** The best packing that weighs `total`. There must be one. */
  packingOf(total: number): number[] {
    const packed: number[] = [];
    let rest = total;
    for (const { item, weight, improved } of this.rows.toReversed()) {
      if ((improved[rest >>> 5] & (1 << (rest & 31))) === 0) continue;
      packed.push(item);
      rest -= weight;
    }
    return packed;
  }
}
