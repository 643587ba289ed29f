import { exceeds, range } from "@opt/core";
import { emptyVector, NeighbourLists, roadLength, type SparseVector } from "@opt/core/internal";
import { type ArcCost, shortestPaths } from "@opt/core/routing";
import type { ProblemData } from "../../prepare.js";

/** With more points the shortest paths would hold the thread up, and all points are kept. */
const MOST_POINTS_TO_REDUCE = 1500;

/** What a walk within some length can use. Its nodes count from the door's 0. */
export interface PickingGraph {
  /** The point of each node. */
  readonly points: readonly number[];
  /** Then an edge stands for both its arcs. */
  readonly isSymmetric: boolean;
  /** Infinite where no such walk goes. */
  readonly cost: ArcCost;
  readonly products: readonly Product[];
}

/** In a unit that brings the need near 1. */
export interface Product {
  /** By node. */
  readonly amounts: SparseVector;
  readonly need: number;
  /** The most that rounding adds to a sum of amounts up to the need. */
  readonly sumError: number;
}

export function graphWithin(data: ProblemData, longest: number): PickingGraph {
  const { nodeCount, holdings, needs } = data;
  // A symmetric table is its own transpose.
  const isSymmetric = NeighbourLists.of(data).inboundCosts() === data.costs;
  const waysBy = (cost: ArcCost): Float64Array =>
    nodeCount > MOST_POINTS_TO_REDUCE ? new Float64Array(nodeCount) : shortestPaths(nodeCount, cost);
  const waysOut = waysBy((from, to) => roadLength(data, from, to));
  const waysBack = isSymmetric ? waysOut : waysBy((from, to) => roadLength(data, to, from));
  const points = range(nodeCount).filter((point) => !exceeds(waysOut[point] + waysBack[point], longest));

  // A power of two scales without rounding.
  const units = needs.map((need) => 2 ** -Math.round(Math.log2(need)));
  const sumError = data.hasWholeAmounts ? 0 : 2 * nodeCount * Number.EPSILON;
  const products = Array.from(needs, (need, product) => ({
    amounts: emptyVector(),
    need: need * units[product],
    sumError,
  }));
  for (const [node, point] of points.entries()) {
    for (let entry = holdings.starts[point]; entry < holdings.starts[point + 1]; entry++) {
      const product = holdings.products[entry];
      products[product].amounts.indices.push(node);
      products[product].amounts.values.push(holdings.amounts[entry] * units[product]);
    }
  }
  function cost(from: number, to: number): number {
    const length = roadLength(data, points[from], points[to]);
    return from === to || exceeds(waysOut[points[from]] + length + waysBack[points[to]], longest) ? Infinity : length;
  }
  return { points, isSymmetric, cost, products };
}
