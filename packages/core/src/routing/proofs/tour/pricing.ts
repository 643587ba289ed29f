import type { SafeBound } from "../../../lp/linear-program.js";
import type { WorkMeter } from "../../../search/work-meter.js";
import { range } from "../../../structures/arrays.js";
import type { EdgeProgram } from "./edge-program.js";

const WORK_PER_EDGE = 10;

export interface PricedEdge {
  readonly ends: readonly [number, number];
  /** Not above the true one. */
  readonly reducedCost: number;
}

/**
 * The edges outside the program whose reduced cost is below `limit`, and the bound on all tours of the graph: the
 * program's, less the reduced costs that are negative. Past `most` edges it lists no more. Undefined if the budget ends.
 */
export async function priceEdges(
  program: EdgeProgram,
  { bound: onProgram, duals }: SafeBound,
  limit: number,
  most: number,
  meter: WorkMeter,
): Promise<{ bound: number; edges: PricedEdge[] } | undefined> {
  const { nodeCount, cost } = program.graph;
  // An edge crosses each set that holds one of its ends, but for those that hold both.
  const potentials = duals.slice(0, nodeCount);
  const sizes = potentials.map(Math.abs);
  const setsAt = range(nodeCount).map((): { set: readonly number[]; dual: number }[] => []);
  for (const [row, { sets }] of program.cuts) {
    for (const set of duals[row] === 0 ? [] : sets) {
      const priced = { set, dual: duals[row] };
      for (const node of set) {
        potentials[node] += duals[row];
        sizes[node] += 3 * Math.abs(duals[row]);
        setsAt[node].push(priced);
      }
    }
  }
  const edges: PricedEdge[] = [];
  const shared = new Float64Array(nodeCount);
  let [loss, lossCount] = [0, 0];
  for (let one = 1; one < nodeCount; one++) {
    shared.fill(0);
    for (const { set, dual } of setsAt[one]) {
      for (let index = 0; index < set.length; index++) shared[set[index]] += 2 * dual;
      meter.add(set.length);
    }
    for (let other = 0; other < one; other++) {
      const edgeCost = cost(one, other);
      const roundings = 4 + setsAt[one].length + setsAt[other].length;
      const error = roundings * Number.EPSILON * (edgeCost + sizes[one] + sizes[other]);
      const reducedCost = edgeCost - potentials[one] - potentials[other] + shared[other] - error;
      if (!(reducedCost < Math.max(0, limit)) || program.columns[one].has(other)) continue;
      if (reducedCost < 0) [loss, lossCount] = [loss - reducedCost, lossCount + 1];
      if (reducedCost < limit && edges.length <= most) edges.push({ ends: [one, other], reducedCost });
    }
    if (!(await meter.pay(WORK_PER_EDGE * one))) return undefined;
  }
  return { bound: onProgram - loss - (lossCount + 1) * Number.EPSILON * (loss + Math.abs(onProgram)), edges };
}
