import { IndexList } from "../index-list.js";
import { type CandidateLists, LIST_WIDTH, type Neighbourhood } from "../neighbours.js";
import { NONE } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import type { PackedRoutes } from "../state/packed-routes.js";
import type { Routes } from "../state/routes.js";
import { type Float, type Int, toSingle } from "../target.js";
import { findDetours, findValue } from "./detours.js";
import { PairScan } from "./pair-scan.js";
import type { Placement } from "./placement.js";

/** The neighbours on each side of each stop whose routes may be tried. More find better places, and take longer. */
const PAIR_NEIGHBOURS: Int = 12;
/** A route is tried if it has a place for one of the stops that would win at this many times its detour. */
const DETOUR_FACTOR: Float = 2;

/** Finds the cheapest places for a pickup and its delivery. One scan of a route finds the best two places on it. */
export class PairInsertion {
  private readonly routes: Routes;
  private readonly near: Neighbourhood;
  private readonly best: Placement;
  private readonly random: Xorshift;
  private readonly scan: PairScan;
  private readonly scanned: IndexList;
  private service: Float = 0;

  constructor(routes: Routes, packed: PackedRoutes, near: Neighbourhood, best: Placement, random: Xorshift) {
    this.routes = routes;
    this.near = near;
    this.best = best;
    this.random = random;
    this.scan = new PairScan(routes.data, packed);
    this.scanned = new IndexList(routes.data.vehicleCount);
  }

  /** Tries the candidate routes, and those that pass near the two stops. */
  place(pickup: Int): void {
    const data = this.routes.data;
    const delivery = data.partners[pickup];
    this.scan.pickup = pickup;
    this.scan.delivery = delivery;
    this.scan.ride[0] = toSingle(data.cost(pickup, delivery));
    this.service = data.services[pickup] + data.services[delivery];
    this.scanned.size = 0;
    const candidates = this.best.candidateRoutes;
    for (let index = 0; index < candidates.size; index++) this.tryRoute(candidates.members[index]);
    if (candidates.size === data.vehicleCount) return;
    this.tryRoutesBeside(pickup, this.near.predecessors, false);
    this.tryRoutesBeside(delivery, this.near.successors, true);
    this.tryRoutesBeside(pickup, this.near.successors, true);
    this.tryRoutesBeside(delivery, this.near.predecessors, false);
  }

  private tryRoute(route: Int): void {
    const objective = this.routes.objective;
    const best = this.best;
    const scan = this.scan;
    const limits = scan.data.loadLimits;
    this.scanned.add(route);
    if (this.service > 0 && this.service * objective.slopes[route] >= best.deltaCost) return;
    scan.mostAtPickup =
      (limits[route] < limits[scan.pickup] ? limits[route] : limits[scan.pickup]) - scan.data.loadChanges[scan.pickup];
    scan.mostAtDelivery = limits[scan.delivery];
    const detour = findDetours(scan, scan.packed.slotOf[route], scan.packed.endOf(route));
    if ((detour + this.service) * objective.slopes[route] >= best.deltaCost) return;
    const deltaCost = objective.deltaCost(route, detour + this.service);
    if (deltaCost < best.deltaCost && (scan.data.vehicleCount === 1 || !best.blinks()))
      this.keep(route, detour, deltaCost);
  }

  /** Where many places cost the same, always taking the first would crowd the jobs at a route's start. */
  private keep(route: Int, detour: Float, deltaCost: Float): void {
    const scan = this.scan;
    const start = scan.packed.slotOf[route];
    const end = scan.packed.endOf(route);
    let slot = findValue(scan.pairDetours, detour, start + this.random.below(end - start), end);
    if (slot === NONE) slot = findValue(scan.pairDetours, detour, start, end);
    const nodes = scan.packed.nodes;
    const open = scan.openDetours[slot];
    if (open === Infinity) {
      this.best.keep(deltaCost, nodes[slot], scan.pickup);
      return;
    }
    const pickupDetours = scan.pickupDetours;
    let pickupSlot = slot - 1;
    while (pickupDetours[pickupSlot] !== open) pickupSlot--;
    this.best.keep(deltaCost, nodes[pickupSlot], nodes[slot]);
  }

  /** An arc is met at its end that is nearer to the stop, so a detour is at least twice that distance less the arc. */
  private tryRoutesBeside(stop: Int, neighbours: CandidateLists, areHeads: boolean): void {
    const routes = this.routes;
    const data = routes.data;
    const nodes = neighbours.nodes;
    const distances = neighbours.costs;
    const arcCosts = routes.arcCosts;
    const routeOf = routes.routeOf;
    const slopes = routes.objective.slopes;
    const service = this.service;
    for (let at = stop * LIST_WIDTH, end = neighbours.endOf(stop, PAIR_NEIGHBOURS); at < end; at++) {
      const route = routeOf[nodes[at]];
      if (route === NONE) continue;
      const arc = areHeads ? routes.previous[nodes[at]] : nodes[at];
      const distance = distances[at];
      const slope = slopes[route];
      if (((2 * distance - arcCosts[arc]) * DETOUR_FACTOR + service) * slope >= this.best.deltaCost) continue;
      if (this.scanned.has(route)) continue;
      const other = areHeads ? data.inboundCost(arc, stop) : data.cost(stop, routes.next[arc]);
      if (((distance + other - arcCosts[arc]) * DETOUR_FACTOR + service) * slope < this.best.deltaCost)
        this.tryRoute(route);
    }
  }
}
