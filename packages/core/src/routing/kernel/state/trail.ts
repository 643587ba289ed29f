import { NONE } from "../problem-data.js";
import { type Float, type Floats, floats, type Int, type Ints, ints } from "../target.js";
import type { PackedRoutes } from "./packed-routes.js";
import type { Routes } from "./routes.js";

/** Takes jobs off the routes and puts them on, and can undo all of that without a look at the cost table. */
export class Trail {
  private readonly packed: PackedRoutes;
  private readonly routes: Routes;
  /** For each change: the stop, the node before it, the costs of the arcs that it replaced, and its route's length. */
  private readonly stops: Ints;
  private readonly tails: Ints;
  private readonly tailCosts: Floats;
  private readonly stopCosts: Floats;
  private readonly lengths: Floats;
  private count: Int = 0;
  private total: Float = 0;
  private weightSum: Float = 0;
  private secondTotal: Float = 0;

  constructor(routes: Routes, packed: PackedRoutes) {
    const room = 2 * routes.data.nodeCount;
    this.routes = routes;
    this.packed = packed;
    this.stops = ints(room);
    this.tails = ints(room);
    this.tailCosts = floats(room);
    this.stopCosts = floats(room);
    this.lengths = floats(room);
  }

  /** Sets the state that `rollback` returns to. */
  mark(): void {
    this.count = 0;
    this.total = this.routes.objective.total;
    this.weightSum = this.routes.objective.weightSum;
    this.secondTotal = this.routes.secondTotal;
  }

  remove(job: Int): void {
    const routes = this.routes;
    const route = routes.routeOf[job];
    const delivery = routes.data.partners[job];
    let length = routes.objective.lengths[route];
    if (delivery !== NONE) length += this.unlink(delivery);
    length += this.unlink(job);
    routes.objective.setLength(route, length);
  }

  /** Puts the job on the arc `after`, and its delivery, if it has one, on `deliveryAfter`, which may be the job. */
  insert(job: Int, after: Int, deliveryAfter: Int): void {
    const routes = this.routes;
    const route = routes.routeOf[after];
    const delivery = routes.data.partners[job];
    let length = routes.objective.lengths[route] + this.link(job, after);
    if (delivery !== NONE) length += this.link(delivery, deliveryAfter);
    routes.objective.setLength(route, length);
  }

  rollback(): void {
    const routes = this.routes;
    const objective = routes.objective;
    for (let change = this.count - 1; change >= 0; change--) {
      const stop = this.stops[change];
      const tail = this.tails[change];
      const route = routes.routeOf[tail];
      if (routes.routeOf[stop] === NONE) this.attach(stop, tail, this.tailCosts[change], this.stopCosts[change]);
      else this.detach(stop, this.tailCosts[change]);
      objective.setLength(route, this.lengths[change]);
    }
    // A closed arc that was tried may have cost the sums their digits.
    objective.total = this.total;
    objective.weightSum = this.weightSum;
    routes.secondTotal = this.secondTotal;
  }

  /** This and `unlink` return the change in the route's length. */
  private link(stop: Int, tail: Int): Float {
    const routes = this.routes;
    const data = routes.data;
    const head = routes.next[tail];
    const replaced = routes.arcCosts[tail];
    this.record(stop, tail);
    this.attach(stop, tail, data.inboundCost(tail, stop), data.cost(stop, head));
    if (routes.objective.lengthLimit < Infinity) routes.secondTotal += this.secondDetour(tail, stop, head);
    return routes.arcCosts[tail] + routes.arcCosts[stop] + data.services[stop] - replaced;
  }

  private unlink(stop: Int): Float {
    const routes = this.routes;
    const tail = routes.previous[stop];
    const head = routes.next[stop];
    const replaced = routes.arcCosts[tail] + routes.arcCosts[stop] + routes.data.services[stop];
    this.record(stop, tail);
    this.detach(stop, routes.data.cost(tail, head));
    if (routes.objective.lengthLimit < Infinity) routes.secondTotal -= this.secondDetour(tail, stop, head);
    return routes.arcCosts[tail] - replaced;
  }

  private record(stop: Int, tail: Int): void {
    const routes = this.routes;
    const change = this.count++;
    this.stops[change] = stop;
    this.tails[change] = tail;
    this.tailCosts[change] = routes.arcCosts[tail];
    this.stopCosts[change] = routes.arcCosts[stop];
    this.lengths[change] = routes.objective.lengths[routes.routeOf[tail]];
  }

  /** A pair's load is on board only while its delivery is on the route. */
  private attach(stop: Int, tail: Int, tailCost: Float, stopCost: Float): void {
    const routes = this.routes;
    const data = routes.data;
    const route = routes.routeOf[tail];
    routes.join(stop, routes.next[tail], stopCost);
    routes.join(tail, stop, tailCost);
    routes.routeOf[stop] = route;
    routes.stopCounts[route]++;
    if (data.hasPairs) this.packed.add(stop, tail);
    if (data.limitsLoads && data.isDelivery[stop] === 1)
      this.packed.carry(data.partners[stop], stop, -data.loadChanges[stop]);
  }

  private detach(stop: Int, cost: Float): void {
    const routes = this.routes;
    const data = routes.data;
    if (data.limitsLoads && data.isDelivery[stop] === 1)
      this.packed.carry(data.partners[stop], stop, data.loadChanges[stop]);
    routes.join(routes.previous[stop], routes.next[stop], cost);
    if (data.hasPairs) this.packed.delete(stop, routes.previous[stop]);
    routes.stopCounts[routes.routeOf[stop]]--;
    routes.routeOf[stop] = NONE;
  }

  private secondDetour(from: Int, via: Int, to: Int): Float {
    const data = this.routes.data;
    return data.secondCost(from, via) + data.secondCost(via, to) - data.secondCost(from, to);
  }
}
