import type { Search } from "../../search/solver.js";
import { type Codec, feasibleObjective, type Network, type Routes } from "../network.js";

/** Sums the routes afresh, offers them, and says whether they were the best so far. */
export function offerRoutes<Solution>(
  network: Network,
  codec: Codec<Solution>,
  routes: Routes,
  search: Search<Solution>,
): boolean {
  return search.offer({
    objective: () => feasibleObjective(network, routes),
    solution: () => codec.toSolution(routes),
  });
}
