import { exceeds, IndexSet, type Moves, type Objective, type Random, sumOf } from "@opt/core";
import type { Solution } from "../types.js";
import type { Knapsack } from "./prepare.js";

const NONE = -1;

/** Unpacks an item, packs one, or exchanges two. The knapsack is never overfilled. */
export class PackingMoves implements Moves<Solution> {
  readonly size: number;
  private readonly packed: IndexSet;
  private weight = 0;
  private value = 0;
  private entering = NONE;
  private leaving = NONE;

  constructor(private readonly knapsack: Knapsack) {
    this.size = knapsack.weights.length;
    this.packed = new IndexSet(this.size);
  }

  load({ packed }: Solution): void {
    this.packed.clear();
    for (const item of packed) this.packed.add(item);
    this.weight = sumOf(packed.map((item) => this.knapsack.weights[item]));
    this.value = sumOf(packed.map((item) => this.knapsack.values[item]));
  }

  cost(): number {
    return -this.value;
  }

  objective(): Objective {
    return [this.value];
  }

  solution(): Solution {
    return { packed: Array.from(this.packed.members.subarray(0, this.packed.size)) };
  }

  propose(random: Random): number {
    const { weights, values, capacity } = this.knapsack;
    const item = random.below(this.size);
    this.entering = this.packed.has(item) ? NONE : item;
    this.leaving = this.packed.has(item) ? item : NONE;
    if (this.packed.size > 0 && exceeds(this.weight + this.changeIn(weights), capacity)) {
      this.leaving = this.packed.pick(random);
    }
    return exceeds(this.weight + this.changeIn(weights), capacity) ? Infinity : -this.changeIn(values);
  }

  apply(): void {
    this.weight += this.changeIn(this.knapsack.weights);
    this.value += this.changeIn(this.knapsack.values);
    if (this.leaving !== NONE) this.packed.delete(this.leaving);
    if (this.entering !== NONE) this.packed.add(this.entering);
  }

  movedItem(): number {
    return this.entering === NONE ? this.leaving : this.entering;
  }

  private changeIn(amounts: Float64Array): number {
    return (this.entering === NONE ? 0 : amounts[this.entering]) - (this.leaving === NONE ? 0 : amounts[this.leaving]);
  }
}
