import { range } from "../../../structures/arrays.js";
import { canFollow, type Network, travel } from "../../network.js";
import type { SupportGraph } from "./cuts/support-graph.js";

/** Every tour crosses the borders of these sets of nodes at least so often in all. */
export interface Cut {
  readonly sets: readonly (readonly number[])[];
  readonly least: number;
}

/** One vehicle's tours, as the Hamiltonian cycles of an undirected graph. */
export interface TourGraph {
  readonly nodeCount: number;
  /** Infinite where there is no edge. */
  cost(one: number, other: number): number;
  /** The edges of every cycle that stands for a tour. */
  readonly fixedEdges: readonly (readonly [number, number])[];
  cycleOf(stops: readonly number[]): number[];
  /** The cycle starts at node 0, and goes either way. A relaxation lacks it, as not all its cycles are tours. */
  stopsOf?(cycle: readonly number[]): number[];
  /** Violated cuts that hold for the tours, though not for all cycles. */
  findCuts?(support: SupportGraph): Cut[];
}

/** An asymmetric network has two nodes for each of its own: the entry, and the exit (Jonker and Volgenant, 1983). */
export function tourGraphOf(network: Network): TourGraph {
  const { nodeCount } = network;
  const arcCost = (from: number, to: number): number =>
    canFollow(network, from, to) ? travel(network, from, to) : Infinity;
  const nodes = range(nodeCount);
  if (nodes.every((from) => nodes.every((to) => to >= from || arcCost(from, to) === arcCost(to, from)))) {
    return {
      nodeCount,
      cost: arcCost,
      fixedEdges: [],
      cycleOf: (stops) => [0, ...stops],
      stopsOf: (cycle) => cycle.slice(1),
    };
  }
  return {
    nodeCount: 2 * nodeCount,
    cost(one, other) {
      const [entry, exit] = [Math.min(one, other), Math.max(one, other) - nodeCount];
      return entry >= nodeCount || exit < 0 ? Infinity : entry === exit ? 0 : arcCost(exit, entry);
    },
    fixedEdges: nodes.map((node) => [node, node + nodeCount]),
    cycleOf: (stops) => [0, ...stops].flatMap((node) => [node, node + nodeCount]),
    stopsOf: (cycle) =>
      (cycle[1] === nodeCount ? cycle : cycle.toReversed()).filter((node) => node > 0 && node < nodeCount),
  };
}
