import { Multipliers } from "@opt/core/internal";
import { Neighbours, travel } from "@opt/core/routing";
import { DOOR, type ProblemData } from "../prepare.js";

/** Each shelf's edges that are looked at. More let a remote shelf's multiplier fall further, and slow each round. */
const EDGES_PER_SHELF = 24;
/** The three families' violations differ far in size, so their steps are scaled. */
const SETTINGS = { momentum: 0.7, scaling: 0.9, min: 0 };
/** A shelf has many linking constraints and one for its degree, so each of those takes only this share of a step. */
const LINKING_STEP = 0.4;

/**
 * A Lagrangian relaxation after Held and Karp (1970). Without the door a tour is a forest, so the cheapest forest and
 * the cheapest choice of shelves bound it. Three families of constraints that tie the two together are relaxed: a
 * visited shelf has two edges (degree), an edge ends only at visited shelves (linking), and the order is gathered
 * (demand).
 */
export class ForestRelaxation {
  /** What each shelf's stock is worth at the demands' multipliers, and what the whole order is. */
  readonly prizes: Float64Array;
  orderValue = 0;
  /** The size of the terms that cancel in the last bound. */
  magnitude = 0;
  private readonly degree: Multipliers;
  private readonly linking: Multipliers;
  private readonly demand: Multipliers;
  /** Scales each product's row so that a step moves the prizes about as far as it moves a degree's multiplier. */
  private readonly units: Float64Array;
  /** The two ends of each edge, side by side, as `linking` has them. */
  private readonly ends: number[] = [];
  private readonly lengths: number[] = [];
  private readonly neighbours: Neighbours;
  private readonly listed = new Set<number>();
  private readonly visitCosts: Float64Array;
  private readonly roots: Int32Array;

  constructor(private readonly data: ProblemData) {
    const { nodeCount, productCount, stock } = data;
    this.neighbours = new Neighbours(nodeCount, EDGES_PER_SHELF, (shelf, other) =>
      other === DOOR ? Infinity : this.edgeLength(shelf, other),
    );
    this.degree = new Multipliers(nodeCount, SETTINGS);
    this.linking = new Multipliers(2 * nodeCount * EDGES_PER_SHELF, SETTINGS);
    this.demand = new Multipliers(productCount, SETTINGS);
    const squares = new Float64Array(productCount);
    const totals = new Float64Array(productCount);
    for (let index = 0; index < stock.length; index++) {
      totals[index % productCount] += stock[index];
      squares[index % productCount] += stock[index] ** 2;
    }
    this.units = squares.map((square, product) => totals[product] / square / productCount ** 0.75);
    this.prizes = new Float64Array(nodeCount);
    this.visitCosts = new Float64Array(nodeCount);
    this.roots = new Int32Array(nodeCount);
  }

  /** Every shelf must be listed before `solve`. Its multiplier is kept so high that no unlisted edge is negative. */
  listEdges(shelf: number): void {
    const { neighbours } = this;
    const { nodeCount } = this.data;
    let length = 0;
    for (let rank = 0; rank < neighbours.countOf(shelf); rank++) {
      const other = neighbours.nodes[neighbours.startOf(shelf) + rank];
      length = this.edgeLength(shelf, other);
      if (this.listed.has(other * nodeCount + shelf)) continue;
      this.listed.add(shelf * nodeCount + other);
      this.ends.push(shelf, other);
      this.lengths.push(length);
    }
    this.degree.lowerLimits[shelf] = neighbours.countOf(shelf) < EDGES_PER_SHELF ? -Infinity : -length / 2;
  }

  /** The bound at the present multipliers. */
  solve(): number {
    const visits = this.chooseShelves();
    return this.orderValue + visits + this.chooseForest() + this.joinDoor(true) + this.joinDoor(false);
  }

  /** A subgradient step, of about `size` in distance. */
  step(size: number): void {
    this.degree.step(size);
    this.linking.step(LINKING_STEP * size);
    this.demand.step(size);
  }

  private chooseShelves(): number {
    const { degree, linking, demand, units, prizes, visitCosts, ends } = this;
    const { nodeCount, productCount, stock, needs } = this.data;
    const perUnit = demand.values.map((multiplier, product) => multiplier * units[product]);
    this.orderValue = needs.reduce((total, need, product) => total + need * perUnit[product], 0);
    demand.subgradient.set(needs.map((need, product) => need * units[product]));
    visitCosts.fill(0);
    for (let end = 0; end < ends.length; end++) visitCosts[ends[end]] -= linking.values[end];
    let total = 0;
    this.magnitude = this.orderValue;
    for (let shelf = 1; shelf < nodeCount; shelf++) {
      const row = shelf * productCount;
      let prize = 0;
      for (let product = 0; product < productCount; product++) prize += perUnit[product] * stock[row + product];
      prizes[shelf] = prize;
      // So far the cost of a visit holds only its linking multipliers. They and the degree's come back on the edges.
      this.magnitude += prize - 2 * visitCosts[shelf] + 4 * Math.abs(degree.values[shelf]);
      visitCosts[shelf] -= prize + 2 * degree.values[shelf];
      degree.subgradient[shelf] = visitCosts[shelf] < 0 ? -2 : 0;
      if (visitCosts[shelf] >= 0) continue;
      total += visitCosts[shelf];
      for (let product = 0; product < productCount; product++)
        demand.subgradient[product] -= units[product] * stock[row + product];
    }
    for (let end = 0; end < ends.length; end++) linking.subgradient[end] = visitCosts[ends[end]] < 0 ? -1 : 0;
    return total;
  }

  /** Kruskal's method, on the edges that cost less than nothing. */
  private chooseForest(): number {
    const { degree, linking, ends, lengths, roots } = this;
    const negative: { end: number; cost: number }[] = [];
    for (let end = 0; end < ends.length; end += 2) {
      const multipliers =
        degree.values[ends[end]] + degree.values[ends[end + 1]] + linking.values[end] + linking.values[end + 1];
      if (lengths[end >> 1] + multipliers < 0) negative.push({ end, cost: lengths[end >> 1] + multipliers });
    }
    for (let shelf = 0; shelf < roots.length; shelf++) roots[shelf] = shelf;
    let total = 0;
    for (const { end, cost } of negative.sort((first, second) => first.cost - second.cost)) {
      const root = this.rootOf(ends[end]);
      const otherRoot = this.rootOf(ends[end + 1]);
      if (root === otherRoot) continue;
      roots[root] = otherRoot;
      total += cost;
      for (let side = end; side <= end + 1; side++) {
        degree.subgradient[ends[side]]++;
        linking.subgradient[side]++;
      }
    }
    return total;
  }

  private joinDoor(isLeaving: boolean): number {
    const { data, degree } = this;
    let [nearest, lowest] = [DOOR, Infinity];
    for (const shelf of data.jobs) {
      const cost = (isLeaving ? travel(data, DOOR, shelf) : travel(data, shelf, DOOR)) + degree.values[shelf];
      if (cost < lowest) [nearest, lowest] = [shelf, cost];
    }
    degree.subgradient[nearest]++;
    return lowest;
  }

  private rootOf(shelf: number): number {
    const { roots } = this;
    let root = shelf;
    while (roots[root] !== root) {
      roots[root] = roots[roots[root]];
      root = roots[root];
    }
    return root;
  }

  private edgeLength(shelf: number, other: number): number {
    return Math.min(travel(this.data, shelf, other), travel(this.data, other, shelf));
  }
}
