import { type Construction, exceeds, type Options } from "@opt/core";
import type { Solution } from "../types.js";
import type { Knapsack } from "./prepare.js";

/** More options let the ants stray further from the greedy order, and make each step slower. */
const OPTIONS_PER_STEP = 8;

/** Each step packs one of the densest items that still fit. */
export class DensestFirst implements Construction<Solution> {
  readonly keyCount: number;
  private packed: number[] = [];
  /** The densest is last. */
  private waiting: number[] = [];
  private weight = 0;

  constructor(private readonly knapsack: Knapsack) {
    this.keyCount = knapsack.weights.length;
  }

  restart(): void {
    this.packed = [];
    this.waiting = Array.from(this.knapsack.byDensity).reverse();
    this.weight = 0;
  }

  listOptions(options: Options): void {
    const { weights, capacity } = this.knapsack;
    for (let place = this.waiting.length - 1; place >= 0 && options.count < OPTIONS_PER_STEP; place--) {
      const item = this.waiting[place];
      if (exceeds(this.weight + weights[item], capacity)) this.waiting.splice(place, 1);
      else options.add(item, 1 / (1 + options.count), item);
    }
  }

  take(item: number): void {
    this.waiting.splice(this.waiting.lastIndexOf(item), 1);
    this.packed.push(item);
    this.weight += this.knapsack.weights[item];
  }

  solution(): Solution {
    return { packed: [...this.packed] };
  }

  keysOf({ packed }: Solution): readonly number[] {
    return packed;
  }
}
