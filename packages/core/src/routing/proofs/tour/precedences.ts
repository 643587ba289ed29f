import { canFollow, type Network, NONE, travel } from "../../network.js";
import { LEAST_VIOLATION } from "./cuts/subtours.js";
import type { SupportGraph } from "./cuts/support-graph.js";
import type { Cut, TourGraph } from "./tour-graph.js";

/**
 * A relaxation of one vehicle's tours through pairs (Ruland and Rodin, 1997). The depot is split into a start, node 0, and
 * an end, the last node. An edge costs the cheaper of its two arcs, and loads are not limited.
 */
export function pairedGraphOf(network: Network): TourGraph {
  const end = network.nodeCount;
  const arcCost = (from: number, to: number): number =>
    from !== end && to !== 0 && canFollow(network, from, to % end) ? travel(network, from, to % end) : Infinity;
  return {
    nodeCount: end + 1,
    cost: (one, other) => (Math.abs(one - other) === end ? 0 : Math.min(arcCost(one, other), arcCost(other, one))),
    fixedEdges: [[0, end]],
    cycleOf: (stops) => [0, ...stops, end],
    findCuts: (support) => findPrecedenceCuts(network, support),
  };
}

/** A tour leaves a set that holds the start and a delivery for the pickup, comes back, and leaves it for the end. */
function findPrecedenceCuts({ nodeCount: end, jobs, partners }: Network, support: SupportGraph): Cut[] {
  const graph = support.toCutGraph((value) => value);
  const cuts: Cut[] = [];
  for (const pickup of jobs) {
    if (partners[pickup] === NONE) continue;
    const side = graph.below(4 - LEAST_VIOLATION, [0, partners[pickup]], (node) => node === pickup || node === end);
    if (side) cuts.push({ sets: [side], least: 4 });
  }
  return cuts;
}
