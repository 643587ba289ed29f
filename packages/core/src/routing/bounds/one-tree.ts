import { Multipliers, type Relaxation, subgradientMethod } from "../../components/multipliers.js";
import { type TimeLimit, withCurrentNames } from "../../search/released-names.js";
import type { Search } from "../../search/solver.js";
import type { ArcCost } from "../matrix.js";

/** More rounds tighten the bound by ever less. The steps are in mean edges of the first tree. */
const STEP_SIZES = { rounds: 400, firstStep: 0.6, lastStep: 0.004 };
const MOMENTUM = 0.4;
/** A node of a far higher degree would overshoot, so its subgradient is cut off here. */
const LARGEST_SUBGRADIENT = 2;

/**
 * What no tour through all nodes beats (Held and Karp, 1970): a spanning tree with one more edge, under multipliers
 * that push each node's degree towards 2. An edge costs the cheaper of its two arcs. Infinite when there is no tour.
 *
 * It spends an iteration on each tree, and keeps a copy of the matrix. The result is lowered by the most that
 * rounding can have added, and is not rounded up.
 */
export async function oneTreeBound(
  nodeCount: number,
  cost: ArcCost,
  search: Pick<Search<unknown>, "next" | "progress"> & TimeLimit,
): Promise<number> {
  if (nodeCount < 3) return nodeCount < 2 ? 0 : cost(0, 1) + cost(1, 0);
  const [tree, clock] = [new OneTree(nodeCount), withCurrentNames(search)];
  for (let node = 0; node < nodeCount; node++) {
    if (search.progress() >= 1 || !(await clock.withinTimeLimit())) return 0;
    tree.setEdges(node, cost);
  }
  if (tree.solve()) await subgradientMethod(tree, search, STEP_SIZES);
  return tree.bound;
}

class OneTree implements Relaxation {
  bound = -Infinity;
  private meanEdge = 0;
  private readonly multipliers: Multipliers;
  private readonly degrees: Int32Array;
  private readonly edges: Float64Array;
  private readonly outside: Int32Array;
  private readonly cheapest: Float64Array;
  private readonly parents: Int32Array;

  constructor(private readonly size: number) {
    this.multipliers = new Multipliers(size, { momentum: MOMENTUM, min: -Infinity });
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

  solve(): boolean {
    const { degrees, multipliers } = this;
    this.bound = Math.max(this.bound, this.span());
    this.meanEdge ||= (this.bound || 1) / this.size;
    for (let node = 0; node < this.size; node++)
      multipliers.subgradient[node] = Math.min(LARGEST_SUBGRADIENT, degrees[node] - 2);
    return this.bound < Infinity && degrees.some((degree) => degree !== 2);
  }

  step(size: number): void {
    this.multipliers.step(size * this.meanEdge);
  }

  /** Spans the nodes from 1 on by Prim's method, joins node 0 by its two cheapest edges, and returns the bound. */
  private span(): number {
    const { size, degrees, outside, cheapest, parents } = this;
    const multipliers = this.multipliers.values;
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
        const cost = this.edges[node] + multipliers[node];
        if (node !== taken && cost < lowest) [nearest, lowest] = [node, cost];
      }
      total += this.join(0, nearest, lowest + multipliers[0]);
      taken = nearest;
    }
    if (total === Infinity) return total;
    // The multipliers cancel, so the error goes by their sizes and not by the result, which may be 0.
    let magnitude = 0;
    for (let node = 0; node < size; node++) {
      total -= 2 * multipliers[node];
      magnitude += (2 * degrees[node] + 4) * Math.abs(multipliers[node]);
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
    const { edges, outside, cheapest, parents } = this;
    const multipliers = this.multipliers.values;
    const row = joined * this.size;
    const ofJoined = multipliers[joined];
    let nearest = 0;
    let lowest = Infinity;
    for (let place = 0; place < outsideCount; place++) {
      const node = outside[place];
      const cost = edges[row + node] + ofJoined + multipliers[node];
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
