import type { WorkMeter } from "@opt/core/internal";
import type { Ends, PickingProgram } from "./program.js";

/** The work of an edge's reduced cost. */
const WORK_PER_EDGE = 15;

interface Prices {
  /** No walk of the graph along two shelves or more is shorter. */
  readonly bound: number;
  /** The edges outside the program whose reduced cost is below the limit, cheapest first. */
  readonly edges: Ends[];
}

/**
 * The Lagrangian bound of any duals, on all the graph's edges and with the rounding errors taken off. It lists at most
 * `mostAtNode` edges from each node. Undefined if the budget ends.
 */
export async function price(
  program: PickingProgram,
  duals: Float64Array,
  { limit, mostAtNode }: { limit: number; mostAtNode: number },
  meter: WorkMeter,
): Promise<Prices | undefined> {
  const { graph, nodeCount, inboundOffset, cuts } = program;
  // An edge crosses each border that has one of its ends inside. `shared` corrects for the sets that hold both.
  const crossings = new Float64Array(nodeCount);
  const setsAt = graph.points.map((): { set: readonly number[]; correction: number }[] => []);
  const visitCosts = crossings.map((_, node) => duals[node] + duals[node + inboundOffset]);
  let [bound, magnitude] = [0, 0];
  for (let row = 0; row < nodeCount + inboundOffset; row++) magnitude += 2 * Math.abs(duals[row]);
  for (const [row, { set, isInside, perEdge, visits, least }] of cuts) {
    const dual = duals[row];
    if (!(dual > 0)) continue;
    bound += dual * least;
    magnitude += dual * (least + 3 * Math.abs(perEdge));
    for (let entry = 0; entry < visits.indices.length; entry++) {
      visitCosts[visits.indices[entry]] -= dual * visits.values[entry];
      magnitude += dual * Math.abs(visits.values[entry]);
    }
    const shared = { set, correction: (isInside ? -1 : 2) * dual * perEdge };
    for (const node of set) {
      if (!isInside) crossings[node] += dual * perEdge;
      setsAt[node].push(shared);
    }
  }
  // No sum on the way to a reduced cost below the limit has more terms than this, or larger ones in all.
  const error = (2 * cuts.size + nodeCount + 8) * Number.EPSILON * 2 * (magnitude + Math.abs(limit));
  for (const [node, cost] of visitCosts.entries()) bound += (node === 0 ? cost : Math.min(0, cost)) - error;

  const listed: { from: number; to: number; reducedCost: number }[] = [];
  const shared = new Float64Array(nodeCount);
  for (let from = 0; from < nodeCount; from++) {
    shared.fill(0);
    for (const { set, correction } of setsAt[from]) {
      for (let index = 0; index < set.length; index++) shared[set[index]] += correction;
      meter.add(set.length);
    }
    const cheap: typeof listed = [];
    const potential = duals[from] + crossings[from] + error;
    const end = graph.isSymmetric ? from : nodeCount;
    for (let to = 0; to < end; to++) {
      const reducedCost = graph.cost(from, to) - potential - duals[to + inboundOffset] - crossings[to] + shared[to];
      if (reducedCost < 0) bound += reducedCost - error;
      if (reducedCost < limit && !program.has(from, to)) cheap.push({ from, to, reducedCost });
    }
    listed.push(...cheap.sort(byReducedCost).slice(0, mostAtNode));
    if (!(await meter.pay(WORK_PER_EDGE * end))) return undefined;
  }
  return { bound: bound || 0, edges: listed.sort(byReducedCost).map(({ from, to }) => [from, to]) };
}

const byReducedCost = (one: { reducedCost: number }, other: { reducedCost: number }): number =>
  one.reducedCost - other.reducedCost;
