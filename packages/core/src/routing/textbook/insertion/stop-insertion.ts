import type { IndexSet } from "../../../structures/index-set.js";
import type { CostTable } from "../../cost-table.js";
import { NONE } from "../../network.js";
import type { LinkedRoutes } from "../../state/linked-routes.js";
import { NeighbourLists } from "../../state/neighbour-lists.js";
import type { Placement } from "./placement.js";

/** The neighbours on each side whose arcs are tried. More find better places, and take longer. */
const NEIGHBOURS_TRIED = 11;

/** Finds the place of a stop on its own. It only looks near the stop, so its time does not grow with the routes. */
export class StopInsertion {
  private readonly neighbourLists: NeighbourLists;
  private readonly inboundCosts: CostTable;
  private readonly arcs: Int32Array;
  private readonly listedIn: Int32Array;
  private listing = 0;

  constructor(
    private readonly routes: LinkedRoutes,
    private readonly best: Placement,
  ) {
    const { network } = routes;
    this.neighbourLists = NeighbourLists.of(network);
    this.inboundCosts = this.neighbourLists.inboundCosts();
    this.arcs = new Int32Array(network.nodeCount + 1);
    this.listedIn = new Int32Array(network.nodeCount);
  }

  /** Tries the arcs beside the stop's neighbours, and the `candidateArcs`. */
  place(stop: number, candidateArcs: IndexSet): void {
    const { arcs, inboundCosts, best } = this;
    const { network, routeOf, next, arcCosts, evaluator } = this.routes;
    const { costs, columns } = network;
    const { offsets, starts } = this.neighbourLists.inbound;
    const toStop = starts[stop];
    const fromStop = network.rows[stop];
    const service = network.services[stop];
    const arcCount = this.listArcs(stop, candidateArcs);
    for (let index = 0; index < arcCount; index++) {
      const arc = arcs[index];
      const route = routeOf[arc];
      if (route === NONE) continue;
      const detour = inboundCosts[toStop + offsets[arc]] + costs[fromStop + columns[next[arc]]] - arcCosts[arc];
      if (evaluator.leastDeltaCost(route, detour + service) >= best.deltaCost) continue;
      const deltaCost = evaluator.deltaCost(route, detour + service);
      if (deltaCost < best.deltaCost && !best.blinks()) best.keep(deltaCost, arc, NONE);
    }
  }

  /** A repeated arc is written and then written over: a branch on it would be mispredicted half of the time. */
  private listArcs(stop: number, candidateArcs: IndexSet): number {
    const { arcs, listedIn } = this;
    const { successors, predecessors } = this.neighbourLists;
    const { previous } = this.routes;
    const listing = (this.listing + 1) | 0;
    this.listing = listing;
    const firstPredecessor = predecessors.startOf(stop);
    const firstSuccessor = successors.startOf(stop);
    let count = 0;
    for (let rank = 0; rank < NEIGHBOURS_TRIED; rank++) {
      const fromNeighbour = predecessors.nodes[firstPredecessor + rank];
      arcs[count] = fromNeighbour;
      count += Number(listedIn[fromNeighbour] !== listing);
      listedIn[fromNeighbour] = listing;
      const toNeighbour = previous[successors.nodes[firstSuccessor + rank]];
      arcs[count] = toNeighbour;
      count += Number(listedIn[toNeighbour] !== listing);
      listedIn[toNeighbour] = listing;
    }
    for (let index = 0; index < candidateArcs.size; index++) {
      const arc = candidateArcs.members[index];
      arcs[count] = arc;
      count += Number(listedIn[arc] !== listing);
    }
    return count;
  }
}
