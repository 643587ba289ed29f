import { maxOf } from "@opt/core";
import type { SparseVector } from "@opt/core/internal";
import type { Product } from "./graph.js";

/** Up to this size a set has fewer edges inside it than across its border. */
const SMALL_SET = 4;
/** Shares that make up 1 may add up to this little once each is rounded. */
const NEARLY_ONE = 1 - Number.EPSILON;

/** The row `visits · y + perEdge · x(edges) ≥ least`, with the edges across the border of a set, or those inside it. */
export interface Cut {
  readonly set: readonly number[];
  readonly isInside: boolean;
  readonly perEdge: number;
  readonly visits: SparseVector;
  readonly least: number;
}

/** The product is gathered. */
export function demandRow({ amounts, need }: Product): Cut {
  return { set: [], isInside: false, perEdge: 0, visits: amounts, least: need };
}

/** A set without the door is entered and left if its `node` is visited. */
export function subtourCut(set: readonly number[], node: number): Cut {
  if (set.length > SMALL_SET)
    return { set, isInside: false, perEdge: 1, visits: { indices: [node], values: [-2] }, least: 0 };
  const others = set.filter((other) => other !== node);
  return { set, isInside: true, perEdge: -1, visits: { indices: others, values: others.map(() => 1) }, least: 0 };
}

/**
 * A set without the door is entered and left, or else the product is gathered outside it. The most visited shelves there
 * may be taken for granted, and no other then counts for more than the rest of the need, as in a knapsack cover (Carr,
 * Fleischer, Leung and Phillips, 2000). Returns the strongest of these cuts, and the share of it that the shelves meet.
 */
export function coveringCut(
  set: readonly number[],
  { amounts, need, sumError }: Product,
  visits: readonly number[],
): { cut: Cut; met: number } {
  const members = new Set(set);
  const outside = amounts.indices
    .map((node, entry) => ({ node, amount: amounts.values[entry], visit: visits[node] }))
    .filter(({ node }) => !members.has(node))
    .sort((one, other) => other.visit - one.visit);
  const largest = maxOf(amounts.values);
  let best = { granted: 0, rest: need, met: Infinity };
  for (let [granted, rest] = [0, need - sumError]; rest > 0; rest -= outside[granted++]?.amount ?? Infinity) {
    // Shelves are granted only to cap the others, or because they are all there is.
    if (granted > 0 && granted < outside.length && rest > largest) continue;
    let met = 0;
    for (let index = granted; index < outside.length && outside[index].visit > 0; index++)
      met += Math.min(1, outside[index].amount / rest) * outside[index].visit;
    if (met <= best.met) best = { granted, rest, met };
  }
  const counted = outside.slice(best.granted);
  const shares = {
    indices: counted.map(({ node }) => node),
    values: counted.map(({ amount }) => Math.min(1, amount / best.rest)),
  };
  return { cut: { set, isInside: false, perEdge: 1 / 2, visits: shares, least: NEARLY_ONE }, met: best.met };
}
