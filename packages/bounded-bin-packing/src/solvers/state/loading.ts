import { exceeds, type Objective, type State, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Totals } from "./totals.js";

/** Orders, each with the holder that it goes to. The arrays are reused, and only their first `count` places count. */
export class Transfers {
  count = 0;
  readonly orders: number[] = [];
  readonly targets: number[] = [];

  add(order: number, target: number): void {
    this.orders[this.count] = order;
    this.targets[this.count++] = target;
  }
}

/**
 * Where each order is. Its holder is a vehicle, or `unserved`. No vehicle is ever overloaded. One may be short of
 * its minimum, at a penalty, only until the first feasible loading is found.
 */
export class Loading implements State<Solution> {
  /** The holder after the last vehicle, so also the number of vehicles. */
  readonly unserved: number;
  readonly holderOf: Int32Array;
  /** The orders of each holder. */
  readonly cargo: number[][];
  readonly loads: Float64Array;
  /** The vehicles that break their minimum. */
  shortCount = 0;
  private readonly placeOf: Int32Array;
  private readonly loadTotals: Totals;
  private readonly value = new Totals(1);
  private readonly shortage = new Totals(1);
  /** More than all orders are worth, so that any feasible loading costs less than any other. */
  private readonly penalty: number;

  constructor(readonly data: ProblemData) {
    this.unserved = data.minLoads.length;
    this.holderOf = new Int32Array(data.quantities.length);
    this.placeOf = new Int32Array(data.quantities.length);
    this.cargo = Array.from({ length: this.unserved + 1 }, () => []);
    this.loadTotals = new Totals(this.unserved + 1);
    this.loads = this.loadTotals.sums;
    this.penalty = sumOf(data.values) + 1;
  }

  load({ assignments }: Solution): void {
    for (const orders of this.cargo) orders.length = 0;
    for (const totals of [this.loadTotals, this.value, this.shortage]) totals.clear();
    this.shortCount = 0;
    for (let vehicle = 0; vehicle < this.unserved; vehicle++) this.countShortage(vehicle, 1);
    this.holderOf.fill(this.unserved);
    for (const order of this.data.densestFirst) this.placeOf[order] = this.cargo[this.unserved].push(order) - 1;
    for (const { order, vehicle } of assignments) this.transfer(order, vehicle);
  }

  cost(): number {
    return (this.shortCount > 0 ? this.penalty * this.shortage.sums[0] : 0) - this.servedValue();
  }

  servedValue(): number {
    return this.value.sums[0];
  }

  objective(): Objective | undefined {
    return this.shortCount === 0 ? [this.servedValue()] : undefined;
  }

  solution(): Solution {
    const assignments: { order: number; vehicle: number }[] = [];
    for (let order = 0; order < this.holderOf.length; order++) {
      if (this.holderOf[order] !== this.unserved) assignments.push({ order, vehicle: this.holderOf[order] });
    }
    return { assignments };
  }

  transfer(order: number, target: number): void {
    const source = this.holderOf[order];
    this.countShortage(source, -1);
    this.countShortage(target, -1);
    const last = this.cargo[source].pop() as number;
    if (last !== order) {
      this.cargo[source][this.placeOf[order]] = last;
      this.placeOf[last] = this.placeOf[order];
    }
    this.placeOf[order] = this.cargo[target].push(order) - 1;
    this.holderOf[order] = target;
    this.loadTotals.add(source, -this.data.quantities[order]);
    this.loadTotals.add(target, this.data.quantities[order]);
    this.value.add(0, this.gainOf(order, source, target));
    this.countShortage(source, 1);
    this.countShortage(target, 1);
  }

  gainOf(order: number, source: number, target: number): number {
    if (source === this.unserved) return this.data.values[order];
    return target === this.unserved ? -this.data.values[order] : 0;
  }

  /** The change in penalty if a holder had `count` orders that add up to `load`: infinite if it must not. */
  penaltyChange(holder: number, load: number, count: number): number {
    if (holder === this.unserved) return 0;
    if (exceeds(load, this.data.maxLoads[holder])) return Infinity;
    const shortage = this.shortageOf(holder, load, count);
    if (this.shortCount === 0) return shortage > 0 ? Infinity : 0;
    return this.penalty * (shortage - this.shortageOf(holder, this.loads[holder], this.cargo[holder].length));
  }

  /** From 1 to 2 for a vehicle that breaks its minimum, by the share that is missing. */
  shortageOf(vehicle: number, load: number, count: number): number {
    const minLoad = this.data.minLoads[vehicle];
    return exceeds(minLoad, load) && !(count === 0 && this.data.mayIdle) ? 2 - load / minLoad : 0;
  }

  private countShortage(holder: number, sign: number): void {
    const shortage =
      holder === this.unserved ? 0 : this.shortageOf(holder, this.loads[holder], this.cargo[holder].length);
    if (shortage === 0) return;
    this.shortCount += sign;
    this.shortage.add(0, sign * shortage);
  }
}
