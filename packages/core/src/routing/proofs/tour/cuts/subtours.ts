import { sumOf } from "../../../../structures/arrays.js";
import type { Cut } from "../tour-graph.js";
import { NEAR, type SupportGraph } from "./support-graph.js";

/** A cut that is violated by less is not worth a row. */
export const LEAST_VIOLATION = 1e-3;

/**
 * Sets of nodes that the fractional tour enters less than once (Dantzig, Fulkerson and Johnson, 1954). It finds one if
 * there is any, and uses the graph up.
 */
export function findSubtours(graph: SupportGraph): Cut[] {
  const sets = shrinkSafely(graph);
  const nodes = graph.nodes();
  const cutGraph = graph.toCutGraph((value) => value);
  // Every cut parts some node from all those before it.
  for (const source of nodes.slice(1)) {
    const side = cutGraph.below(2 - LEAST_VIOLATION, [source], (node) => node < source);
    if (side) sets.push(graph.originalsOf(side));
  }
  return sets.map((set) => ({ sets: [set], least: 2 }));
}

/** Shrinking an edge of 1 between two nodes of degree 2 leaves a violated cut, if there is one (Padberg and Rinaldi, 1990). */
function shrinkSafely(graph: SupportGraph): number[][] {
  const violated: number[][] = [];
  const isViolated = new Set<number>();
  for (const node of graph.nodes()) {
    while (!isViolated.has(node)) {
      const edge = [...graph.edges[node]].find(([other, value]) => value > 1 - NEAR && !isViolated.has(other));
      if (!edge) break;
      graph.shrink(node, edge[0]);
      const isAll = graph.members[node].length === graph.members.length;
      if (isAll || sumOf(graph.edges[node].values()) >= 2 - LEAST_VIOLATION) continue;
      isViolated.add(node);
      violated.push([...graph.members[node]]);
    }
  }
  return violated;
}
