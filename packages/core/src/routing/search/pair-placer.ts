import type { IndexSet } from "../../structures/index-set.js";
import type { CostTable } from "../cost-table.js";
import type { Neighbours } from "../neighbours.js";
import { NONE } from "../network.js";
import type { LinkedRoutes } from "./linked-routes.js";
import type { Placement } from "./placement.js";
import { Vicinity } from "./vicinity.js";

/** The neighbours of each stop whose routes are tried. More find better places, and take longer. */
const NEIGHBOURS_TRIED = 12;
/** Added to the least detour, it lets a later place win a tie. */
const TIE_MARGIN = 1e-9;

/** Finds the places of a pickup and its delivery. One walk along a route finds the best two places on it. */
export class PairPlacer {
  private readonly vicinity: Vicinity;
  private readonly inboundCosts: CostTable;
  private readonly scannedIn: Int32Array;
  private placing = 0;

  constructor(
    private readonly routes: LinkedRoutes,
    private readonly best: Placement,
  ) {
    this.vicinity = Vicinity.of(routes.network);
    this.inboundCosts = this.vicinity.inboundCosts();
    this.scannedIn = new Int32Array(routes.network.vehicleCount);
  }

  /** Tries the routes of the pair's neighbours, and the `roomyRoutes`. */
  place(pickup: number, roomyRoutes: IndexSet): void {
    const { partners, vehicleCount } = this.routes.network;
    this.placing = (this.placing + 1) | 0;
    for (let index = 0; index < roomyRoutes.size; index++) this.scan(pickup, roomyRoutes.members[index]);
    if (roomyRoutes.size === vehicleCount) return;
    this.scanNear(pickup, pickup, this.vicinity.predecessors);
    this.scanNear(pickup, partners[pickup], this.vicinity.successors);
  }

  private scanNear(pickup: number, stop: number, neighbours: Neighbours): void {
    const start = neighbours.startOf(stop);
    for (let rank = 0; rank < NEIGHBOURS_TRIED; rank++) {
      const route = this.routes.routeOf[neighbours.nodes[start + rank]];
      if (route !== NONE && this.scannedIn[route] !== this.placing) this.scan(pickup, route);
    }
  }

  /** The open pickup is the cheapest one so far from which the load could have been carried to where the walk is. */
  private scan(pickup: number, route: number): void {
    const { inboundCosts, best } = this;
    const { network, next, arcCosts, loads, limits, balance } = this.routes;
    const { costs, columns, rows, services, loadLimits } = network;
    const { offsets, starts } = this.vicinity.inbound;
    this.scannedIn[route] = this.placing;
    const delivery = network.partners[pickup];
    const service = services[pickup] + services[delivery];
    let leastDetour = best.price / balance.slopeOf(route) - service;
    if (leastDetour < 0) return;

    const size = network.loadChanges[pickup];
    const mostLoadAtPickup = Math.min(loadLimits[pickup], network.capacities[route]) - size;
    const mostLoadAtDelivery = loadLimits[delivery];
    const toPickup = starts[pickup];
    const fromPickup = rows[pickup];
    const toDelivery = starts[delivery];
    const fromDelivery = rows[delivery];
    const ride = costs[fromPickup + columns[delivery]];
    // Where many places cost the same, always taking the first would crowd the jobs at a route's start.
    const tieMargin = (this.placing & 1) * TIE_MARGIN;
    let openDetour = Infinity;
    let openArc = NONE;
    let pickupArc = NONE;
    let deliveryArc = NONE;
    let arc = route;
    do {
      const load = loads[arc];
      const offset = offsets[arc];
      const column = columns[next[arc]];
      const arcCost = arcCosts[arc];
      if (load + size > limits[arc]) openDetour = Infinity;
      const onward = load <= mostLoadAtDelivery ? costs[fromDelivery + column] - arcCost : Infinity;
      const apart = openDetour + inboundCosts[toDelivery + offset] + onward;
      if (apart < leastDetour && !best.blinks()) {
        leastDetour = apart + tieMargin;
        pickupArc = openArc;
        deliveryArc = arc;
      }
      if (load <= mostLoadAtPickup) {
        const approach = inboundCosts[toPickup + offset];
        const together = approach + ride + onward;
        if (together < leastDetour && !best.blinks()) {
          leastDetour = together + tieMargin;
          pickupArc = arc;
          deliveryArc = pickup;
        }
        const pickupDetour = approach + costs[fromPickup + column] - arcCost;
        if (pickupDetour <= openDetour && !best.blinks()) {
          openDetour = pickupDetour;
          openArc = arc;
        }
      }
      arc = next[arc];
    } while (arc !== route);

    if (pickupArc === NONE) return;
    const price = balance.priceOf(route, leastDetour + service);
    if (price < best.price) best.keep(price, pickupArc, deliveryArc);
  }
}
