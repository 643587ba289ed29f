import { range } from "../../structures/arrays.js";
import { IndexSet } from "../../structures/index-set.js";
import { limitsLoads, type Network, NONE, type Routes, secondCost, travel } from "../network.js";
import { CostEvaluator } from "./cost-evaluator.js";
import { NeighbourLists } from "./neighbour-lists.js";

/**
 * Routes as circular linked lists, each through its depot, so that a stop goes in or out in constant time. An arc goes
 * by the node that it leaves. The caller keeps the rules, and updates the evaluator.
 */
export class LinkedRoutes {
  readonly evaluator: CostEvaluator;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** `NONE` for a stop that is on no route. */
  readonly routeOf: Int32Array;
  readonly stopCounts: Int32Array;
  readonly arcCosts: Float64Array;
  readonly loads: Float64Array;
  /** The most that the load may be, by the stop and by its vehicle. */
  readonly limits: Float64Array;
  /** The closed arcs that the routes travel. */
  readonly closedArcs: IndexSet;
  private readonly closedAbove: number;
  /** False when no load can reach a limit. The loads then stay zero, which saves the walks that update them. */
  private readonly tracksLoads: boolean;
  secondTotal = 0;

  constructor(readonly network: Network) {
    const { nodeCount, vehicleCount } = network;
    this.evaluator = new CostEvaluator(network, NeighbourLists.of(network).stopLength);
    this.next = new Int32Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
    this.routeOf = new Int32Array(nodeCount);
    this.stopCounts = new Int32Array(vehicleCount);
    this.arcCosts = new Float64Array(nodeCount);
    this.loads = new Float64Array(nodeCount);
    this.limits = new Float64Array(nodeCount);
    this.closedArcs = new IndexSet(nodeCount);
    this.closedAbove = NeighbourLists.of(network).closedAbove;
    this.tracksLoads = limitsLoads(network);
  }

  /** The routes may leave jobs out. */
  load(routes: Routes): void {
    const { network, loads } = this;
    this.routeOf.fill(NONE);
    this.closedArcs.clear();
    this.secondTotal = 0;
    for (const [route, stops] of routes.entries()) {
      let length = 0;
      for (let place = 0, from = route; place <= stops.length; place++) {
        const to = place < stops.length ? stops[place] : route;
        this.routeOf[to] = route;
        this.limits[to] = Math.min(network.loadLimits[to], network.capacities[route]);
        if (this.tracksLoads && to !== route) loads[to] = loads[from] + network.loadChanges[to];
        length += this.connect(from, to) + network.services[to];
        this.secondTotal += secondCost(network, from, to);
        from = to;
      }
      this.stopCounts[route] = stops.length;
      this.evaluator.setLength(route, length);
    }
    this.evaluator.update();
  }

  routes(): number[][] {
    return range(this.network.vehicleCount).map((route) => {
      const stops: number[] = [];
      for (let stop = this.next[route]; stop !== route; stop = this.next[stop]) stops.push(stop);
      return stops;
    });
  }

  /** Puts the job on the arc `after`, and its delivery, if it has one, on `deliveryAfter`, which may be the job. */
  insert(job: number, after: number, deliveryAfter: number): void {
    const delivery = this.network.partners[job];
    const route = this.routeOf[after];
    let extra = this.link(job, after);
    if (delivery !== NONE) {
      extra += this.link(delivery, deliveryAfter);
      this.carry(job, delivery, this.network.loadChanges[job]);
    }
    this.evaluator.setLength(route, this.evaluator.lengths[route] + extra);
  }

  remove(job: number): void {
    const delivery = this.network.partners[job];
    const route = this.routeOf[job];
    let extra = 0;
    if (delivery !== NONE) {
      this.carry(job, delivery, -this.network.loadChanges[job]);
      extra += this.unlink(delivery);
    }
    extra += this.unlink(job);
    this.evaluator.setLength(route, this.evaluator.lengths[route] + extra);
  }

  private link(stop: number, after: number): number {
    const { network } = this;
    const before = this.next[after];
    const route = this.routeOf[after];
    const replaced = this.arcCosts[after];
    this.routeOf[stop] = route;
    this.stopCounts[route]++;
    const extra = this.connect(after, stop) + this.connect(stop, before) + network.services[stop] - replaced;
    this.secondTotal += this.secondDetour(after, stop, before);
    if (network.hasPairs) {
      this.loads[stop] = this.loads[after];
      this.limits[stop] = Math.min(network.loadLimits[stop], network.capacities[route]);
    }
    return extra;
  }

  private unlink(stop: number): number {
    const after = this.previous[stop];
    const before = this.next[stop];
    const replaced = this.arcCosts[after] + this.arcCosts[stop] + this.network.services[stop];
    this.stopCounts[this.routeOf[stop]]--;
    this.routeOf[stop] = NONE;
    if (this.closedArcs.size > 0) this.closedArcs.delete(stop);
    this.secondTotal -= this.secondDetour(after, stop, before);
    return this.connect(after, before) - replaced;
  }

  private connect(from: number, to: number): number {
    this.next[from] = to;
    this.previous[to] = from;
    const cost = travel(this.network, from, to);
    this.arcCosts[from] = cost;
    if (cost > this.closedAbove) this.closedArcs.add(from);
    else if (this.closedArcs.size > 0) this.closedArcs.delete(from);
    return cost;
  }

  private secondDetour(from: number, via: number, to: number): number {
    const { network } = this;
    if (network.secondCosts === undefined) return 0;
    return secondCost(network, from, via) + secondCost(network, via, to) - secondCost(network, from, to);
  }

  private carry(pickup: number, delivery: number, size: number): void {
    if (!this.tracksLoads) return;
    const { loads, next } = this;
    for (let stop = pickup; stop !== delivery; stop = next[stop]) loads[stop] += size;
  }
}
