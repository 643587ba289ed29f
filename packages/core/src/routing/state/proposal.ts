import { NONE } from "../network.js";
import type { ArrayRoutes } from "./array-routes.js";
import { RouteProposal } from "./route-proposal.js";

/** Consecutive stops of a route, by their places. When `to` is `from` - 1, it is the gap before the place `from`. */
export class Segment {
  route = 0;
  from = 0;
  to = 0;
  reversed = false;

  set(route: number, from: number, to: number, reversed = false): this {
    this.route = route;
    this.from = from;
    this.to = to;
    this.reversed = reversed;
    return this;
  }
}

/** A move that is not made yet. The methods that set one up say whether it makes sense. */
export class Proposal {
  private readonly first: RouteProposal;
  private readonly second: RouteProposal;

  constructor(private readonly routes: ArrayRoutes) {
    this.first = new RouteProposal(routes);
    this.second = new RouteProposal(routes);
  }

  /** Two segments change places. One may be a gap. */
  exchange(one: Segment, other: Segment): boolean {
    if (!this.exists(one) || !this.exists(other) || (one.to < one.from && other.to < other.from)) return false;
    if (one.route === other.route) {
      return one.to < other.from
        ? this.exchangeOnRoute(one, other)
        : other.to < one.from && this.exchangeOnRoute(other, one);
    }
    this.substitute(this.first, one, other);
    this.substitute(this.second, other, one);
    return true;
  }

  /** A pair goes to `route`, its stops after the places `pickupAfter` and `deliveryAfter`, which is not below it. */
  relocatePair(pickup: number, delivery: number, route: number, pickupAfter: number, deliveryAfter: number): boolean {
    const { first, second } = this;
    const home = this.routes.routeOf[pickup];
    const pickupPlace = this.routes.placeOf[pickup];
    const deliveryPlace = this.routes.placeOf[delivery];
    const staysHome = route === home;
    const headEnd = staysHome ? Math.min(pickupAfter, pickupPlace - 1) : pickupAfter;
    const lastMoved = staysHome ? Math.max(deliveryAfter, deliveryPlace) : deliveryAfter;
    first.begin(route, headEnd);
    this.addWithout(pickup, delivery, route, headEnd + 1, pickupAfter);
    first.add(home, pickupPlace, pickupPlace, false);
    this.addWithout(pickup, delivery, route, pickupAfter + 1, deliveryAfter);
    first.add(home, deliveryPlace, deliveryPlace, false);
    this.addWithout(pickup, delivery, route, deliveryAfter + 1, lastMoved);
    first.finish(lastMoved + 1);
    second.route = NONE;
    if (staysHome) return true;
    second.begin(home, pickupPlace - 1);
    second.add(home, pickupPlace + 1, deliveryPlace - 1, false);
    second.finish(deliveryPlace + 1);
    return true;
  }

  /** The change in cost: infinite if it breaks a rule, or is above `limit`. The cheap tests come first. */
  change(limit: number): number {
    const { first, second } = this;
    const { evaluator, network } = this.routes;
    const hasSecond = second.route !== NONE;
    let least = evaluator.slopeOf(first.route) * (first.length - evaluator.lengths[first.route]);
    if (hasSecond) least += evaluator.slopeOf(second.route) * (second.length - evaluator.lengths[second.route]);
    if (least > limit) return Infinity;
    if (network.hasPairs && !(first.keepsRules() && (!hasSecond || second.keepsRules()))) return Infinity;
    const change = evaluator.changeWith(first.route, first.length, second.route, hasSecond ? second.length : 0);
    return change > limit ? Infinity : change;
  }

  /** Of an exchange: the two ends of every segment that changes its place. The stops between keep their neighbours. */
  movedStops(): number[] {
    const { first, second } = this;
    return second.route === NONE ? first.pieceEnds() : [...first.pieceEnds(), ...second.pieceEnds()];
  }

  apply(): void {
    const { first, second } = this;
    first.gather();
    if (second.route !== NONE) {
      second.gather();
      second.write();
    }
    first.write();
    this.routes.evaluator.update();
  }

  private exists({ route, from, to }: Segment): boolean {
    return from >= 1 && to >= from - 1 && to <= this.routes.stopCounts[route];
  }

  private substitute(changed: RouteProposal, leaving: Segment, entering: Segment): void {
    changed.begin(leaving.route, leaving.from - 1);
    changed.add(entering.route, entering.from, entering.to, entering.reversed);
    changed.finish(leaving.to + 1);
  }

  private exchangeOnRoute(early: Segment, late: Segment): boolean {
    const { first } = this;
    const { route } = early;
    if (early.to + 1 === late.from) {
      const only = early.to < early.from ? late : late.to < late.from ? early : undefined;
      if (only && (!only.reversed || only.from === only.to)) return false;
    }
    first.begin(route, early.from - 1);
    first.add(route, late.from, late.to, late.reversed);
    first.add(route, early.to + 1, late.from - 1, false);
    first.add(route, early.from, early.to, early.reversed);
    first.finish(late.to + 1);
    this.second.route = NONE;
    return true;
  }

  private addWithout(pickup: number, delivery: number, route: number, from: number, to: number): void {
    const { routeOf, placeOf } = this.routes;
    if (routeOf[pickup] !== route) {
      this.first.add(route, from, to, false);
      return;
    }
    this.first.add(route, from, Math.min(to, placeOf[pickup] - 1), false);
    this.first.add(route, Math.max(from, placeOf[pickup] + 1), Math.min(to, placeOf[delivery] - 1), false);
    this.first.add(route, Math.max(from, placeOf[delivery] + 1), to, false);
  }
}
