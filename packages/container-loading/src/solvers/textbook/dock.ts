import type { ProblemData } from "../prepare.js";
import { NONE } from "../state/loading.js";

/**
 * The items that wait for the construction, each known by its rank in `largestFirst`. A tree over the ranks holds the
 * least short side and the least long side below each node, so a search skips whole ranges that cannot fit.
 */
export class Dock {
  /** Node i has the children 2i and 2i + 1, and rank r is the node `firstLeaf + r`. */
  private readonly shortSides: Float64Array;
  private readonly longSides: Float64Array;
  private readonly firstLeaf: number;

  constructor(private readonly data: ProblemData) {
    this.firstLeaf = 2 ** Math.ceil(Math.log2(data.itemAreas.length + 1));
    this.shortSides = new Float64Array(2 * this.firstLeaf).fill(Infinity);
    this.longSides = this.shortSides.slice();
  }

  restock(loaded: ReadonlySet<number>): void {
    const { largestFirst, itemWidths, itemLengths } = this.data;
    for (let rank = 0; rank < largestFirst.length; rank++) {
      const item = largestFirst[rank];
      const waits = !loaded.has(item);
      this.shortSides[this.firstLeaf + rank] = waits ? Math.min(itemWidths[item], itemLengths[item]) : Infinity;
      this.longSides[this.firstLeaf + rank] = waits ? Math.max(itemWidths[item], itemLengths[item]) : Infinity;
    }
    for (let node = this.firstLeaf - 1; node > 0; node--) this.summarise(node);
  }

  isEmpty(): boolean {
    return this.shortSides[1] === Infinity;
  }

  /** Returns the item. */
  take(rank: number): number {
    const leaf = this.firstLeaf + rank;
    this.shortSides[leaf] = this.longSides[leaf] = Infinity;
    for (let node = leaf >> 1; node > 0; node >>= 1) this.summarise(node);
    return this.data.largestFirst[rank];
  }

  /** The first rank with this area or less, whether it waits or not. */
  firstUpTo(area: number): number {
    const { largestFirst, itemAreas } = this.data;
    let low = 0;
    for (let high = largestFirst.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (itemAreas[largestFirst[middle]] > area) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The first waiting item, from `rank` on, that fits a rectangle one way round or the other; else `NONE`. */
  nextFitting(rank: number, width: number, length: number): number {
    const { shortSides, longSides, firstLeaf } = this;
    const short = Math.min(width, length);
    const long = Math.max(width, length);
    for (let node = firstLeaf + rank; ; ) {
      if (shortSides[node] <= short && longSides[node] <= long) {
        if (node >= firstLeaf) return node - firstLeaf;
        node *= 2;
        continue;
      }
      while ((node & 1) === 1) node >>= 1;
      if (node === 0) return NONE;
      node++;
    }
  }

  private summarise(node: number): void {
    const { shortSides, longSides } = this;
    shortSides[node] = Math.min(shortSides[2 * node], shortSides[2 * node + 1]);
    longSides[node] = Math.min(longSides[2 * node], longSides[2 * node + 1]);
  }
}
