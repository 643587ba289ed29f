import { type Network, NONE, travel } from "../network.js";
import type { ArrayRoutes } from "./array-routes.js";

const MOST_PIECES = 8;

/**
 * What a move makes of one route: its own head and tail, and between them pieces of the present routes. Every move is
 * one or two of these, so the length, the rules and the rewriting are each worked out in one place (Vidal and others,
 * 2014).
 */
export class RouteProposal {
  /** `NONE` while it is not in use. */
  route = NONE;
  length = 0;
  private headEnd = 0;
  private tailStart = 0;
  private lastNode = 0;
  private pieceCount = 0;
  private readonly pieceRoutes = new Int32Array(MOST_PIECES);
  /** A piece whose first place is above its last is travelled backwards. */
  private readonly firstPlaces = new Int32Array(MOST_PIECES);
  private readonly lastPlaces = new Int32Array(MOST_PIECES);
  private readonly network: Network;
  private readonly stops: Int32Array;
  private stopCount = 0;
  private readonly pickedUpAt: Float64Array;
  private checks = 0;

  constructor(private readonly routes: ArrayRoutes) {
    this.network = routes.network;
    this.stops = new Int32Array(routes.network.nodeCount);
    this.pickedUpAt = new Float64Array(routes.network.nodeCount);
  }

  /** Keeps the route up to the place `headEnd`. */
  begin(route: number, headEnd: number): void {
    this.route = route;
    this.headEnd = headEnd;
    this.pieceCount = 0;
    this.lastNode = this.routes.nodes[route][headEnd];
    this.length = this.routes.forward[this.lastNode];
  }

  /** Adds the stops from the place `from` to the place `to` of a route: none, if `to` is below `from`. */
  add(route: number, from: number, to: number, reversed: boolean): void {
    if (to < from) return;
    const { network, routes } = this;
    const low = routes.nodes[route][from];
    const high = routes.nodes[route][to];
    const sums = reversed ? routes.backward : routes.forward;
    this.length +=
      travel(network, this.lastNode, reversed ? high : low) + network.services[low] + sums[high] - sums[low];
    this.lastNode = reversed ? low : high;
    this.pieceRoutes[this.pieceCount] = route;
    this.firstPlaces[this.pieceCount] = reversed ? to : from;
    this.lastPlaces[this.pieceCount++] = reversed ? from : to;
  }

  /** Keeps the route from the place `tailStart` on. */
  finish(tailStart: number): void {
    const { network, routes, route } = this;
    const first = routes.nodes[route][tailStart];
    this.tailStart = tailStart;
    this.length += travel(network, this.lastNode, first);
    if (first !== route)
      this.length += network.services[first] + routes.evaluator.lengths[route] - routes.forward[first];
  }

  /** Whether each delivery follows its pickup, pairs from another route come whole, and the loads fit. */
  keepsRules(): boolean {
    const { routes, pickedUpAt } = this;
    const { partners, isDelivery, loadChanges, loadLimits, capacities } = this.network;
    const check = ++this.checks;
    const capacity = capacities[this.route];
    let load = routes.loads[routes.nodes[this.route][this.headEnd]];
    let halfPairs = 0;
    for (let piece = 0; piece < this.pieceCount; piece++) {
      const nodes = routes.nodes[this.pieceRoutes[piece]];
      const isForeign = this.pieceRoutes[piece] !== this.route;
      const step = this.firstPlaces[piece] > this.lastPlaces[piece] ? -1 : 1;
      for (let place = this.firstPlaces[piece], end = this.lastPlaces[piece] + step; place !== end; place += step) {
        const stop = nodes[place];
        const partner = partners[stop];
        if (partner === NONE) continue;
        if (!isDelivery[stop]) pickedUpAt[stop] = check;
        else if (pickedUpAt[partner] !== check && (isForeign || routes.placeOf[partner] > this.headEnd)) return false;
        if (isForeign) halfPairs += isDelivery[stop] ? -1 : 1;
        load += loadChanges[stop];
        if (load > capacity || load > loadLimits[stop]) return false;
      }
    }
    return halfPairs === 0;
  }

  /** The first and the last stop of each piece. */
  pieceEnds(): number[] {
    const ends: number[] = [];
    for (let piece = 0; piece < this.pieceCount; piece++) {
      const nodes = this.routes.nodes[this.pieceRoutes[piece]];
      ends.push(nodes[this.firstPlaces[piece]], nodes[this.lastPlaces[piece]]);
    }
    return ends;
  }

  /** Copies the pieces. Both routes of a move do so before either writes. */
  gather(): void {
    this.stopCount = 0;
    for (let piece = 0; piece < this.pieceCount; piece++) {
      const nodes = this.routes.nodes[this.pieceRoutes[piece]];
      const step = this.firstPlaces[piece] > this.lastPlaces[piece] ? -1 : 1;
      for (let place = this.firstPlaces[piece], end = this.lastPlaces[piece] + step; place !== end; place += step) {
        this.stops[this.stopCount++] = nodes[place];
      }
    }
  }

  write(): void {
    this.routes.replace(this.route, this.headEnd, this.tailStart, this.stops, this.stopCount);
  }
}
