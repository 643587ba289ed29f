import { Neighbours, travel } from "@opt/core/routing";
import { DOOR, type Warehouse } from "./prepare.js";

/** Each shelf's edges that are looked at. More let a remote shelf's toll fall further, and slow each round. */
const EDGES_PER_SHELF = 24;
/** The share of the last direction that the next keeps, which damps the zigzag. */
const MOMENTUM = 0.7;
/** The share of its mean square that an excess keeps. Dividing by its root lets slight and gross breaches move alike. */
const MEMORY = 0.9;

/** A shelf has many fees and one toll, so each fee takes only this share of a step. */
const FEE_STEP = 0.4;

/** Lagrange multipliers of one kind of constraint, with how far the last relaxed solution broke each. */
class Multipliers {
  readonly values: Float64Array;
  readonly excesses: Float64Array;
  readonly floors: Float64Array;
  private readonly directions: Float64Array;
  private readonly meanSquares: Float64Array;

  constructor(count: number) {
    this.values = new Float64Array(count);
    this.excesses = new Float64Array(count);
    this.floors = new Float64Array(count);
    this.directions = new Float64Array(count);
    this.meanSquares = new Float64Array(count);
  }

  step(size: number): void {
    const { values, excesses, floors, directions, meanSquares } = this;
    for (let index = 0; index < values.length; index++) {
      if (excesses[index] <= 0 && values[index] === floors[index]) continue;
      meanSquares[index] = MEMORY * meanSquares[index] + (1 - MEMORY) * excesses[index] ** 2;
      if (meanSquares[index] === 0) continue;
      directions[index] = MOMENTUM * directions[index] + (1 - MOMENTUM) * excesses[index];
      values[index] = Math.max(
        floors[index],
        values[index] + (size * directions[index]) / Math.sqrt(meanSquares[index]),
      );
    }
  }
}

/**
 * A Lagrangian relaxation after Held and Karp (1970). Without the door a tour is a forest, so the cheapest forest and
 * the cheapest choice of shelves bound it. Three rules that tie the two together are priced instead of kept: a visited
 * shelf has two edges (tolls), an edge ends only at visited shelves (fees), and the order is gathered (prices).
 */
export class PricedForest {
  /** What the prices pay for each shelf's stock, and for the whole order. */
  readonly prizes: Float64Array;
  orderValue = 0;
  /** The size of the terms that cancel in the last bound. */
  magnitude = 0;
  private readonly tolls: Multipliers;
  private readonly fees: Multipliers;
  private readonly prices: Multipliers;
  /** Scales each product's row so that a step in its price moves the prizes about as far as one in a toll. */
  private readonly units: Float64Array;
  /** The two ends of each edge, side by side, as `fees` has them. */
  private readonly ends: number[] = [];
  private readonly lengths: number[] = [];
  private readonly neighbours: Neighbours;
  private readonly listed = new Set<number>();
  private readonly visitCosts: Float64Array;
  private readonly roots: Int32Array;

  constructor(private readonly warehouse: Warehouse) {
    const { nodeCount, productCount, stock } = warehouse;
    this.neighbours = new Neighbours(nodeCount, EDGES_PER_SHELF, (shelf, other) =>
      other === DOOR ? Infinity : this.edgeLength(shelf, other),
    );
    this.tolls = new Multipliers(nodeCount);
    this.fees = new Multipliers(2 * nodeCount * EDGES_PER_SHELF);
    this.prices = new Multipliers(productCount);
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

  /** Every shelf must be listed before `solve`. Its toll gets a floor under which an unlisted edge could pay. */
  listEdges(shelf: number): void {
    const { neighbours } = this;
    const { nodeCount } = this.warehouse;
    let length = 0;
    for (let rank = 0; rank < neighbours.countOf(shelf); rank++) {
      const other = neighbours.nodes[neighbours.startOf(shelf) + rank];
      length = this.edgeLength(shelf, other);
      if (this.listed.has(other * nodeCount + shelf)) continue;
      this.listed.add(shelf * nodeCount + other);
      this.ends.push(shelf, other);
      this.lengths.push(length);
    }
    this.tolls.floors[shelf] = neighbours.countOf(shelf) < EDGES_PER_SHELF ? -Infinity : -length / 2;
  }

  /** The bound at the present multipliers. */
  solve(): number {
    const visits = this.chooseShelves();
    return this.orderValue + visits + this.chooseForest() + this.joinDoor(true) + this.joinDoor(false);
  }

  /** A subgradient step, of about `size` in distance. */
  step(size: number): void {
    this.tolls.step(size);
    this.fees.step(FEE_STEP * size);
    this.prices.step(size);
  }

  private chooseShelves(): number {
    const { tolls, fees, prices, units, prizes, visitCosts, ends } = this;
    const { nodeCount, productCount, stock, needs } = this.warehouse;
    const perUnit = prices.values.map((price, product) => price * units[product]);
    this.orderValue = needs.reduce((total, need, product) => total + need * perUnit[product], 0);
    prices.excesses.set(needs.map((need, product) => need * units[product]));
    visitCosts.fill(0);
    for (let end = 0; end < ends.length; end++) visitCosts[ends[end]] -= fees.values[end];
    let total = 0;
    this.magnitude = this.orderValue;
    for (let shelf = 1; shelf < nodeCount; shelf++) {
      const row = shelf * productCount;
      let prize = 0;
      for (let product = 0; product < productCount; product++) prize += perUnit[product] * stock[row + product];
      prizes[shelf] = prize;
      // So far the cost of a visit holds only its fees. Fees and tolls come back on the edges.
      this.magnitude += prize - 2 * visitCosts[shelf] + 4 * Math.abs(tolls.values[shelf]);
      visitCosts[shelf] -= prize + 2 * tolls.values[shelf];
      tolls.excesses[shelf] = visitCosts[shelf] < 0 ? -2 : 0;
      if (visitCosts[shelf] >= 0) continue;
      total += visitCosts[shelf];
      for (let product = 0; product < productCount; product++)
        prices.excesses[product] -= units[product] * stock[row + product];
    }
    for (let end = 0; end < ends.length; end++) fees.excesses[end] = visitCosts[ends[end]] < 0 ? -1 : 0;
    return total;
  }

  /** Kruskal's method, on the edges that cost less than nothing. */
  private chooseForest(): number {
    const { tolls, fees, ends, lengths, roots } = this;
    const paying: { end: number; cost: number }[] = [];
    for (let end = 0; end < ends.length; end += 2) {
      const charges = tolls.values[ends[end]] + tolls.values[ends[end + 1]] + fees.values[end] + fees.values[end + 1];
      if (lengths[end >> 1] + charges < 0) paying.push({ end, cost: lengths[end >> 1] + charges });
    }
    for (let shelf = 0; shelf < roots.length; shelf++) roots[shelf] = shelf;
    let total = 0;
    for (const { end, cost } of paying.sort((first, second) => first.cost - second.cost)) {
      const root = this.rootOf(ends[end]);
      const otherRoot = this.rootOf(ends[end + 1]);
      if (root === otherRoot) continue;
      roots[root] = otherRoot;
      total += cost;
      for (let side = end; side <= end + 1; side++) {
        tolls.excesses[ends[side]]++;
        fees.excesses[side]++;
      }
    }
    return total;
  }

  private joinDoor(isLeaving: boolean): number {
    const { warehouse, tolls } = this;
    let [nearest, lowest] = [DOOR, Infinity];
    for (const shelf of warehouse.jobs) {
      const cost = (isLeaving ? travel(warehouse, DOOR, shelf) : travel(warehouse, shelf, DOOR)) + tolls.values[shelf];
      if (cost < lowest) [nearest, lowest] = [shelf, cost];
    }
    tolls.excesses[nearest]++;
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
    return Math.min(travel(this.warehouse, shelf, other), travel(this.warehouse, other, shelf));
  }
}
