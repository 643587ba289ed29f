import type { Random } from "../../../../random.js";
import type { Cut } from "../tour-graph.js";
import { LEAST_VIOLATION } from "./subtours.js";
import { NEAR, type SupportGraph } from "./support-graph.js";

/** How often the graph is shrunk further. */
const LEVELS = 3;
/** Two nodes are shrunk if their edges to a third add up to more than this. At 1 they would give it a whole edge. */
const LEAST_SHARED = 0.7;

/**
 * Violated combs (Chvátal, 1973; Grötschel and Padberg, 1979): a handle, and an odd number of disjoint teeth that each
 * cross it. They are sought as blossoms, in the graph and then with more and more of it shrunk. It uses the graph up.
 */
export function findCombs(graph: SupportGraph, random: Random): Cut[] {
  const combs = findBlossoms(graph);
  for (let level = 0; level < LEVELS && shrinkSome(graph, random); level++) combs.push(...findBlossoms(graph));
  return combs;
}

/**
 * Shrinks each path of whole edges to one, and whole edges whose ends share a neighbour (Grötschel and Holland, 1991).
 * Every node keeps the degree 2. Says whether any of the second kind was shrunk.
 */
function shrinkSome(graph: SupportGraph, random: Random): boolean {
  const { edges } = graph;
  const isFresh = new Set<number>();
  const shareNeighbour = (one: number, other: number): boolean =>
    [...edges[one]].some(([third, value]) => value + (edges[other].get(third) ?? -Infinity) > LEAST_SHARED);
  for (const node of random.shuffle(graph.nodes())) {
    if (isFresh.has(node)) continue;
    const whole = [...edges[node]].filter(([, value]) => value > 1 - NEAR).map(([other]) => other);
    const isInPath = whole.length === 2;
    const partner = whole.find((other) => isInPath || (!isFresh.has(other) && shareNeighbour(node, other)));
    if (partner === undefined) continue;
    graph.shrink(partner, node);
    if (!isInPath) isFresh.add(partner);
  }
  return isFresh.size > 0;
}

/** A handle is a cut that is small when an edge counts by its distance from 0 or 1 (Letchford, Reinelt and Theis, 2008). */
function findBlossoms(graph: SupportGraph): Cut[] {
  const cutGraph = graph.toCutGraph((value) => Math.min(value, 1 - value));
  const blossoms: Cut[] = [];
  const isSeen = new Set<number>();
  const tryHandle = (handle: readonly number[]): void => {
    const blossom = handle.length > 2 && blossomOf(graph, new Set(handle));
    if (blossom) blossoms.push(blossom);
  };
  for (const root of graph.nodes()) {
    if (isSeen.has(root)) continue;
    const component = cutGraph.below(1, [root], () => false) ?? [];
    for (const node of component) isSeen.add(node);
    tryHandle(component);
    // The cuts of a Gomory-Hu tree, by Gusfield's method (1990).
    const parents = new Map(component.map((node) => [node, root]));
    for (const node of component.slice(1)) {
      const parent = parents.get(node);
      const side = cutGraph.below(1 - LEAST_VIOLATION, [node], (other) => other === parent);
      if (!side) continue;
      for (const other of side) if (parents.get(other) === parent) parents.set(other, node);
      tryHandle(side);
      const inSide = new Set(side);
      tryHandle(component.filter((other) => !inSide.has(other)));
    }
  }
  return blossoms;
}

/** The handle with its best teeth, if they are violated. A node at which two teeth meet changes sides, and both go. */
function blossomOf(graph: SupportGraph, handle: Set<number>): Cut | undefined {
  const crossing: [inside: number, outside: number, value: number][] = [];
  for (const node of handle) {
    for (const [other, value] of graph.edges[node]) if (!handle.has(other)) crossing.push([node, other, value]);
  }
  const teeth = new Set(crossing.filter(([, , value]) => value > 0.5));
  if (teeth.size % 2 === 0 && crossing.length > 0) {
    const doubtful = crossing.reduce((one, other) => (Math.abs(other[2] - 0.5) < Math.abs(one[2] - 0.5) ? other : one));
    if (!teeth.delete(doubtful)) teeth.add(doubtful);
  }
  let slack = -1;
  for (const edge of crossing) slack += teeth.has(edge) ? 1 - edge[2] : edge[2];
  if (slack > -LEAST_VIOLATION) return undefined;
  const toothAt = new Map<number, (typeof crossing)[number]>();
  for (const tooth of [...teeth]) {
    const shared = [tooth[0], tooth[1]].find((end) => teeth.has(toothAt.get(end) as typeof tooth));
    if (shared === undefined) toothAt.set(tooth[0], tooth).set(tooth[1], tooth);
    else {
      teeth.delete(tooth);
      teeth.delete(toothAt.get(shared) as typeof tooth);
      if (!handle.delete(shared)) handle.add(shared);
    }
  }
  if (teeth.size < 3 || [...teeth].some(([inside, outside]) => handle.has(inside) === handle.has(outside)))
    return undefined;
  const sets = [handle, ...[...teeth].map(([inside, outside]) => [inside, outside])];
  return { sets: sets.map((set) => graph.originalsOf(set)), least: 3 * teeth.size + 1 };
}
