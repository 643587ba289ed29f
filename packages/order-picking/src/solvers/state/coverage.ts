import { IndexSet } from "@opt/core";
import { DOOR, type ProblemData } from "../prepare.js";

/** Shortfalls of decimals are summed afresh after this many exchanges, long before their error nears the tolerance. */
const EXCHANGES_PER_RECOUNT = 1024;
/** The signs by which a shelf changes the shortfalls. */
export const [ENTERING, LEAVING] = [-1, 1];

/** Which shelves are visited, and how much of the order they leave. `weights` are per unit of each product. */
export class Coverage {
  readonly isVisited: Uint8Array;
  /** What is still to be gathered of each product: negative where there is some to spare. */
  readonly shortfalls: Float64Array;
  readonly short: IndexSet;
  private exchanges = 0;

  constructor(private readonly data: ProblemData) {
    this.isVisited = new Uint8Array(data.nodeCount);
    this.shortfalls = new Float64Array(data.productCount);
    this.short = new IndexSet(data.productCount);
    this.load([]);
  }

  load(shelves: Iterable<number>): void {
    this.isVisited.fill(0);
    this.shortfalls.set(this.data.needs);
    this.short.clear();
    for (const [product, need] of this.shortfalls.entries()) if (need > 0) this.short.add(product);
    for (const shelf of shelves) this.update(shelf, DOOR);
    this.exchanges = 0;
  }

  isComplete(): boolean {
    return this.short.size === 0;
  }

  /** Either shelf may be the door. */
  exchange(entering: number, leaving: number): void {
    this.update(entering, leaving);
    const { hasWholeAmounts, jobs } = this.data;
    if (!hasWholeAmounts && ++this.exchanges === EXCHANGES_PER_RECOUNT) this.recount(jobs);
  }

  private recount(shelves: Int32Array): void {
    this.load(shelves.filter((shelf) => this.isVisited[shelf]));
  }

  private update(entering: number, leaving: number): void {
    this.isVisited[leaving] = 0;
    this.isVisited[entering] = entering === DOOR ? 0 : 1;
    this.shift(entering, ENTERING);
    this.shift(leaving, LEAVING);
  }

  private shift(shelf: number, sign: number): void {
    const { shortfalls, short } = this;
    const { starts, products, amounts } = this.data.holdings;
    for (let entry = starts[shelf], end = starts[shelf + 1]; entry < end; entry++) {
      const product = products[entry];
      const before = shortfalls[product];
      const after = before + sign * amounts[entry];
      shortfalls[product] = after;
      if (before > 0 === after > 0) continue;
      if (after > 0) short.add(product);
      else short.delete(product);
    }
  }

  /** The penalty for all that is short. */
  penalty(weights: Float64Array): number {
    const { members, size } = this.short;
    let penalty = 0;
    for (let index = 0; index < size; index++) penalty += weights[members[index]] * this.shortfalls[members[index]];
    return penalty;
  }

  /** The penalty for the shortfall that the shelf would cover. */
  gainOf(shelf: number, weights: Float64Array): number {
    const { stock, productCount } = this.data;
    const { members, size } = this.short;
    let gain = 0;
    for (let index = 0; index < size; index++) {
      const product = members[index];
      const amount = stock[shelf * productCount + product];
      if (amount > 0) gain += weights[product] * Math.min(amount, this.shortfalls[product]);
    }
    return gain;
  }

  /** The penalty after an exchange: infinite as soon as it passes `limit`. */
  penaltyAfter(entering: number, leaving: number, weights: Float64Array, limit: number): number {
    const { shortfalls, short } = this;
    const { stock, productCount } = this.data;
    const { starts, products, amounts } = this.data.holdings;
    let penalty = 0;
    for (let entry = starts[leaving], end = starts[leaving + 1]; entry < end; entry++) {
      const product = products[entry];
      const after = shortfalls[product] - stock[entering * productCount + product] + amounts[entry];
      if (after <= 0) continue;
      penalty += weights[product] * after;
      if (penalty > limit) return Infinity;
    }
    for (let index = 0; index < short.size; index++) {
      const product = short.members[index];
      if (stock[leaving * productCount + product] > 0) continue;
      penalty += weights[product] * Math.max(0, shortfalls[product] - stock[entering * productCount + product]);
    }
    return penalty > limit ? Infinity : penalty;
  }
}

/** Then it is the travelling salesman's problem. */
export function needsEveryShelf(data: ProblemData): boolean {
  const coverage = new Coverage(data);
  coverage.load(data.jobs);
  const unitWeights = new Float64Array(data.productCount).fill(1);
  return data.jobs.every((shelf) => coverage.penaltyAfter(DOOR, shelf, unitWeights, 0) > 0);
}
