import { IndexSet } from "../../structures/index-set.js";
import { type Network, NONE, type Routes, secondCost, travel } from "../network.js";
import { CostEvaluator } from "./cost-evaluator.js";
import { NeighbourLists } from "./neighbour-lists.js";

/**
 * Routes as arrays with running sums, so that the length of any segment, in either direction, is known in constant
 * time. Place 0 holds the depot, and so does the place after the last stop.
 */
export class ArrayRoutes {
  readonly evaluator: CostEvaluator;
  readonly nodes: Int32Array[];
  readonly stopCounts: Int32Array;
  readonly routeOf: Int32Array;
  readonly placeOf: Int32Array;
  /** The route's length up to the end of each stop. */
  readonly forward: Float64Array;
  /** The same, if each arc were travelled the other way. */
  readonly backward: Float64Array;
  /** On leaving each node. */
  readonly loads: Float64Array;
  readonly secondTotals: Float64Array;
  /** The nodes that a route enters by a closed arc. */
  readonly closedArcs: IndexSet;
  private readonly closedAbove: number;
  /** The arc into each stop, and its two costs: looking them up in a large matrix again would miss the cache. */
  private readonly cameFrom: Int32Array;
  private readonly forwardArcs: Float64Array;
  private readonly backwardArcs: Float64Array;

  constructor(readonly network: Network) {
    const { nodeCount, vehicleCount } = network;
    this.evaluator = new CostEvaluator(network, NeighbourLists.of(network).stopLength);
    this.nodes = Array.from({ length: vehicleCount }, (_, route) => Int32Array.of(route, route));
    this.stopCounts = new Int32Array(vehicleCount);
    this.routeOf = Int32Array.from({ length: nodeCount }, (_, node) => node);
    this.placeOf = new Int32Array(nodeCount);
    this.forward = new Float64Array(nodeCount);
    this.backward = new Float64Array(nodeCount);
    this.loads = new Float64Array(nodeCount);
    this.secondTotals = new Float64Array(vehicleCount);
    this.closedArcs = new IndexSet(nodeCount);
    this.closedAbove = NeighbourLists.of(network).closedAbove;
    this.cameFrom = new Int32Array(nodeCount).fill(NONE);
    this.forwardArcs = new Float64Array(nodeCount);
    this.backwardArcs = new Float64Array(nodeCount);
  }

  load(routes: Routes): void {
    while (this.closedArcs.size > 0) this.forget(this.closedArcs.members[0]);
    for (const [route, stops] of routes.entries())
      this.replace(route, 0, this.stopCounts[route] + 1, stops, stops.length);
    this.evaluator.update();
  }

  routes(): number[][] {
    return this.nodes.map((nodes, route) => {
      const stops: number[] = [];
      for (let place = 1; place <= this.stopCounts[route]; place++) stops.push(nodes[place]);
      return stops;
    });
  }

  /** To be called for a stop that leaves the routes. */
  forget(stop: number): void {
    this.closedArcs.delete(stop);
    this.cameFrom[stop] = NONE;
  }

  /** The node before this one on its route. */
  before(node: number): number {
    const route = this.routeOf[node];
    return this.nodes[route][node === route ? this.stopCounts[route] : this.placeOf[node] - 1];
  }

  /** Puts the first `count` of `stops` between the places `headEnd` and `tailStart`. Then `update` the evaluator. */
  replace(route: number, headEnd: number, tailStart: number, stops: ArrayLike<number>, count: number): void {
    const tailEnd = this.stopCounts[route] + 2;
    const size = headEnd + 1 + count + tailEnd - tailStart;
    if (size > this.nodes[route].length) {
      const larger = new Int32Array(2 * size);
      larger.set(this.nodes[route]);
      this.nodes[route] = larger;
    }
    const nodes = this.nodes[route];
    if (size !== tailEnd) nodes.copyWithin(headEnd + 1 + count, tailStart, tailEnd);
    for (let index = 0; index < count; index++) nodes[headEnd + 1 + index] = stops[index];
    this.stopCounts[route] = size - 2;
    this.sumUp(route, headEnd + 1);
  }

  /** The arc's cost. It is noted if it is closed. */
  private enter(from: number, to: number): number {
    const cost = travel(this.network, from, to);
    if (cost > this.closedAbove) this.closedArcs.add(to);
    else if (this.closedArcs.size > 0) this.closedArcs.delete(to);
    return cost;
  }

  private sumUp(route: number, firstPlace: number): void {
    const { network, forward, backward, loads, cameFrom, forwardArcs, backwardArcs } = this;
    const nodes = this.nodes[route];
    const stopCount = this.stopCounts[route];
    for (let place = firstPlace; place <= stopCount; place++) {
      const from = nodes[place - 1];
      const stop = nodes[place];
      if (cameFrom[stop] !== from) {
        cameFrom[stop] = from;
        forwardArcs[stop] = this.enter(from, stop) + network.services[stop];
        backwardArcs[stop] = travel(network, stop, from) + network.services[stop];
      }
      this.routeOf[stop] = route;
      this.placeOf[stop] = place;
      forward[stop] = forward[from] + forwardArcs[stop];
      backward[stop] = backward[from] + backwardArcs[stop];
      loads[stop] = loads[from] + network.loadChanges[stop];
    }
    this.evaluator.setLength(route, forward[nodes[stopCount]] + this.enter(nodes[stopCount], route));
    if (network.secondCosts === undefined) return;
    let secondTotal = 0;
    for (let place = 0; place <= stopCount; place++) secondTotal += secondCost(network, nodes[place], nodes[place + 1]);
    this.secondTotals[route] = secondTotal;
  }
}
