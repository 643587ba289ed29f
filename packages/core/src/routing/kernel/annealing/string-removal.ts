import { PairInsertion } from "../insertion/pair-insertion.js";
import { Placement } from "../insertion/placement.js";
import { placeStop } from "../insertion/stop-insertion.js";
import { LIST_WIDTH, type Neighbourhood } from "../neighbours.js";
import { NONE } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import { PackedRoutes } from "../state/packed-routes.js";
import type { Routes } from "../state/routes.js";
import { Trail } from "../state/trail.js";
import { type Float, type Floats, floats, type Int, type Ints, ints } from "../target.js";

/** How often a string spares a segment in its middle. */
const SPLIT_RATE: Float = 0.3;
/** A route of more stops than this may pass a place twice, so a ruin may cut several strings from it. */
const LONG_ROUTE: Int = 30;
/** How often a ruin also cuts into a route that may be far away. */
const DISTANT_STRING_RATE: Float = 0.1;
/** A job is expected to cost at least this share of what its removal saved. More gives a step up sooner, and wrongly. */
const EXPECTED_SHARE: Float = 0.4;

/** Slack induction by string removals (Christiaens and Vanden Berghe, 2020), which gives up a recreate that is doomed. */
export class StringRemoval {
  /** The most strings of one ruin, and the most stops of one string. */
  mostStrings: Int = 1;
  longestString: Int = 1;
  /** It is tried for every job, wherever it lies. */
  shortestRoute: Int = 0;
  private readonly routes: Routes;
  private readonly near: Neighbourhood;
  private readonly random: Xorshift;
  private readonly packed: PackedRoutes;
  private readonly trail: Trail;
  private readonly best: Placement;
  private readonly pairInsertion: PairInsertion;
  private readonly string: Ints;
  private readonly removed: Ints;
  private removedCount: Int = 0;
  private readonly priorities: Floats;
  /** By job: how much shorter its removal made its route. */
  private readonly savings: Floats;
  private totalSaving: Float = 0;

  constructor(routes: Routes, near: Neighbourhood, random: Xorshift) {
    const nodeCount = routes.data.nodeCount;
    const best = new Placement(routes.data);
    const packed = new PackedRoutes(routes);
    this.routes = routes;
    this.near = near;
    this.random = random;
    this.trail = new Trail(routes, packed);
    this.packed = packed;
    this.best = best;
    this.pairInsertion = new PairInsertion(routes, packed, near, best, random);
    this.string = ints(nodeCount);
    this.removed = ints(nodeCount);
    this.priorities = floats(nodeCount);
    this.savings = floats(nodeCount);
  }

  /** Ruins the routes near the stop and recreates them. False if it undid that, as the cost rose by more than `threshold`. */
  step(seed: Int, threshold: Float): boolean {
    const before = this.cost();
    this.trail.mark();
    this.ruin(seed);
    if (this.recreate(before, before + threshold)) return true;
    this.trail.rollback();
    return false;
  }

  /** To be called when the routes have changed by other means. */
  reload(): void {
    if (this.routes.data.hasPairs) this.packed.load();
  }

  /** Adds a job to routes that are being built, and tries every place for it. */
  insertAnywhere(job: Int): void {
    const routes = this.routes;
    const best = this.best;
    let largest = 0;
    for (let route = 0; route < routes.data.vehicleCount; route++) {
      best.candidateRoutes.add(route);
      if (routes.data.loadLimits[route] > routes.data.loadLimits[largest]) largest = route;
    }
    for (let node = 0; node < routes.data.nodeCount && routes.data.partners[job] === NONE; node++) {
      if (routes.routeOf[node] !== NONE) best.candidateArcs.add(node);
    }
    this.trail.mark();
    best.reset(Infinity, this.random);
    // A blink may leave it without a place. The largest vehicle has room for any job while it is empty.
    if (!this.insert(job)) this.trail.insert(job, largest, job);
  }

  private cost(): Float {
    return this.routes.objective.cost() + this.routes.secondTotal;
  }

  private ruin(seed: Int): void {
    const routes = this.routes;
    const random = this.random;
    const ruined = this.best.candidateRoutes;
    this.removedCount = 0;
    this.totalSaving = 0;
    ruined.size = 0;
    this.best.candidateArcs.size = 0;
    const neighbours = random.chance(0.5) ? this.near.successors : this.near.predecessors;
    const end = neighbours.endOf(seed, LIST_WIDTH);
    let stringsLeft = random.below(this.mostStrings);
    this.cutString(seed);
    for (let at = seed * LIST_WIDTH; at < end && stringsLeft > 0; at++) {
      const route = routes.routeOf[neighbours.nodes[at]];
      if (route === NONE || (ruined.has(route) && routes.stopCounts[route] <= LONG_ROUTE)) continue;
      this.cutString(neighbours.nodes[at]);
      stringsLeft--;
    }
    if (this.mostStrings === 1 || routes.data.vehicleCount === 1 || !random.chance(DISTANT_STRING_RATE)) return;
    const distantStop = routes.data.vehicleCount + random.below(routes.data.nodeCount - routes.data.vehicleCount);
    if (routes.routeOf[distantStop] !== NONE) this.cutString(distantStop);
  }

  /** Removes the jobs of a string through the stop. */
  private cutString(stop: Int): void {
    const routes = this.routes;
    const random = this.random;
    const route = routes.routeOf[stop];
    const stopCount = routes.stopCounts[route];
    const longest = this.longestString;
    const length = 1 + random.below(stopCount < longest ? stopCount : longest);
    const isSplit = length > 1 && length < stopCount && random.chance(SPLIT_RATE);
    const spared = isSplit ? 1 + random.below(stopCount - length < longest ? stopCount - length : longest) : 0;
    const sparedAt = isSplit ? 1 + random.below(length - 1) : 0;
    let node = stop;
    for (let steps = random.below(length + spared); steps > 0 && routes.previous[node] !== route; steps--) {
      node = routes.previous[node];
    }
    let count = 0;
    for (let step = 0; count < length && node !== route; step++) {
      if (step < sparedAt || step >= sparedAt + spared) this.string[count++] = node;
      node = routes.next[node];
    }
    for (let index = 0; index < count; index++) this.removeJobOf(this.string[index]);
    this.best.candidateRoutes.add(route);
  }

  private removeJobOf(stop: Int): void {
    const routes = this.routes;
    if (routes.routeOf[stop] === NONE) return;
    const job = routes.data.isDelivery[stop] === 1 ? routes.data.partners[stop] : stop;
    const total = routes.objective.total;
    this.trail.remove(job);
    this.best.candidateArcs.add(routes.previous[stop]);
    this.savings[job] = Math.max(0, total - routes.objective.total);
    this.totalSaving += this.savings[job];
    this.removed[this.removedCount++] = job;
  }

  /** Cheapest insertion with blinks. It stops as soon as the cost is not expected to stay within `limit`. */
  private recreate(before: Float, limit: Float): boolean {
    const routes = this.routes;
    const best = this.best;
    this.addCandidates();
    this.sortRemoved();
    let cost = this.cost();
    // With one route a place's `deltaCost` is exact, so a place that would fail need not be looked for.
    const isExact = routes.data.vehicleCount === 1 && routes.objective.lengthLimit === Infinity;
    let expected = routes.objective.lengthLimit < Infinity ? 0 : EXPECTED_SHARE * Math.max(0, before - cost);
    const expectedPerSaving = this.totalSaving > 0 ? expected / this.totalSaving : 0;
    // Without the triangle inequality a ruin may lengthen the routes, and the insertions may win that back.
    if (cost > before) expected = before - cost;
    for (let index = 0; index < this.removedCount; index++) {
      const job = this.removed[index];
      expected = index === this.removedCount - 1 ? 0 : expected - expectedPerSaving * this.savings[job];
      best.reset(isExact ? limit - expected - cost : Infinity, this.random);
      if (!this.insert(job)) return false;
      cost = this.cost();
      if (cost + expected > limit) return false;
    }
    return true;
  }

  private insert(job: Int): boolean {
    const best = this.best;
    if (this.routes.data.partners[job] === NONE) placeStop(job, this.routes, this.near, best);
    else this.pairInsertion.place(job);
    if (best.arc !== NONE) this.trail.insert(job, best.arc, best.deliveryArc);
    return best.arc !== NONE;
  }

  /** A route's two ends pass stops that are no neighbours of theirs. */
  private addCandidates(): void {
    const best = this.best;
    const candidates = best.candidateRoutes;
    candidates.add(this.shortestRoute);
    candidates.add(this.random.below(this.routes.data.vehicleCount));
    for (let index = 0; index < candidates.size; index++) {
      best.candidateArcs.add(candidates.members[index]);
      best.candidateArcs.add(this.routes.previous[candidates.members[index]]);
    }
  }

  /** At random, the largest job first, the farthest first or the nearest first, as 4 : 2 : 4 : 1. */
  private sortRemoved(): void {
    const removed = this.removed;
    const priorities = this.priorities;
    const rule = this.random.below(11);
    for (let index = 0; index < this.removedCount; index++) {
      const job = removed[index];
      const priority = rule < 4 ? this.random.fraction() : this.priorityOf(job, rule);
      let place = index;
      for (; place > 0 && priorities[place - 1] < priority; place--) {
        priorities[place] = priorities[place - 1];
        removed[place] = removed[place - 1];
      }
      priorities[place] = priority;
      removed[place] = job;
    }
  }

  private priorityOf(job: Int, rule: Int): Float {
    const data = this.routes.data;
    const last = data.partners[job] === NONE ? job : data.partners[job];
    const size = data.services[job] + (last === job ? 0 : data.cost(job, last));
    if (rule < 6) return size;
    const trip = data.cost(0, job) + size + data.inboundCost(last, 0);
    return rule < 10 ? trip : -trip;
  }
}
