import { construct } from "../../frameworks/greedy.js";
import { exceeds } from "../../numbers/rounding.js";
import type { Search } from "../../search/solver.js";
import { NO_ROUTES, proveStrongBound, proveUnassignable } from "../bounds/fleet.js";
import { type Codec, feasibleObjective, type Network, objectiveOf, type Routes } from "../network.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { NearestStop } from "../textbook/construction.js";
import { RouteRepair } from "../textbook/repair.js";
import { RouteAnnealing } from "./annealing.js";
import { isNonMetric } from "./arc-lengths.js";
import { isSmall, solveExactly } from "./partition.js";

/** Temperatures, in arcs: from one that forgets a solution down to one that takes hardly a worse step. */
const [HOT, WARM, COOL, COLD, FROZEN] = [1.8, 0.3, 0.22, 0.2, 0.01];
/** The iterations of the warm-up run, for each job. It often meets the bound on an easy instance. */
const WARM_UP_ITERATIONS_PER_JOB = 5;
/** Past this many iterations, a fresh annealing run gains more than a longer one: a base, and more by jobs squared. */
const [BASE_ITERATIONS, ITERATIONS_PER_JOB_SQUARED] = [20_000, 1];
/** Every other run takes small steps, which are cheaper by about this factor, within these temperatures. */
const [SMALL_STEP_FACTOR, SMALL_STEP_RANGE] = [3, { start: 0.6, end: 0.3 }];
/** The iterations that quench a run's result, so that it can be compared, as a share of the run's. */
const QUENCH_SHARE = 0.15;
/** A search that must scale its temperatures below this would spend most of its time on the bound. */
const LEAST_SCALE_FOR_BOUND = 0.2;
/** Shares of the budget that is left when each stage starts. */
const [WARM_UP_SHARE, BOUND_SHARE, EXPLORING_SHARE, LATE_BOUND_SHARE, INTENSIFYING_SHARE] = [
  0.03, 0.05, 0.8, 0.25, 0.65,
];

/** The iterations of a repair, for each job, before it is doubted that there are routes without closed arcs. */
const REPAIR_ITERATIONS_PER_JOB = 20;
/** The most of the budget that goes on leaving sentinels, which the best routes may need after all. */
const SENTINEL_SHARE = 0.4;

/** A small network is solved exactly. Any other is annealed afresh while there is time, and then from the best. */
export async function solveNetwork<Solution>(
  network: Network,
  codec: Codec<Solution>,
  search: Search<Solution>,
): Promise<void> {
  await findRoutes(network, codec, search);
  const start = search.best()?.solution;
  if (start === undefined || !(await search.withinTimeLimit())) return;
  const best = (): Routes => codec.toRoutes(search.best()?.solution ?? start);
  const longest = (): number => objectiveOf(network, best())[0];

  const annealing = new RouteAnnealing(network, codec, search);
  const jobCount = network.jobs.length;
  const warmUp = search.phase(WARM_UP_SHARE, WARM_UP_ITERATIONS_PER_JOB * jobCount);
  await annealing.run(best(), warmUp, { start: WARM, end: FROZEN });
  if (await solveIfSmall(network, codec, search)) return;
  // The bound goes first, since it may end the search. A lone worker that is short of time leaves it for later.
  const boundsLast = search.workerCount === 1 && annealing.temperatureScale() < 1;
  if (search.worker === search.workerCount - 1 && !boundsLast)
    await proveStrongBound(network, search.phase(BOUND_SHARE));

  const iterations = BASE_ITERATIONS + ITERATIONS_PER_JOB_SQUARED * jobCount ** 2;
  const exploring = search.phase(EXPLORING_SHARE);
  const mayShorten = (): boolean => exceeds(longest(), search.bound()[0]);
  const nonMetric = isNonMetric(network, best());
  for (let smallSteps = nonMetric; mayShorten() && (await exploring.next()); smallSteps = !smallSteps) {
    if (smallSteps)
      await annealing.run(best(), exploring.phase(1, SMALL_STEP_FACTOR * iterations), {
        ...SMALL_STEP_RANGE,
        smallSteps,
      });
    else await annealing.run(best(), exploring.phase(1, iterations), { start: HOT, end: COLD });
    await annealing.run(annealing.routes(), exploring.phase(1, QUENCH_SHARE * iterations), {
      start: COLD,
      end: FROZEN,
    });
  }
  if (boundsLast && annealing.temperatureScale() >= LEAST_SCALE_FOR_BOUND)
    await proveStrongBound(network, search.phase(LATE_BOUND_SHARE));
  const intensifying = search.phase(network.secondCosts ? INTENSIFYING_SHARE : 1);
  while (mayShorten() && (await intensifying.next())) {
    const settings = { start: COOL, end: FROZEN, adoptsMigrants: true, smallSteps: nonMetric };
    await annealing.run(best(), intensifying.phase(1, iterations), settings);
  }
  while (network.secondCosts && (await search.next())) {
    const settings = { start: WARM, end: FROZEN, adoptsMigrants: true, lengthLimit: longest() };
    await annealing.run(best(), search.phase(1, iterations), settings);
  }
}

/** Starts just as `greedy` does, so that it is never behind it. Routes that are hard to find may be proved not to exist. */
async function findRoutes<Solution>(network: Network, codec: Codec<Solution>, search: Search<Solution>): Promise<void> {
  const start =
    search.best()?.solution ??
    ((await construct(new NearestStop(network, codec), search, undefined, true)) as Solution);
  if (offer(network, codec, codec.toRoutes(start), search) && NeighbourLists.of(network).largestStep === Infinity)
    return;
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
    offer(network, codec, optimum, search);
    search.proveBound(objectiveOf(network, optimum).slice(0, network.provableCriteria));
  } else if (optimum === "none" && !search.best()) {
    if (network.provableCriteria > 0) search.proveInfeasible(NO_ROUTES);
    else search.reportFailure("the routes that the solvers consider all use a missing road, and there may be others");
  }
  return optimum !== undefined;
}

function offer<Solution>(network: Network, codec: Codec<Solution>, routes: Routes, search: Search<Solution>): boolean {
  return search.offer({
    objective: () => feasibleObjective(network, routes),
    solution: () => codec.toSolution(routes),
  });
}
