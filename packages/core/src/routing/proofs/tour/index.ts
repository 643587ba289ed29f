import { branchAndBound } from "../../../frameworks/branch-and-bound.js";
import type { Search } from "../../../search/solver.js";
import type { BestKnown } from "../best-known.js";
import { CutTree } from "./cut-tree.js";
import { CuttingPlanes } from "./cutting-planes.js";
import { pairedGraphOf } from "./precedences.js";
import { tourGraphOf } from "./tour-graph.js";

/** The basis inverse of a larger graph would take too much memory, and too long. */
const MOST_NODES = 1300;
/** A root that takes more of the budget than this leaves too little for a tree. */
const ROOT_SHARE = 0.5;

/** Branch and cut for one vehicle (Padberg and Rinaldi, 1991). With pairs it ends at the root, which is a bound. */
export async function proveTour(best: BestKnown, search: Search<unknown>): Promise<void> {
  const { network } = best;
  if (network.nodeCount < 3 || network.nodeCount > MOST_NODES) return;
  const graph = network.hasPairs ? pairedGraphOf(network) : tourGraphOf(network);
  if (graph.nodeCount > MOST_NODES) return;
  const planes = new CuttingPlanes(graph, best, search);
  const root = await planes.solveRoot();
  if (!root || !graph.stopsOf || search.progress() > ROOT_SHARE || !(await planes.fixEdges(root))) return;
  const tree = new CutTree(planes, graph.stopsOf, best, search);
  if (await branchAndBound(tree, search, { nodesPerIteration: 1 })) best.proveOptimal(1, "branch and cut");
}
