import { construct } from "../../frameworks/greedy.js";
import type { Search } from "../../search/solver.js";
import { NO_ROUTES, proveStrongBound, proveUnassignable } from "../bounds/fleet.js";
import { type Codec, type Network, objectiveOf } from "../network.js";
import { bestKnownOf } from "../proofs/best-known.js";
import { isSmall, solveExactly } from "../proofs/exact/small.js";
import { proveRoutes } from "../proofs/index.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { offerRoutes } from "../state/offer.js";
import { NearestStop } from "../textbook/construction.js";
import { RouteRepair } from "../textbook/repair.js";
import { Kernel } from "./kernel.js";
import { Stages } from "./stages.js";

/** A search that must scale its temperatures below this would spend most of its time on the bound. */
const LEAST_SCALE_FOR_BOUND = 0.2;
/** Shares of the budget that is left when each stage starts. */
const [WARM_UP_SHARE, BOUND_SHARE, LATE_BOUND_SHARE, INTENSIFYING_SHARE] = [0.03, 0.05, 0.25, 0.65];
/** The same for the search that a proof starts from, and for the proof: alone, and beside other workers that search. */
const [SETTLING_SHARE, PROOF_SHARE, SPARE_PROOF_SHARE] = [0.12, 0.5, 0.9];
/** The iterations of a repair, for each job, before it is doubted that there are routes without closed arcs. */
const REPAIR_ITERATIONS_PER_JOB = 20;
/** The most of the budget that goes on leaving sentinels, which the best routes may need after all. */
const SENTINEL_SHARE = 0.4;

/** A small network is solved exactly. Any other is searched from many starts while there is time, and then from the best. */
export async function solveNetwork<Solution>(
  network: Network,
  codec: Codec<Solution>,
  search: Search<Solution>,
): Promise<void> {
  const hasWarmStart = search.best() !== undefined;
  await findRoutes(network, codec, search);
  if (!search.best() || !(await search.withinTimeLimit())) return;
  const stages = new Stages(await Kernel.load(network, search.random, search.workerCount), codec, search);
  // It reads the clock, or a slow load would count against the warm-up's share, and leave the pace unknown.
  if (!(await search.withinTimeLimit())) return;
  await stages.warmUp(WARM_UP_SHARE, hasWarmStart);
  if (await solveIfSmall(network, codec, search)) return;
  // The bound goes first, since it may end the search. A lone worker that is short of time leaves it for later.
  const boundsLast = search.workerCount === 1 && stages.annealing.temperatureScale() < 1;
  if (search.worker === search.workerCount - 1 && !boundsLast)
    await proveStrongBound(network, search.phase(BOUND_SHARE));
  if (search.worker === search.workerCount - 1 && stages.hasTimeToProve()) {
    await stages.settle(SETTLING_SHARE);
    await proveRoutes(
      bestKnownOf(network, codec, search),
      search.phase(search.workerCount > 1 ? SPARE_PROOF_SHARE : PROOF_SHARE),
    );
  }
  await stages.explore(search);
  if (boundsLast && stages.annealing.temperatureScale() >= LEAST_SCALE_FOR_BOUND)
    await proveStrongBound(network, search.phase(LATE_BOUND_SHARE));
  await stages.intensify(search.phase(network.secondCosts ? INTENSIFYING_SHARE : 1));
  if (network.secondCosts) await stages.lowerSecondCriterion(search);
}

/** Starts just as `greedy` does, so that it is never behind it. Routes that are hard to find may be proved not to exist. */
async function findRoutes<Solution>(network: Network, codec: Codec<Solution>, search: Search<Solution>): Promise<void> {
  const start =
    search.best()?.solution ??
    ((await construct(new NearestStop(network, codec), search, undefined, true)) as Solution);
  const routes = codec.toRoutes(start);
  offerRoutes(network, codec, routes, search);
  if (search.best() && !NeighbourLists.of(network).usesClosedArc(routes)) return;
  const repair = new RouteRepair(network, codec, start);
  const patience = REPAIR_ITERATIONS_PER_JOB * network.jobs.length;
  if (!(await repair.leaveMissingRoads(search.phase(1, patience)))) {
    if (await solveIfSmall(network, codec, search)) return;
    if (search.worker === 0) await proveUnassignable(network, search);
    if (!(await repair.leaveMissingRoads(search))) return;
  }
  await repair.leaveSentinels(search.phase(SENTINEL_SHARE), patience);
}

/** Says whether dynamic programming has found the best routes, or that there are none. */
async function solveIfSmall<Solution>(
  network: Network,
  codec: Codec<Solution>,
  search: Search<Solution>,
): Promise<boolean> {
  if (search.worker > 0 || !isSmall(network)) return false;
  const optimum = await solveExactly(network, search.best()?.objective[0] ?? Infinity, search);
  if (Array.isArray(optimum)) {
    offerRoutes(network, codec, optimum, search);
    search.proveBound(objectiveOf(network, optimum).slice(0, network.provableCriteria), "dynamic programming");
  } else if (optimum === "none" && !search.best()) {
    if (network.provableCriteria > 0) search.proveInfeasible(NO_ROUTES);
    else search.reportFailure("the routes that the solvers consider all use a missing road, and there may be others");
  }
  return optimum !== undefined;
}
