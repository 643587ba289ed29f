import { type CandidateList, type Construction, exceeds } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** More candidates let the ants stray further from the greedy order, and make each step slower. */
const CANDIDATES_PER_STEP = 8;

/** Each step packs one of the densest items that still fit. */
export class DensestFirst implements Construction<Solution> {
  readonly componentCount: number;
  private packed: number[] = [];
  /** The densest is last. */
  private waiting: number[] = [];
  private weight = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.weights.length;
  }

  restart(): void {
    this.packed = [];
    this.waiting = Array.from(this.data.byDensity).reverse();
    this.weight = 0;
  }

  listOptions(candidates: CandidateList): void {
    const { weights, capacity } = this.data;
    for (let place = this.waiting.length - 1; place >= 0 && candidates.count < CANDIDATES_PER_STEP; place--) {
      const item = this.waiting[place];
      if (exceeds(this.weight + weights[item], capacity)) this.waiting.splice(place, 1);
      else candidates.add(item, 1 / (1 + candidates.count), item);
    }
  }

  take(item: number): void {
    this.waiting.splice(this.waiting.lastIndexOf(item), 1);
    this.packed.push(item);
    this.weight += this.data.weights[item];
  }

  solution(): Solution {
    return { packed: [...this.packed] };
  }

  componentsOf({ packed }: Solution): readonly number[] {
    return packed;
  }
}
