import { NONE } from "../problem-data.js";
import type { Routes } from "../state/routes.js";
import { type Float, type Int, type Ints, ints } from "../target.js";

export const MOST_CUTS: Int = 6;

/**
 * An exchange of k arcs, on one route or several. Cut c takes out the arc that leaves `tails[c]`, and has the ends 2c, at
 * that node, and 2c + 1, at its successor. `mates` pairs the ends that a new arc joins. Or-opt, 2-opt, 2-opt*,
 * cross-exchange and the double bridge are all such moves, so their lengths and rules are worked out in one place.
 */
export class KOptMove {
  readonly tails: Ints = ints(MOST_CUTS);
  readonly mates: Ints = ints(2 * MOST_CUTS);
  private cutCount: Int = 0;
  private readonly routes: Routes;
  /** The end at the other side of each end's segment, or `NONE` if the segment reaches the depot. */
  private readonly across: Ints = ints(2 * MOST_CUTS);
  /** The new routes: each has a vehicle, and segments that it enters at `firsts` and leaves at `lasts`. */
  private routeCount: Int = 0;
  private readonly vehicles: Ints = ints(MOST_CUTS);
  private readonly keptStarts: Ints = ints(MOST_CUTS);
  private readonly segmentStarts: Ints = ints(MOST_CUTS + 1);
  private readonly firsts: Ints = ints(2 * MOST_CUTS);
  private readonly lasts: Ints = ints(2 * MOST_CUTS);
  private segmentCount: Int = 0;
  private readonly pickedUpIn: Ints;
  private checks: Int = 0;

  constructor(routes: Routes) {
    this.routes = routes;
    this.pickedUpIn = ints(routes.data.nodeCount);
  }

  join(end: Int, other: Int): void {
    this.mates[end] = other;
    this.mates[other] = end;
  }

  /** Makes the move of the first `cutCount` cuts, if it leaves no subtour, keeps the rules and costs at most `threshold`. */
  tryCuts(cutCount: Int, threshold: Float): boolean {
    this.cutCount = cutCount;
    this.findSegments();
    if (!this.traceRoutes() || this.change() > threshold) return false;
    for (let route = 0; route < this.routeCount && this.routes.data.hasPairs; route++) {
      if (!this.keepsRules(route)) return false;
    }
    this.apply();
    return true;
  }

  private findSegments(): void {
    const routeOf = this.routes.routeOf;
    const ranks = this.routes.ranks;
    const tails = this.tails;
    for (let end = 0; end < 2 * this.cutCount; end++) this.across[end] = NONE;
    for (let cut = 0; cut < this.cutCount; cut++) {
      const tail = tails[cut];
      let following = NONE;
      for (let other = 0; other < this.cutCount; other++) {
        const rank = ranks[tails[other]];
        if (routeOf[tails[other]] !== routeOf[tail] || rank <= ranks[tail]) continue;
        if (following === NONE || rank < ranks[tails[following]]) following = other;
      }
      if (following === NONE) continue;
      this.across[2 * cut + 1] = 2 * following;
      this.across[2 * following] = 2 * cut + 1;
    }
  }

  /** Follows the new arcs from each depot. False if they leave a subtour. */
  private traceRoutes(): boolean {
    const across = this.across;
    const allEnds = (1 << (2 * this.cutCount)) - 1;
    let seen = 0;
    this.routeCount = 0;
    this.segmentCount = 0;
    for (let cut = 0; cut < this.cutCount; cut++) {
      if (across[2 * cut] !== NONE) continue;
      // If another route has taken this one's start as its end, this one starts with some route's end.
      let end = 2 * cut;
      if (((seen >> end) & 1) === 1) for (end = 0; across[end] !== NONE || ((seen >> end) & 1) === 1; ) end++;
      this.addSegment(end, true);
      while (end !== NONE) {
        const mate = this.mates[end];
        seen |= (1 << end) | (1 << mate);
        this.addSegment(mate, false);
        end = across[mate];
      }
      this.vehicles[this.routeCount++] = this.routes.routeOf[this.tails[cut]];
      this.segmentStarts[this.routeCount] = this.segmentCount;
    }
    return seen === allEnds;
  }

  private addSegment(end: Int, leavesByEnd: boolean): void {
    const routes = this.routes;
    const near = this.nodeAt(end);
    const route = routes.routeOf[near];
    if (near === route) return;
    const other = this.across[end];
    const far = other !== NONE ? this.nodeAt(other) : (end & 1) === 1 ? routes.previous[route] : routes.next[route];
    this.firsts[this.segmentCount] = leavesByEnd ? far : near;
    this.lasts[this.segmentCount++] = leavesByEnd ? near : far;
  }

  private nodeAt(end: Int): Int {
    const tail = this.tails[end >> 1];
    return (end & 1) === 1 ? this.routes.next[tail] : tail;
  }

  private change(): Float {
    const objective = this.routes.objective;
    let total = objective.total;
    let weightSum = objective.weightSum;
    for (let route = 0; route < this.routeCount; route++) {
      const length = this.lengthOf(route);
      total += length - objective.lengths[this.vehicles[route]];
      weightSum += objective.weightChange(this.vehicles[route], length);
    }
    return objective.costWith(total, weightSum) - objective.cost();
  }

  private lengthOf(route: Int): Float {
    const routes = this.routes;
    const data = routes.data;
    let length: Float = 0;
    let node = this.vehicles[route];
    for (let segment = this.segmentStarts[route]; segment < this.segmentStarts[route + 1]; segment++) {
      const first = this.firsts[segment];
      const last = this.lasts[segment];
      length += data.cost(node, first);
      if (routes.ranks[first] <= routes.ranks[last])
        length += data.services[first] + routes.forward[last] - routes.forward[first];
      else length += data.services[last] + routes.backward[first] - routes.backward[last];
      node = last;
    }
    return length + data.cost(node, this.vehicles[route]);
  }

  /** The last node of what the route keeps of its start. */
  private keptStart(route: Int): Int {
    const vehicle = this.vehicles[route];
    const segment = this.segmentStarts[route];
    const isKept = segment < this.segmentStarts[route + 1] && this.firsts[segment] === this.routes.next[vehicle];
    return isKept ? this.lasts[segment] : vehicle;
  }

  /** The segments from here to `changedEnd` are those between what the route keeps of its start and of its end. */
  private changedStart(route: Int): Int {
    return this.segmentStarts[route] + (this.keptStart(route) === this.vehicles[route] ? 0 : 1);
  }

  private changedEnd(route: Int): Int {
    const end = this.segmentStarts[route + 1];
    const isKept = end > this.changedStart(route) && this.lasts[end - 1] === this.routes.previous[this.vehicles[route]];
    return isKept ? end - 1 : end;
  }

  /** Whether each delivery follows its pickup, pairs from another route come whole, and the loads fit. */
  private keepsRules(route: Int): boolean {
    const routes = this.routes;
    const data = routes.data;
    const vehicle = this.vehicles[route];
    const kept = this.keptStart(route);
    const check = (this.checks + 1) | 0;
    this.checks = check;
    let load = routes.loads[kept];
    let halfPairs = 0;
    for (let segment = this.changedStart(route), end = this.changedEnd(route); segment < end; segment++) {
      const last = this.lasts[segment];
      const isForeign = routes.routeOf[last] !== vehicle;
      const links = routes.ranks[this.firsts[segment]] <= routes.ranks[last] ? routes.next : routes.previous;
      for (let stop = this.firsts[segment], after = links[last]; stop !== after; stop = links[stop]) {
        const partner = data.partners[stop];
        if (partner === NONE) continue;
        if (data.isDelivery[stop] === 0) this.pickedUpIn[stop] = check;
        else if (this.pickedUpIn[partner] !== check && (isForeign || routes.ranks[partner] > routes.ranks[kept]))
          return false;
        if (isForeign) halfPairs += 1 - 2 * data.isDelivery[stop];
        load += data.loadChanges[stop];
        if (data.limitsLoads && (load > data.loadLimits[vehicle] || load > data.loadLimits[stop])) return false;
      }
    }
    return halfPairs === 0;
  }

  private apply(): void {
    const routes = this.routes;
    const starts = this.keptStarts;
    for (let route = 0; route < this.routeCount; route++) starts[route] = this.keptStart(route);
    for (let segment = 0; segment < this.segmentCount; segment++) {
      const first = this.firsts[segment];
      if (routes.ranks[first] > routes.ranks[this.lasts[segment]]) this.reverse(first, this.lasts[segment]);
    }
    for (let route = 0; route < this.routeCount; route++) {
      let node = this.vehicles[route];
      for (let segment = this.segmentStarts[route]; segment < this.segmentStarts[route + 1]; segment++) {
        routes.connect(node, this.firsts[segment]);
        node = this.lasts[segment];
      }
      routes.connect(node, this.vehicles[route]);
      routes.sumUp(starts[route]);
    }
  }

  /** Turns the arcs from `last` on to `first` round. */
  private reverse(first: Int, last: Int): void {
    const routes = this.routes;
    let tail = routes.previous[first];
    for (let head = first; head !== last; ) {
      const before = routes.previous[tail];
      routes.join(head, tail, routes.data.isSymmetric ? routes.arcCosts[tail] : routes.data.cost(head, tail));
      head = tail;
      tail = before;
    }
  }
}
