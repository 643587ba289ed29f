import { maxOf } from "../../structures/arrays.js";
import { type Network, NONE } from "../network.js";

export const EMPTY = 0;

/** Numbers the sets of tracked pairs that a vehicle can have on board. */
export class Loads {
  private readonly sets: (readonly number[])[] = [[]];
  private readonly numbers = new Map([["", EMPTY]]);
  private readonly isTracked: Uint8Array;
  private readonly capacity: number;

  constructor(
    private readonly network: Network,
    tracked: readonly number[],
  ) {
    this.isTracked = new Uint8Array(network.nodeCount);
    for (const pickup of tracked) this.isTracked[pickup] = this.isTracked[network.partners[pickup]] = 1;
    this.capacity = maxOf(network.capacities);
  }

  /** The set on leaving the stop, or `NONE` if the stop cannot come next. */
  after(load: number, stop: number): number {
    return this.numberOf(this.setAfter(this.sets[load], stop));
  }

  private setAfter(set: readonly number[], stop: number): readonly number[] | undefined {
    const { partners, isDelivery, loadChanges, loadLimits } = this.network;
    const pickup = isDelivery[stop] ? partners[stop] : stop;
    let next = set;
    if (this.isTracked[stop]) {
      if (set.includes(pickup) !== (pickup !== stop)) return undefined;
      next =
        pickup === stop ? [...set, stop].sort((one, other) => one - other) : set.filter((other) => other !== pickup);
    }
    const untracked = this.isTracked[stop] ? 0 : Math.max(0, loadChanges[stop]);
    const load = next.reduce((sum, other) => sum + loadChanges[other], untracked);
    return load <= Math.min(this.capacity, loadLimits[stop]) ? next : undefined;
  }

  private numberOf(set: readonly number[] | undefined): number {
    if (!set) return NONE;
    const key = set.join();
    if (!this.numbers.has(key)) this.numbers.set(key, this.sets.push(set) - 1);
    return this.numbers.get(key) as number;
  }
}
