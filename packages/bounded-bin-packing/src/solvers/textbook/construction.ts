import { type CandidateList, type Construction, exceeds, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { type ProblemData, totalOf } from "../prepare.js";
import { KnapsackSearch } from "./knapsack-search.js";

/** More candidates let the ants depart further from the greedy order, and make each step slower. */
const CANDIDATES_PER_STEP = 6;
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
  private readonly knapsack = new KnapsackSearch();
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

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.quantities.length * data.minLoads.length;
    this.closingRoom = (CLOSING_ROOM * sumOf(data.usualQuantities)) / Math.max(1, data.usualQuantities.length);
  }

  restart(): void {
    this.startFrom([]);
  }

  /** The solution that keeps `assignments` where it can, and takes the first candidate at each step. */
  complete(assignments: Solution["assignments"]): Solution {
    for (this.startFrom(assignments); this.turn < this.data.fleet.length; ) {
      const densest = this.waiting.at(-1);
      this.take(densest !== undefined && this.leavesRoom(densest) ? densest : CLOSE);
    }
    return this.solution();
  }

  listOptions(candidates: CandidateList): void {
    const { waiting, data } = this;
    if (this.turn === data.fleet.length) return;
    for (let rank = 1; rank <= Math.min(CANDIDATES_PER_STEP, waiting.length); rank++) {
      const order = waiting[waiting.length - rank];
      if (this.leavesRoom(order)) candidates.add(order, 1 / rank, this.componentOf(order, data.fleet[this.turn]));
    }
    if (candidates.count === 0) candidates.add(CLOSE, 1, 0);
  }

  take(choice: number): void {
    if (choice === CLOSE) this.close();
    else this.put(choice);
  }

  solution(): Solution {
    return { assignments: this.cargo.flatMap((orders, vehicle) => orders.map((order) => ({ order, vehicle }))) };
  }

  componentsOf({ assignments }: Solution): number[] {
    return assignments.map(({ order, vehicle }) => this.componentOf(order, vehicle));
  }

  private componentOf(order: number, vehicle: number): number {
    return vehicle * this.data.quantities.length + order;
  }

  private leavesRoom(order: number): boolean {
    const quantity = this.data.quantities[order];
    const room = quantity === 0 ? this.closingRoom : Math.min(this.closingRoom, CLOSING_ORDERS * quantity);
    return this.load + quantity + room <= this.limit;
  }

  private startFrom(assignments: Solution["assignments"]): void {
    const { minLoads, densestFirst, fleet, supply } = this.data;
    const placed = new Set(assignments.map(({ order }) => order));
    this.cargo = Array.from(minLoads, () => []);
    for (const { order, vehicle } of assignments) this.cargo[vehicle].push(order);
    this.waiting = Array.from(densestFirst.filter((order) => !placed.has(order))).reverse();
    this.spare = supply - totalOf(minLoads, fleet);
    this.open(0);
  }

  private open(turn: number): void {
    const { fleet, quantities, minLoads, maxLoads } = this.data;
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
    this.cargo[this.data.fleet[this.turn]].push(order);
    this.load += this.data.quantities[order];
  }

  /** If no orders top the vehicle up, it gives back more and more of its own, and in the end stays empty. */
  private close(): void {
    const { fleet, quantities } = this.data;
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
    const { knapsack, waiting } = this;
    const { fleet, quantities, values, minLoads } = this.data;
    knapsack.count = 0;
    const lastRank = Math.min(CLOSING_SCAN * stride, waiting.length);
    for (let rank = 1; rank <= lastRank && knapsack.count < CLOSING_CANDIDATES; rank += stride) {
      const order = waiting[waiting.length - rank];
      if (!exceeds(this.load + quantities[order], this.limit)) knapsack.add(order, quantities[order], values[order]);
    }
    if (!knapsack.fill(this.load, minLoads[fleet[this.turn]], this.limit)) return false;
    for (let place = 0; place < knapsack.count; place++) if (knapsack.isChosen[place]) this.put(knapsack.orders[place]);
    return true;
  }
}
