import { countBelow, type Random, type RuinAndRecreate } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Loading } from "../state/loading.js";

/** The vehicles of a chain, and the ways tried to refill each. */
const [LONGEST_CHAIN, TRIALS] = [4, 24];
/** Unserved orders that a trial draws. With more it would hardly ever beat the subset sums. */
const MOST_DRAWN = 5;
/** How many vehicles are looked at for an idle one to start from. */
const IDLE_DRAWS = 64;
/** The share of its value that a trial is charged for an order of another vehicle. Less makes longer chains. */
const EJECTION_COST = 0.25;
/** Further draws against which an unserved order must win. More favour dense orders, and vary the loads less. */
const FURTHER_DRAWS = 3;
const MOST_ORDERS = 6;
const NONE = -1;

/** Where a vehicle has more orders, exchanges and repackings meet its limits often enough. */
export function hasFewOrdersPerVehicle({ capacity, fleet, supply, densestFirst }: ProblemData): boolean {
  return fleet.length > 1 && capacity / fleet.length < (MOST_ORDERS * supply) / densestFirst.length;
}

/**
 * Ejection chains (Glover, 1996) for vehicles of a few orders and narrow limits, which a random exchange hardly ever
 * meets. The order that completes a load is looked up by its quantity, and the vehicle that it leaves is refilled next.
 */
export class EjectionChains extends Loading implements RuinAndRecreate<Solution> {
  private readonly byQuantity: Int32Array;
  private readonly sortedQuantities: Float64Array;
  /** What a unit of room is worth: the density of the first order that the fleet has no room for. */
  private readonly roomPrice: number;
  /** Pairs of an order and its former holder. */
  private readonly trail: number[] = [];
  /** The orders that leave the vehicle or enter it, in the present trial and in the best one. */
  private trial: number[] = [];
  private best: number[] = [];
  private first = NONE;

  constructor(data: ProblemData) {
    super(data);
    const { quantities, values, densestFirst } = data;
    this.byQuantity = densestFirst.toSorted((one, other) => quantities[one] - quantities[other]);
    this.sortedQuantities = Float64Array.from(this.byQuantity, (order) => quantities[order]);
    let room = data.capacity;
    const critical = densestFirst.find((order) => {
      room -= quantities[order];
      return room < 0;
    });
    this.roomPrice = critical === undefined ? 0 : values[critical] / quantities[critical];
  }

  /** Only picks the first vehicle: each link drops what it must. */
  ruin(random: Random): void {
    const { fleet } = this.data;
    this.first = random.pick(fleet);
    for (let draws = random.chance(0.5) ? IDLE_DRAWS : 0; draws > 0 && this.cargo[this.first].length > 0; draws--)
      this.first = random.pick(fleet);
  }

  recreate(random: Random): void {
    let vehicle = this.first;
    for (let links = random.between(1, LONGEST_CHAIN); links > 0; links--) {
      const donor = this.refill(vehicle, random);
      if (donor === NONE) break;
      if (donor === this.unserved || this.shortCount === 0) return;
      vehicle = donor;
    }
    while (this.shortCount > 0 && this.cargo[vehicle].length > 0) this.send(this.cargo[vehicle][0], this.unserved);
  }

  override cost(): number {
    return this.shortCount > 0 ? Infinity : super.cost();
  }

  commit(): void {
    this.trail.length = 0;
  }

  rollback(): void {
    const { trail } = this;
    for (let entry = trail.length - 2; entry >= 0; entry -= 2) this.transfer(trail[entry], trail[entry + 1]);
    this.commit();
  }

  /** Brings the vehicle within its limits by the best of some trials. Returns the holder of the completing order. */
  private refill(vehicle: number, random: Random): number {
    let highest = -Infinity;
    for (let tried = 0; tried < TRIALS; tried++) {
      const gain = this.drawTrial(vehicle, random);
      if (gain <= highest) continue;
      highest = gain;
      [this.trial, this.best] = [this.best, this.trial];
    }
    if (highest === -Infinity) return NONE;
    const donor = this.holderOf[this.best[this.best.length - 1]];
    for (const order of this.best) this.send(order, this.holderOf[order] === vehicle ? this.unserved : vehicle);
    return donor;
  }

  /** Drops some orders, draws unserved ones, and ends with one that completes the load. Minus infinity if none does. */
  private drawTrial(vehicle: number, random: Random): number {
    const { trial, cargo, holderOf, sortedQuantities } = this;
    const { quantities, values, minLoads, maxLoads } = this.data;
    let load = this.loads[vehicle];
    let gain = 0;
    trial.length = 0;
    for (let drops = random.below(cargo[vehicle].length + 2); drops > 0 && cargo[vehicle].length > 0; drops--) {
      const order = random.pick(cargo[vehicle]);
      if (trial.includes(order)) continue;
      trial.push(order);
      load -= quantities[order];
      gain -= values[order];
    }
    const [smallest, largest] = [sortedQuantities[0], sortedQuantities[sortedQuantities.length - 1]];
    for (let draws = 0; draws < MOST_DRAWN && cargo[this.unserved].length > 0; draws++) {
      if (load + largest >= minLoads[vehicle] && random.chance(0.5)) break;
      const order = this.drawUnserved(random);
      if (load + quantities[order] + smallest > maxLoads[vehicle] || trial.includes(order)) continue;
      trial.push(order);
      load += quantities[order];
      gain += values[order];
    }
    const from = countBelow(sortedQuantities, minLoads[vehicle] - load);
    if (!(load + sortedQuantities[from] <= maxLoads[vehicle])) return -Infinity;
    const to = Math.max(from + 1, countBelow(sortedQuantities, maxLoads[vehicle] - load + this.data.quantityGcd / 2));
    const last = this.byQuantity[from + random.below(to - from)];
    if (holderOf[last] === vehicle || trial.includes(last) || load + quantities[last] > maxLoads[vehicle])
      return -Infinity;
    trial.push(last);
    if (holderOf[last] === this.unserved) return gain + values[last];
    return gain + this.roomPrice * quantities[last] - EJECTION_COST * values[last];
  }

  /** Of a few, the one that is worth more than its room by more. */
  private drawUnserved(random: Random): number {
    const { quantities, values } = this.data;
    const orders = this.cargo[this.unserved];
    const surplusOf = (order: number): number => values[order] - this.roomPrice * quantities[order];
    let best = random.pick(orders);
    for (let draws = this.roomPrice > 0 ? FURTHER_DRAWS : 0; draws > 0; draws--) {
      const other = random.pick(orders);
      if (surplusOf(other) > surplusOf(best)) best = other;
    }
    return best;
  }

  private send(order: number, target: number): void {
    this.trail.push(order, this.holderOf[order]);
    this.transfer(order, target);
  }
}
