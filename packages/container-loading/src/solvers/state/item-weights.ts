import { type IndexSet, sumOf } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** What it is worth to load each item: its area, in mean areas, and more while it waits, until it displaces easier ones. */
export class ItemWeights {
  readonly meanArea: number;
  readonly values: Float64Array;
  private readonly sizes: Float64Array;

  /**
   * @param rise The share of its size that an item gains each time that it is found waiting.
   * @param decay The share of the gained weight that is lost at each rise.
   */
  constructor(
    { itemAreas }: ProblemData,
    private readonly rise: number,
    private readonly decay: number,
  ) {
    this.meanArea = sumOf(itemAreas) / itemAreas.length || 1;
    // Even an item without an area must be worth loading.
    this.sizes = itemAreas.map((area) => area / this.meanArea || 1);
    this.values = this.sizes.slice();
  }

  raise(waiting: IndexSet): void {
    const { values, sizes, rise, decay } = this;
    for (let item = 0; item < values.length; item++) {
      values[item] += decay * (sizes[item] - values[item]) + (waiting.has(item) ? rise * sizes[item] : 0);
    }
  }
}
