import type { Random } from "../../random.js";
import type { Moves } from "../../search/parts.js";
import type { Objective } from "../../solution/objective.js";
import { sumOf } from "../../structures/arrays.js";
import type { Neighbours } from "../neighbours.js";
import { type Codec, keepsToRoads, type Network, NONE, type Routes } from "../network.js";
import { ArrayRoutes } from "../state/array-routes.js";
import type { CostEvaluator } from "../state/cost-evaluator.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { Proposal, Segment } from "../state/proposal.js";

/** Neighbours are drawn from this many, the nearest far more often. */
const NEIGHBOURS_DRAWN = 24;
/** The most stops in a short segment. */
const SHORT = 3;
/** How often the new arc touches a depot: without that, no idle vehicle would ever start. */
const DEPOT_RATE = 0.06;
/** For a stop of a pair: how often the pair moves, and how often the new arc skips a few places on its own route. */
const [PAIR_RATE, SKIP_RATE] = [0.25, 0.25];
const LONGEST_SKIP = 6;
/** How often a move sets out to replace a closed arc, while the routes have one. */
const CLOSED_ARC_RATE = 0.3;
/** How far a segment grows to end with the load that it began with, which keeps most of its pairs whole. */
const LONGEST_GROWTH = 12;
const [TAIL, HEAD] = [0, 1];

/**
 * Or-opt, Or-3opt, 2-opt, 2-opt*, cross-exchange and the relocation of a pair. Each move sets out to make a short arc,
 * from a tail to a head, and all but the last are an exchange of two segments. No move breaks a rule.
 */
export class RouteMoves<Solution> implements Moves<Solution> {
  readonly size: number;
  readonly evaluator: CostEvaluator;
  readonly arrays: ArrayRoutes;
  private readonly proposal: Proposal;
  private readonly neighbourLists: NeighbourLists;
  private readonly one = new Segment();
  private readonly other = new Segment();
  private stop = 0;
  private movesPair = false;
  /** Which end of the new arc the stop is, or `NONE` for either. */
  private side = NONE;
  private tailRoute = 0;
  private tail = 0;
  private headRoute = 0;
  private head = 0;

  constructor(
    private readonly network: Network,
    private readonly codec: Codec<Solution>,
  ) {
    this.size = network.nodeCount - network.vehicleCount;
    this.arrays = new ArrayRoutes(network);
    this.evaluator = this.arrays.evaluator;
    this.proposal = new Proposal(this.arrays);
    this.neighbourLists = NeighbourLists.of(network);
  }

  load(solution: Solution): void {
    this.loadRoutes(this.codec.toRoutes(solution));
  }

  loadRoutes(routes: Routes): void {
    this.arrays.load(routes);
  }

  routes(): Routes {
    return this.arrays.routes();
  }

  solution(): Solution {
    return this.codec.toSolution(this.routes());
  }

  cost(): number {
    return this.evaluator.cost;
  }

  objective(): Objective | undefined {
    const { longest } = this.evaluator;
    if (!keepsToRoads(this.network, longest)) return undefined;
    return this.network.secondCosts ? [longest, sumOf(this.arrays.secondTotals)] : [longest];
  }

  propose(random: Random): number {
    return this.proposeWithin(this.neighbourLists.largestStep, random);
  }

  /** As `propose`, for a caller who knows what it will accept: a change above `limit` is refused far sooner. */
  proposeWithin(limit: number, random: Random): number {
    const { closedArcs } = this.arrays;
    if (closedArcs.size > 0 && random.chance(CLOSED_ARC_RATE))
      return this.proposeAt(closedArcs.pick(random), limit, random);
    this.stop = this.network.vehicleCount + random.below(this.size);
    this.side = NONE;
    return this.proposeForStop(limit, random);
  }

  /** As `proposeWithin`, for a move that replaces the arc into the node `head`. */
  proposeAt(head: number, limit: number, random: Random): number {
    const { vehicleCount } = this.network;
    const tail = this.arrays.before(head);
    this.side = head < vehicleCount || (tail >= vehicleCount && random.chance(0.5)) ? TAIL : HEAD;
    this.stop = this.side === TAIL ? tail : head;
    return this.proposeForStop(limit, random);
  }

  apply(): void {
    this.proposal.apply();
  }

  tabuAttributes(): number[] {
    const { partners, vehicleCount } = this.network;
    const stops = this.movesPair ? [this.stop, partners[this.stop]] : this.proposal.movedStops();
    return stops.map((stop) => stop - vehicleCount);
  }

  private proposeForStop(limit: number, random: Random): number {
    const isPaired = this.network.partners[this.stop] !== NONE;
    this.movesPair = isPaired && random.chance(PAIR_RATE);
    const isValid = this.movesPair ? this.choosePair(random) : this.chooseExchange(isPaired, random);
    return isValid ? this.proposal.change(limit) : Infinity;
  }

  private chooseExchange(isPaired: boolean, random: Random): boolean {
    this.drawArc(isPaired, random);
    const kind = random.below(10);
    if (kind < 2) this.chooseShortSegments(0, random);
    else if (kind < 4) this.chooseShortSegments(random.between(1, SHORT), random);
    else if (kind < 7) this.chooseLongSegment(random);
    else if (this.tailRoute === this.headRoute) this.chooseReversal(random);
    else if (kind < 9) this.chooseRouteEnds(random);
    else this.chooseLongSegments(random);
    return this.proposal.exchange(this.one, this.other);
  }

  private drawArc(isPaired: boolean, random: Random): void {
    const { routeOf, placeOf, stopCounts } = this.arrays;
    const { stop } = this;
    const isTail = this.side === NONE ? random.chance(0.5) : this.side === TAIL;
    const draw = random.fraction();
    let route = routeOf[stop];
    let place: number;
    if (draw < DEPOT_RATE) {
      route = random.below(this.network.vehicleCount);
      place = isTail ? stopCounts[route] + 1 : 0;
    } else if (isPaired && draw < DEPOT_RATE + SKIP_RATE) {
      const skipped = placeOf[stop] + random.between(-LONGEST_SKIP, LONGEST_SKIP);
      place = Math.max(isTail ? 1 : 0, Math.min(stopCounts[route] + (isTail ? 1 : 0), skipped));
    } else {
      const neighbour = this.drawNear(
        stop,
        isTail ? this.neighbourLists.successors : this.neighbourLists.predecessors,
        random,
      );
      route = routeOf[neighbour];
      place = placeOf[neighbour];
    }
    this.tailRoute = isTail ? routeOf[stop] : route;
    this.tail = isTail ? placeOf[stop] : place;
    this.headRoute = isTail ? route : routeOf[stop];
    this.head = isTail ? place : placeOf[stop];
  }

  private drawNear(node: number, neighbours: Neighbours, random: Random): number {
    const draw = random.fraction();
    const rank = (draw * draw * Math.min(NEIGHBOURS_DRAWN, neighbours.countOf(node))) | 0;
    return neighbours.nodes[node * neighbours.width + rank];
  }

  /** Or-opt, or cross-exchange if it displaces stops: a few stops from the head go after the tail, or the other way round. */
  private chooseShortSegments(displaced: number, random: Random): void {
    const { one, other, tailRoute, tail, headRoute, head } = this;
    const length = random.between(1, SHORT);
    const reversed = length > 1 && !this.network.hasPairs && random.chance(0.5);
    if (random.chance(0.5)) {
      this.setFrom(one, tailRoute, tail + 1, displaced);
      if (reversed) other.set(headRoute, head - length + 1, head, true);
      else this.setFrom(other, headRoute, head, length);
    } else {
      this.setUpTo(other, headRoute, head - 1, displaced);
      if (reversed) one.set(tailRoute, tail, tail + length - 1, true);
      else this.setUpTo(one, tailRoute, tail, length);
    }
  }

  /** Or-3opt: a segment of any length goes after the tail. It reaches from the head to a stop near the tail's successor. */
  private chooseLongSegment(random: Random): void {
    const { routeOf, placeOf, nodes } = this.arrays;
    const { tailRoute, tail, headRoute, head } = this;
    const last = this.drawNear(nodes[tailRoute][tail + 1], this.neighbourLists.predecessors, random);
    const end = routeOf[last] === headRoute ? placeOf[last] : head;
    this.one.set(tailRoute, tail + 1, tail);
    this.other.set(headRoute, Math.min(head, end), Math.max(head, end), end < head);
  }

  /** 2-opt. */
  private chooseReversal(random: Random): void {
    const shift = random.below(2);
    const from = Math.min(this.tail, this.head) + shift;
    this.one.set(this.tailRoute, from, from - 1);
    this.other.set(this.tailRoute, from, Math.max(this.tail, this.head) - 1 + shift, true);
  }

  /** 2-opt*: two routes exchange their ends, or the end of one and the start of the other, both reversed. */
  private chooseRouteEnds(random: Random): void {
    const { stopCounts } = this.arrays;
    const { tailRoute, tail, headRoute, head } = this;
    const reversed = !this.network.hasPairs && random.chance(0.5);
    const shift = reversed ? random.below(2) : 0;
    this.one.set(tailRoute, tail + 1 - shift, stopCounts[tailRoute], reversed);
    if (reversed) this.other.set(headRoute, 1, head - shift, true);
    else this.other.set(headRoute, head, stopCounts[headRoute]);
  }

  /** Cross-exchange of any length, between the new arc and another place where the two routes come close. */
  private chooseLongSegments(random: Random): void {
    const { routeOf, placeOf, nodes, stopCounts } = this.arrays;
    const { tailRoute, tail, headRoute, head } = this;
    const end = random.between(1, Math.max(1, stopCounts[headRoute]));
    const rejoined = this.drawNear(nodes[headRoute][end], this.neighbourLists.successors, random);
    const reversed = end < head;
    const last = routeOf[rejoined] === tailRoute ? placeOf[rejoined] - 1 : stopCounts[tailRoute];
    this.one.set(tailRoute, tail + 1, last, reversed);
    this.other.set(headRoute, Math.min(head, end), Math.max(head, end), reversed);
  }

  private setFrom(segment: Segment, route: number, from: number, length: number): void {
    let to = from + length - 1;
    const farthest = this.network.hasPairs ? Math.min(this.arrays.stopCounts[route], to + LONGEST_GROWTH) : 0;
    while (to < farthest && !this.keepsLoad(route, from, to)) to++;
    segment.set(route, from, to < farthest || this.keepsLoad(route, from, to) ? to : from + length - 1);
  }

  private setUpTo(segment: Segment, route: number, to: number, length: number): void {
    let from = to - length + 1;
    const farthest = this.network.hasPairs ? Math.max(1, from - LONGEST_GROWTH) : from;
    while (from > farthest && !this.keepsLoad(route, from, to)) from--;
    segment.set(route, from > farthest || this.keepsLoad(route, from, to) ? from : to - length + 1, to);
  }

  private keepsLoad(route: number, from: number, to: number): boolean {
    const { loads, nodes, stopCounts } = this.arrays;
    return from >= 1 && to <= stopCounts[route] && loads[nodes[route][from - 1]] === loads[nodes[route][to]];
  }

  /** The drawn stop goes to a short arc. Its partner goes near a neighbour on that route, or else close to the stop. */
  private choosePair(random: Random): boolean {
    const { routeOf, placeOf, stopCounts } = this.arrays;
    const { stop } = this;
    const partner = this.network.partners[stop];
    this.drawArc(false, random);
    const isTail = this.tailRoute === routeOf[stop] && this.tail === placeOf[stop];
    const route = isTail ? this.headRoute : this.tailRoute;
    const after = isTail ? this.head - 1 : this.tail;
    const neighbour = this.drawNear(partner, this.neighbourLists.predecessors, random);
    const isNear = routeOf[neighbour] === route && random.chance(0.5);
    const nearAfter = placeOf[neighbour] - random.below(2);
    const skip = Math.max(0, random.between(-LONGEST_SKIP / 2, LONGEST_SKIP));
    if (this.network.isDelivery[stop]) {
      const pickupAfter = isNear && nearAfter <= after ? nearAfter : Math.max(0, after - skip);
      return this.proposal.relocatePair(partner, stop, route, pickupAfter, after);
    }
    const deliveryAfter = isNear && nearAfter >= after ? nearAfter : Math.min(stopCounts[route], after + skip);
    return this.proposal.relocatePair(stop, partner, route, after, deliveryAfter);
  }
}
