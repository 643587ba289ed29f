import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { branchAndCut, FEW_NODES } from "./branch-and-cut.js";
import { cuttingPlanes } from "./cutting-planes.js";
import { Incumbent } from "./incumbent.js";

/** With more nodes within the best walk's reach, a tree is hardly ever finished. */
const MOST_NODES_FOR_TREE = 110;

/** Raises the bound, up to a proof that the best walk is optimal. There must be a best walk. */
export async function proveWalk(data: ProblemData, search: Search<Solution>): Promise<void> {
  const incumbent = new Incumbent(data, search);
  const nodeCount = incumbent.graph.points.length;
  if (nodeCount > FEW_NODES) await cuttingPlanes(incumbent, search);
  if (nodeCount <= MOST_NODES_FOR_TREE) await branchAndCut(incumbent, search);
}
