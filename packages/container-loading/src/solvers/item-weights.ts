import { type IndexSet, sumOf } from "@opt/core";
import type { Yard } from "./prepare.js";

/** What it is worth to load each item: its area, in mean areas, and more while it waits, until it displaces easier ones. */
export class ItemWeights {
  readonly meanArea: number;
  readonly values: Float64Array;
  private readonly sizes: Float64Array;

  /**
   * @param urgency The share of its size that an item gains each time that it is found waiting.
   * @param forgetting The share of the gained weight that is lost at each rise.
   */
  constructor(
    { itemAreas }: Yard,
    private readonly urgency: number,
    private readonly forgetting: number,
  ) {
    this.meanArea = sumOf(itemAreas) / itemAreas.length || 1;
    // Even an item without an area must be worth loading.
    this.sizes = itemAreas.map((area) => area / this.meanArea || 1);
    this.values = this.sizes.slice();
  }

  raise(waiting: IndexSet): void {
    const { values, sizes, urgency, forgetting } = this;
    for (let item = 0; item < values.length; item++) {
      values[item] += forgetting * (sizes[item] - values[item]) + (waiting.has(item) ? urgency * sizes[item] : 0);
    }
  }
}
