import type { IndexSet } from "../../../structures/index-set.js";
import type { CostTable } from "../../cost-table.js";
import type { Neighbours } from "../../neighbours.js";
import { NONE } from "../../network.js";
import type { LinkedRoutes } from "../../state/linked-routes.js";
import { NeighbourLists } from "../../state/neighbour-lists.js";
import type { Placement } from "./placement.js";

/** The neighbours of each stop whose routes are tried. More find better places, and take longer. */
const NEIGHBOURS_TRIED = 12;
/** Added to the least detour, it lets a later place win a tie. */
const TIE_MARGIN = 1e-9;

/** Finds the places of a pickup and its delivery. One walk along a route finds the best two places on it. */
export class PairInsertion {
  private readonly neighbourLists: NeighbourLists;
  private readonly inboundCosts: CostTable;
  private readonly scannedIn: Int32Array;
  private placing = 0;

  constructor(
    private readonly routes: LinkedRoutes,
    private readonly best: Placement,
  ) {
    this.neighbourLists = NeighbourLists.of(routes.network);
    this.inboundCosts = this.neighbourLists.inboundCosts();
    this.scannedIn = new Int32Array(routes.network.vehicleCount);
  }

  /** Tries the routes of the pair's neighbours, and the `candidateRoutes`. */
  place(pickup: number, candidateRoutes: IndexSet): void {
    const { partners, vehicleCount } = this.routes.network;
    this.placing = (this.placing + 1) | 0;
    for (let index = 0; index < candidateRoutes.size; index++) this.scan(pickup, candidateRoutes.members[index]);
    if (candidateRoutes.size === vehicleCount) return;
    this.scanNear(pickup, pickup, this.neighbourLists.predecessors);
    this.scanNear(pickup, partners[pickup], this.neighbourLists.successors);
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
    const { network, next, arcCosts, loads, limits, evaluator } = this.routes;
    const { costs, columns, rows, services, loadLimits } = network;
    const { offsets, starts } = this.neighbourLists.inbound;
    this.scannedIn[route] = this.placing;
    const delivery = network.partners[pickup];
    const service = services[pickup] + services[delivery];
    let leastDetour = best.deltaCost / evaluator.slopeOf(route) - service;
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
    const deltaCost = evaluator.deltaCost(route, leastDetour + service);
    if (deltaCost < best.deltaCost) best.keep(deltaCost, pickupArc, deliveryArc);
  }
}
