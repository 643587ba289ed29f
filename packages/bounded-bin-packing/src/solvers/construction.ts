import { type CandidateList, type Construction, exceeds, sumOf } from "@opt/core";
import type { Solution } from "../types.js";
import { Filler } from "./filler.js";
import { type Depot, totalOf } from "./prepare.js";

/** More options let the ants stray further from the greedy order, and make each step slower. */
const OPTIONS_PER_STEP = 6;
/** The room that is left for closing a vehicle, in average orders. More makes it easier to hit narrow limits. */
const CLOSING_ROOM = 2;
/** The orders that a vehicle is closed from, and how many are looked at to find them. */
const [CLOSING_CANDIDATES, CLOSING_SCAN] = [64, 2000];
/** Among orders far below the average, the closing room is only this many of them: the candidates must fill it. */
const CLOSING_ORDERS = 16;
const CLOSE = -1;

/** Loads one vehicle after another with the densest orders, and closes each with a few that bring it within its limits. */
export class VehicleByVehicle implements Construction<Solution> {
  readonly componentCount: number;
  private readonly filler = new Filler();
  private readonly closingRoom: number;
  private cargo: number[][] = [];
  /** The densest is last. */
  private waiting: number[] = [];
  /** The place in the fleet of the vehicle that is being loaded. */
  private turn = 0;
  private load = 0;
  private limit = 0;
  /** The quantity that is on no closed vehicle, less the minimum loads of the later vehicles. */
  private spare = 0;

  constructor(private readonly depot: Depot) {
    this.componentCount = depot.quantities.length * depot.minLoads.length;
    this.closingRoom = (CLOSING_ROOM * sumOf(depot.usualQuantities)) / Math.max(1, depot.usualQuantities.length);
  }

  restart(): void {
    this.startFrom([]);
  }

  /** The solution that keeps `assignments` where it can, and takes the first option at each step. */
  complete(assignments: Solution["assignments"]): Solution {
    for (this.startFrom(assignments); this.turn < this.depot.fleet.length; ) {
      const densest = this.waiting.at(-1);
      this.take(densest !== undefined && this.leavesRoom(densest) ? densest : CLOSE);
    }
    return this.solution();
  }

  listOptions(options: CandidateList): void {
    const { waiting, depot } = this;
    if (this.turn === depot.fleet.length) return;
    for (let rank = 1; rank <= Math.min(OPTIONS_PER_STEP, waiting.length); rank++) {
      const order = waiting[waiting.length - rank];
      if (this.leavesRoom(order)) options.add(order, 1 / rank, this.keyOf(order, depot.fleet[this.turn]));
    }
    if (options.count === 0) options.add(CLOSE, 1, 0);
  }

  take(choice: number): void {
    if (choice === CLOSE) this.close();
    else this.put(choice);
  }

  solution(): Solution {
    return { assignments: this.cargo.flatMap((orders, vehicle) => orders.map((order) => ({ order, vehicle }))) };
  }

  componentsOf({ assignments }: Solution): number[] {
    return assignments.map(({ order, vehicle }) => this.keyOf(order, vehicle));
  }

  private keyOf(order: number, vehicle: number): number {
    return vehicle * this.depot.quantities.length + order;
  }

  private leavesRoom(order: number): boolean {
    const quantity = this.depot.quantities[order];
    const room = quantity === 0 ? this.closingRoom : Math.min(this.closingRoom, CLOSING_ORDERS * quantity);
    return this.load + quantity + room <= this.limit;
  }

  private startFrom(assignments: Solution["assignments"]): void {
    const { minLoads, densestFirst, fleet, supply } = this.depot;
    const placed = new Set(assignments.map(({ order }) => order));
    this.cargo = Array.from(minLoads, () => []);
    for (const { order, vehicle } of assignments) this.cargo[vehicle].push(order);
    this.waiting = Array.from(densestFirst.filter((order) => !placed.has(order))).reverse();
    this.spare = supply - totalOf(minLoads, fleet);
    this.open(0);
  }

  private open(turn: number): void {
    const { fleet, quantities, minLoads, maxLoads } = this.depot;
    this.turn = turn;
    if (turn === fleet.length) return;
    const vehicle = fleet[turn];
    this.load = totalOf(quantities, this.cargo[vehicle]);
    this.spare += minLoads[vehicle];
    const isEnoughForAll = !exceeds(minLoads[vehicle], this.spare);
    this.limit = isEnoughForAll ? Math.min(maxLoads[vehicle], this.spare) : maxLoads[vehicle];
  }

  private put(order: number): void {
    if (this.waiting.at(-1) === order) this.waiting.pop();
    else this.waiting.splice(this.waiting.lastIndexOf(order), 1);
    this.cargo[this.depot.fleet[this.turn]].push(order);
    this.load += this.depot.quantities[order];
  }

  /** If no orders top the vehicle up, it gives back more and more of its own, and in the end stays empty. */
  private close(): void {
    const { fleet, quantities } = this.depot;
    const cargo = this.cargo[fleet[this.turn]];
    // Orders that close nothing gather among the densest, so a second try samples the whole queue.
    const stride = Math.ceil(this.waiting.length / CLOSING_CANDIDATES) + 1;
    for (let count = 1; !this.topUp(1) && !this.topUp(stride) && cargo.length > 0; count *= 2) {
      for (const order of cargo.splice(-count).reverse()) this.waiting.push(order);
      this.load = totalOf(quantities, cargo);
    }
    this.spare -= this.load;
    this.open(this.turn + 1);
  }

  private topUp(stride: number): boolean {
    const { filler, waiting } = this;
    const { fleet, quantities, values, minLoads } = this.depot;
    filler.count = 0;
    const lastRank = Math.min(CLOSING_SCAN * stride, waiting.length);
    for (let rank = 1; rank <= lastRank && filler.count < CLOSING_CANDIDATES; rank += stride) {
      const order = waiting[waiting.length - rank];
      if (!exceeds(this.load + quantities[order], this.limit)) filler.add(order, quantities[order], values[order]);
    }
    if (!filler.fill(this.load, minLoads[fleet[this.turn]], this.limit)) return false;
    for (let place = 0; place < filler.count; place++) if (filler.isChosen[place]) this.put(filler.orders[place]);
    return true;
  }
}
