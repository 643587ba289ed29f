import { roundBound } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { maxOf, minOf, sumOf } from "../../structures/arrays.js";
import type { ArcCost } from "../matrix.js";
import { canFollow, type Network, pickupsOf, relaxationOf, roadLength, travel } from "../network.js";
import { assignmentBound } from "./assignment.js";
import { oneTreeBound } from "./one-tree.js";
import { shortestPaths } from "./shortest-paths.js";

/** Above this many nodes, a pass over all arcs holds up the search, and the tree's copy of them is too large. */
export const MOST_NODES = 2600;
/** A pair's own shortest path costs a pass over all arcs, so only the pairs with the longest direct trips get one. */
const PAIRS_TRIED = 3;

export const NO_ROUTES = "no routes that keep the rules reach every stop on the roads that exist";

/** The quick bound on the longest route: the cheapest arcs shared out, or for a fleet the farthest stop. */
export function quickBound(exact: Network): number {
  const network = relaxationOf(exact);
  const { nodeCount, vehicleCount } = network;

  if (nodeCount > MOST_NODES) return roundUp(network, shareOf(network, 0));
  const farthest = vehicleCount > 1 && !network.hasPairs ? maxOf(roundTrips(network).trips) : 0;
  const bound = Math.max(farthest, shareOf(network, cheapestArcs(network)));
  // It is infinite if a stop is cut off, which is for `whyCutOff` to say.
  return roundUp(network, bound < Infinity ? bound : 0);
}

/** Proves what the budget allows: the farthest pair, and the total of all routes shared out. */
export async function proveStrongBound<Solution>(exact: Network, search: Search<Solution>): Promise<void> {
  const network = relaxationOf(exact);
  const { nodeCount, vehicleCount, rows, columns } = network;
  if (nodeCount > MOST_NODES || !(await search.next())) return;
  const prove = (bound: number, argument: string): void => {
    if (bound < Infinity) search.proveBound([roundUp(network, bound)], argument);
    else search.proveInfeasible(NO_ROUTES);
  };
  const proveTotal = (total: number, argument: string): void =>
    prove((total + sumOf(network.services)) / vehicleCount, argument);
  if (vehicleCount > 1 && network.hasPairs)
    await proveFarthestPair(network, search, (bound) => prove(bound, "the longest round trip"));

  // An idle vehicle counts as the known bound, which the longest route is not below.
  const chainedCost = (): ArcCost => chained(network, search.bound()[0] ?? 0);
  const hasOneDepot = rows
    .subarray(0, vehicleCount)
    .every((row, depot) => row === rows[0] && columns[depot] === columns[0]);
  proveTotal(
    await assignmentBound(nodeCount, chainedCost(), search.phase(hasOneDepot ? 0.4 : 1)),
    "the assignment relaxation",
  );
  if (hasOneDepot) proveTotal(await oneTreeBound(nodeCount, chainedCost(), search.phase(1)), "the Held-Karp 1-tree");
}

/** Proves that there are no routes if the roads cannot give each stop a successor of its own. It spends no iteration. */
export async function proveUnassignable<Solution>(exact: Network, search: Search<Solution>): Promise<void> {
  if (exact.nodeCount > MOST_NODES) return;
  const cost = chained(relaxationOf(exact), 0);
  // With all costs alike, the first free successor ends each augmenting path.
  const isMissing: ArcCost = (from, to) => (cost(from, to) < Infinity ? 0 : Infinity);
  const bound = await assignmentBound(exact.nodeCount, isMissing, { next: () => search.withinTimeLimit() });
  if (bound === Infinity) search.proveInfeasible(NO_ROUTES);
}

/** The costs of the routes in a row, which make one tour. */
export function chained(network: Network, idleCost: number): ArcCost {
  const { vehicleCount } = network;
  return (from, to) => {
    if (from < vehicleCount && to < vehicleCount) return vehicleCount > 1 ? idleCost : Infinity;
    return canFollow(network, from, to) ? travel(network, from, to) : Infinity;
  };
}

function roundUp({ costGcd }: Network, bound: number): number {
  return roundBound(bound, "min", costGcd);
}

function shareOf({ services, vehicleCount, jobs }: Network, travelled: number): number {
  return (travelled + sumOf(services)) / Math.min(vehicleCount, jobs.length);
}

/** Every stop is left by some arc, and so is a depot. */
function cheapestArcs(network: Network): number {
  const { nodeCount, vehicleCount } = network;
  const cheapest = new Float64Array(nodeCount).map((_, from) => cheapestArcFrom(network, from));
  return minOf(cheapest.subarray(0, vehicleCount)) + sumOf(cheapest.subarray(vehicleCount));
}

function cheapestArcFrom(network: Network, from: number): number {
  const { nodeCount, vehicleCount, costs, columns } = network;
  const row = network.rows[from];
  let lowest = Infinity;
  for (let to = from < vehicleCount ? vehicleCount : 0; to < nodeCount; to++) {
    const cost = costs[row + columns[to]];
    if (cost < lowest && canFollow(network, from, to)) lowest = cost;
  }
  return lowest;
}

/** The shortest way from any depot to the end of each stop, from there to any depot, and the two together. */
function roundTrips(network: Network): { out: Float64Array; home: Float64Array; trips: Float64Array } {
  const { nodeCount, vehicleCount, services } = network;
  const leg: ArcCost = (from, to) =>
    from < vehicleCount && to < vehicleCount ? 0 : roadLength(network, from, to) + services[to];
  const out = shortestPaths(nodeCount, leg);
  const home = shortestPaths(nodeCount, (to, from) => leg(from, to));
  return { out, home, trips: out.map((length, node) => length + home[node]) };
}

async function proveFarthestPair(
  network: Network,
  search: Pick<Search<unknown>, "next">,
  prove: (bound: number) => void,
): Promise<void> {
  const { nodeCount, vehicleCount, partners, services } = network;
  const { out, home, trips } = roundTrips(network);
  prove(maxOf(trips));
  const leg: ArcCost = (from, to) =>
    to >= vehicleCount && canFollow(network, from, to) ? travel(network, from, to) + services[to] : Infinity;
  const tripWith = (pickup: number, ride: number): number => out[pickup] + ride + home[partners[pickup]];
  const directTrip = (pickup: number): number => tripWith(pickup, leg(pickup, partners[pickup]));
  const pickups = pickupsOf(network).sort((first, second) => directTrip(second) - directTrip(first) || 0);
  for (const pickup of pickups.slice(0, PAIRS_TRIED)) {
    if (!(await search.next())) return;
    prove(tripWith(pickup, shortestPaths(nodeCount, leg, pickup)[partners[pickup]]));
  }
}
