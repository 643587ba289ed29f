import { geometricDecay } from "../../components/cooling.js";
import type { Search } from "../../search/solver.js";
import type { ArcCost } from "../matrix.js";

/** More rounds tighten the bound by ever less. */
const MOST_ROUNDS = 400;
/** The first and the last change in a penalty, in mean edges of the first tree. */
const [FIRST_STEP, LAST_STEP] = [0.6, 0.004];
/** The share of the last direction that the next keeps, which damps the zigzag (Volgenant and Jonker, 1982). */
const MOMENTUM = 0.4;

/**
 * What no tour through all nodes beats (Held and Karp, 1970): a spanning tree with one more edge, under penalties that
 * push each node's degree towards 2. An edge costs the cheaper of its two arcs. Infinite when there is no tour.
 *
 * It spends an iteration on each tree, and keeps a copy of the matrix. The result is lowered by the most that
 * rounding can have added, and is not rounded up.
 */
export async function oneTreeBound(
  nodeCount: number,
  cost: ArcCost,
  search: Pick<Search<unknown>, "next" | "withinTimeLimit" | "progress">,
): Promise<number> {
  if (nodeCount < 3) return nodeCount < 2 ? 0 : cost(0, 1) + cost(1, 0);
  const tree = new OneTree(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (search.progress() >= 1 || !(await search.withinTimeLimit())) return 0;
    tree.setEdges(node, cost);
  }
  let bound = tree.span();
  const meanEdge = (bound || 1) / nodeCount;
  const [directions, startedAt] = [new Float64Array(nodeCount), search.progress()];
  for (let round = 0; round < MOST_ROUNDS && bound < Infinity && !tree.isTour() && (await search.next()); round++) {
    const progress = Math.max(round / MOST_ROUNDS, (search.progress() - startedAt) / (1 - startedAt) || 0);
    const step = meanEdge * geometricDecay(FIRST_STEP, LAST_STEP, progress);
    for (let node = 0; node < nodeCount; node++) {
      directions[node] = MOMENTUM * directions[node] + (1 - MOMENTUM) * Math.min(2, tree.degrees[node] - 2);
      tree.penalties[node] += step * directions[node];
    }
    bound = Math.max(bound, tree.span());
  }
  return bound;
}

class OneTree {
  readonly penalties: Float64Array;
  readonly degrees: Int32Array;
  private readonly edges: Float64Array;
  private readonly outside: Int32Array;
  private readonly cheapest: Float64Array;
  private readonly parents: Int32Array;

  constructor(private readonly size: number) {
    this.penalties = new Float64Array(size);
    this.degrees = new Int32Array(size);
    this.edges = new Float64Array(size * size);
    this.outside = new Int32Array(size);
    this.cheapest = new Float64Array(size);
    this.parents = new Int32Array(size);
  }

  /** Sets the edges between `node` and those before it. */
  setEdges(node: number, cost: ArcCost): void {
    for (let other = 0; other < node; other++) {
      const edge = Math.min(cost(node, other), cost(other, node));
      this.edges[node * this.size + other] = edge;
      this.edges[other * this.size + node] = edge;
    }
  }

  isTour(): boolean {
    return this.degrees.every((degree) => degree === 2);
  }

  /** Spans the nodes from 1 on by Prim's method, joins node 0 by its two cheapest edges, and returns the bound. */
  span(): number {
    const { size, penalties, degrees, outside, cheapest, parents } = this;
    degrees.fill(0);
    cheapest.fill(Infinity);
    for (let node = 2; node < size; node++) outside[node - 2] = node;
    let total = 0;
    for (let outsideCount = size - 2, joined = 1; outsideCount > 0; ) {
      const place = this.relax(joined, outsideCount);
      joined = outside[place];
      outside.copyWithin(place, place + 1, outsideCount--);
      total += this.join(joined, parents[joined], cheapest[joined]);
    }
    for (let edge = 0, taken = 0; edge < 2; edge++) {
      let [nearest, lowest] = [0, Infinity];
      for (let node = 1; node < size; node++) {
        const cost = this.edges[node] + penalties[node];
        if (node !== taken && cost < lowest) [nearest, lowest] = [node, cost];
      }
      total += this.join(0, nearest, lowest + penalties[0]);
      taken = nearest;
    }
    if (total === Infinity) return total;
    // The penalties cancel, so the error goes by their sizes and not by the result, which may be 0.
    let magnitude = 0;
    for (let node = 0; node < size; node++) {
      total -= 2 * penalties[node];
      magnitude += (2 * degrees[node] + 4) * Math.abs(penalties[node]);
    }
    return total - (size + 4) * Number.EPSILON * (Math.abs(total) + magnitude);
  }

  private join(node: number, other: number, cost: number): number {
    this.degrees[node]++;
    this.degrees[other]++;
    return cost;
  }

  /** Tries the edges from `joined` to the nodes outside the tree, and returns the place of the nearest of those. */
  private relax(joined: number, outsideCount: number): number {
    const { edges, penalties, outside, cheapest, parents } = this;
    const row = joined * this.size;
    const penalty = penalties[joined];
    let nearest = 0;
    let lowest = Infinity;
    for (let place = 0; place < outsideCount; place++) {
      const node = outside[place];
      const cost = edges[row + node] + penalty + penalties[node];
      if (cost < cheapest[node]) {
        cheapest[node] = cost;
        parents[node] = joined;
      }
      if (cheapest[node] < lowest) {
        lowest = cheapest[node];
        nearest = place;
      }
    }
    return nearest;
  }
}
