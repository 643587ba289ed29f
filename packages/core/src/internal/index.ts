// The routing engine's working parts, for @opt/order-picking alone, which depends on this exact version of core.
// They are no part of the API: any release may change them.

export { Multipliers, type Relaxation, subgradientMethod } from "../components/multipliers.js";
export { solveNetwork } from "../routing/auto.js";
export { BestRoutes } from "../routing/exact/best-routes.js";
export { feasibleObjective, hasExactSums, keepsToRoads, NONE, roadLength } from "../routing/network.js";
export { reachable } from "../routing/reachability.js";
export { drawAllowance, MOVES_PER_ALLOWANCE } from "../routing/search/allowance.js";
export { ArrayRoutes } from "../routing/search/array-routes.js";
export { Draft, Stretch } from "../routing/search/draft.js";
export { LinkedRoutes } from "../routing/search/linked-routes.js";
export { RouteRepair } from "../routing/search/repair.js";
export { Vicinity } from "../routing/search/vicinity.js";
