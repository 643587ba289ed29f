// Working parts for @opt/jury-assignment, @opt/order-picking and @opt/tsptw, which depend on this exact version of core.
// They are no part of the API: any release may change them.

export { Multipliers, type Relaxation, subgradientMethod } from "../components/multipliers.js";
export { MinimumCut } from "../graph/minimum-cut.js";
export { LinearProgram, type LpStatus, type SafeBound } from "../lp/linear-program.js";
export { emptyVector, type SparseVector } from "../lp/sparse-matrix.js";
export { solveNetwork } from "../routing/auto/index.js";
export { annealInTurns, MOVES_PER_THRESHOLD, type Turn } from "../routing/auto/turns.js";
export { feasibleObjective, hasExactSums, keepsToRoads, NONE, roadLength } from "../routing/network.js";
export { BestRoutes } from "../routing/proofs/exact/best-routes.js";
export { TreeProgress } from "../routing/proofs/tree-progress.js";
export { reachable } from "../routing/reachability.js";
export { ArrayRoutes } from "../routing/state/array-routes.js";
export { LinkedRoutes } from "../routing/state/linked-routes.js";
export { NeighbourLists } from "../routing/state/neighbour-lists.js";
export { Proposal, Segment } from "../routing/state/proposal.js";
export { RouteRepair } from "../routing/textbook/repair.js";
export { WorkMeter } from "../search/work-meter.js";
