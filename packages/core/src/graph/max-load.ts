import type { Search } from "../search/solver.js";
import type { FlowNetwork } from "./flow-network.js";

/** The heaviest load when `total` units are shared as evenly as each one's limit allows. Infinite if they do not fit. */
export function maxLoadBound(total: number, limits: Int32Array): number {
  let [left, sharers] = [total, limits.length];
  for (const limit of limits.toSorted()) {
    if (limit * sharers >= left) return Math.ceil(left / sharers);
    left -= limit;
    sharers--;
  }
  return left > 0 ? Infinity : 0;
}

/**
 * Raises the capacity `maxLoad` of all `loadArcs` by the least that lets the source send everything. When a
 * maximal flow falls short, the rest must pass the load arcs of its minimum cut, so they need their share of it at
 * least: Newton's method for parametric flow (Radzik, 1992). Each such step is proved as a bound.
 *
 * Returns the capacity in the end: infinite if none is enough, and undefined if it was told to stop.
 */
export async function minimiseMaxLoad(
  network: FlowNetwork,
  loadArcs: readonly number[],
  maxLoad: number,
  search: Pick<Search<unknown>, "withinTimeLimit" | "proveBound">,
): Promise<number | undefined> {
  while (await network.maxFlow(() => search.withinTimeLimit())) {
    const shortfall = network.unsent();
    if (shortfall === 0) return maxLoad;
    const bottlenecks = loadArcs.filter((arc) => network.isInCut(arc)).length;
    if (bottlenecks === 0) return Infinity;
    const raise = Math.ceil(shortfall / bottlenecks);
    for (const arc of loadArcs) network.addCapacity(arc, raise);
    maxLoad += raise;
    search.proveBound([maxLoad], "a minimum cut");
  }
  return undefined;
}
