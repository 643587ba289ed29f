import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { WorkMeter } from "../../search/work-meter.js";
import { MOST_NODES } from "../bounds/fleet.js";
import { boundByLoadFlow, isLoadFlowPromising } from "../bounds/load-flow.js";
import { pickupsOf, travel } from "../network.js";
import type { BestKnown } from "./best-known.js";
import { generateColumns } from "./columns/column-generation.js";
import { MOST_JOBS } from "./exact/best-routes.js";
import { enumerateRoutes } from "./exact/fleet.js";
import { proveSingleRoute } from "./exact/single-route.js";
import { buildStateSpace, type StateSpace } from "./state-space.js";
import { proveTour } from "./tour/index.js";

/** The most arcs of a state space that tracks pairs, and of one that does not. */
const MOST_TRACKING_ARCS = 250_000;
const MOST_ARCS = 1_100_000;
/** The share of the pairs that is still tracked after a state space was too large. */
const TRACKED_SHARE = 0.8;
/** The most of the budget for the cuts on a tour with pairs, before its exact search. */
const CUTTING_SHARE = 0.2;

/** Raises the bound by the arguments that suit the network, up to a proof that the best routes are optimal. */
export async function proveRoutes(best: BestKnown, search: Search<unknown>): Promise<void> {
  const mayGain = exceeds(best.longest(), best.bound()) || canEnumerate(best);
  if (best.network.nodeCount > MOST_NODES || !mayGain || !(await search.next())) return;
  await (best.network.vehicleCount === 1 ? proveOneVehicle : proveFleet)(best, search);
}

async function proveOneVehicle(best: BestKnown, search: Search<unknown>): Promise<void> {
  if (!best.network.hasPairs) return proveTour(best, search);
  const isSmall = canEnumerate(best);
  if (!(await boundByLoads(best, search))) await proveTour(best, search.phase(isSmall ? CUTTING_SHARE : 1));
  const space = isSmall && (await trackPairs(best, true, search));
  if (space) await proveSingleRoute(best, space, search);
}

async function proveFleet(best: BestKnown, search: Search<unknown>): Promise<void> {
  const { network } = best;
  const isSmall = canEnumerate(best);
  let space = await trackPairs(best, isSmall, search);
  if (!space && (await boundByLoads(best, search))) return;
  if ((network.nodeCount - network.vehicleCount) ** 2 <= MOST_ARCS)
    space ??= await buildStateSpace(network, [], MOST_ARCS, new WorkMeter(search));
  const routes = space && (await generateColumns(best, space, isSmall, search));
  if (routes && isSmall) await enumerateRoutes(best, routes, search);
}

function canEnumerate({ network }: BestKnown): boolean {
  return network.jobs.length <= MOST_JOBS && network.provableCriteria > 0;
}

/** Says whether that raised the bound. */
async function boundByLoads(best: BestKnown, search: Search<unknown>): Promise<boolean> {
  const [{ network }, before] = [best, best.bound()];
  if (!isLoadFlowPromising(network, before)) return false;
  best.proveLength(await boundByLoadFlow(network, before, search), "the flow of the loads");
  return best.bound() > before;
}

/** A state space that tracks all pairs. With `takesFewer`, as many as fit: those with the longest trips. */
async function trackPairs(
  { network }: BestKnown,
  takesFewer: boolean,
  search: Search<unknown>,
): Promise<StateSpace | undefined> {
  const tripOf = (pickup: number): number => travel(network, pickup, network.partners[pickup]);
  const pickups = pickupsOf(network).sort((one, other) => tripOf(other) - tripOf(one) || 0);
  for (let count = pickups.length; count > 0; count = takesFewer ? Math.floor(TRACKED_SHARE * count) : 0) {
    const space = await buildStateSpace(network, pickups.slice(0, count), MOST_TRACKING_ARCS, new WorkMeter(search));
    if (space) return space;
  }
  return undefined;
}
