import type { IndexSet } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { ProblemData } from "../prepare.js";

/** A path goes on to one of so many neighbours. More let it cross wider gaps, more slowly. */
const NEIGHBOURS_TRIED = 20;
/** A shelf's number and its rank along the path are sorted as one integer, with the number in the low bits. */
const SHELF_BITS = 14;
const RANKS = 2 ** (30 - SHELF_BITS);

/**
 * The path between two points with the least length less prizes, among those that lead ever on from the one towards the
 * other. Their arcs form an acyclic graph, so one pass of dynamic programming finds it.
 */
export class MonotonePaths {
  /** The shelves of the last path, from its end to its start. */
  readonly shelves: number[] = [];
  private readonly successors: Neighbours;
  private readonly prizes: Float64Array;
  private readonly weights: Float64Array;
  private readonly costs: Float64Array;
  private readonly parents: Int32Array;
  private readonly order: Int32Array;
  private readonly isAhead: Uint8Array;

  constructor(private readonly data: ProblemData) {
    const { nodeCount, productCount } = data;
    this.successors = NeighbourLists.of(data).successors;
    this.prizes = new Float64Array(nodeCount);
    this.weights = new Float64Array(productCount);
    this.costs = new Float64Array(nodeCount);
    this.parents = new Int32Array(nodeCount);
    this.order = new Int32Array(nodeCount);
    this.isAhead = new Uint8Array(nodeCount);
  }

  setWeights(perUnit: Float64Array): void {
    this.weights.set(perUnit);
    this.prizes.fill(-1);
  }

  /** What the shelf's stock is worth at the weights. */
  prizeOf(shelf: number): number {
    if (this.prizes[shelf] >= 0) return this.prizes[shelf];
    const { starts, products, amounts } = this.data.holdings;
    let prize = 0;
    for (let entry = starts[shelf], end = starts[shelf + 1]; entry < end; entry++)
      prize += this.weights[products[entry]] * amounts[entry];
    this.prizes[shelf] = prize;
    return prize;
  }

  /** Returns its length less its prizes. It passes no `taken` shelf, nor one that alone makes it longer than `reach`. */
  find(tail: number, head: number, reach: number, taken: IndexSet): number {
    const { data, successors, costs, parents, isAhead, shelves } = this;
    const order = this.sortBetween(tail, head, reach, taken);
    let least = travel(data, tail, head);
    let last = tail;
    for (let index = 0; index < order.length; index++) {
      const shelf = order[index] & ((1 << SHELF_BITS) - 1);
      isAhead[shelf] = 0;
      const cost = costs[shelf] - this.prizeOf(shelf);
      if (cost + travel(data, shelf, head) < least) {
        least = cost + travel(data, shelf, head);
        last = shelf;
      }
      for (let entry = successors.startOf(shelf), end = entry + NEIGHBOURS_TRIED; entry < end; entry++) {
        const next = successors.nodes[entry];
        if (!isAhead[next] || cost + travel(data, shelf, next) >= costs[next]) continue;
        costs[next] = cost + travel(data, shelf, next);
        parents[next] = shelf;
      }
    }
    shelves.length = 0;
    for (let shelf = last; shelf !== tail; shelf = parents[shelf]) shelves.push(shelf);
    return least;
  }

  /** By how much nearer they are to the head than to the tail. Each starts with the direct arc from the tail. */
  private sortBetween(tail: number, head: number, reach: number, taken: IndexSet): Int32Array {
    const { data, costs, parents, order, isAhead } = this;
    let count = 0;
    for (let shelf = 1; shelf < data.nodeCount; shelf++) {
      const fromTail = travel(data, tail, shelf);
      const fromHead = travel(data, head, shelf);
      if (fromTail + fromHead > reach || taken.has(shelf)) continue;
      isAhead[shelf] = 1;
      costs[shelf] = fromTail;
      parents[shelf] = tail;
      order[count++] = (((RANKS * (fromTail - fromHead)) / reach) << SHELF_BITS) | shelf;
    }
    return order.subarray(0, count).sort();
  }
}
