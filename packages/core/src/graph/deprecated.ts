// The exports' names of the first release.
import { withCurrentNames } from "../search/released-names.js";
import type { Search } from "../search/solver.js";
import type { FlowNetwork } from "./flow-network.js";
import { maxLoadBound, minimiseMaxLoad } from "./max-load.js";

/** @deprecated Use `maxLoadBound`. */
export const evenPeak: typeof maxLoadBound = maxLoadBound;

/** @deprecated Use `minimiseMaxLoad`. */
export function minimisePeak(
  network: FlowNetwork,
  loadArcs: readonly number[],
  maxLoad: number,
  search: Pick<Search<unknown>, "breathe" | "proveBound">,
): Promise<number | undefined> {
  return minimiseMaxLoad(network, loadArcs, maxLoad, withCurrentNames(search));
}
