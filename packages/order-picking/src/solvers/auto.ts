import { loadStart, type Search, type Solver } from "@opt/core";
import { solveNetwork } from "@opt/core/internal";
import type { Solution } from "../types.js";
import { PickingAnnealing } from "./annealing.js";
import { needsEveryShelf } from "./coverage.js";
import { MOST_SHELVES_FOR_EXACT, solveExactly } from "./exact.js";
import { parts } from "./parts.js";
import { codec, type Warehouse } from "./prepare.js";
import { proveRelaxedBound } from "./relaxation.js";
import { repair } from "./repair.js";

/** Temperatures, in mean arcs: from one that moves the tour to other regions down to one that takes hardly a worse step. */
const [HOT, WARM, COOL, COLD] = [2, 0.6, 0.12, 0.03];
/** The iterations of a cooling: a base, and more for each visit while exploring, or each pair of visits while refining. */
const [FEWEST_ITERATIONS, ITERATIONS_PER_VISIT, ITERATIONS_PER_VISIT_SQUARED] = [1000, 2, 2];
/** Shares of the budget that is left when each stage starts. */
const [BOUND_SHARE, EXPLORING_SHARE] = [0.08, 0.5];
/** The share of a cooling in which the order may be short. */
const LOOSE_SHARE = 0.9;
const REPAIR_ITERATIONS_PER_SHELF = 20;

export const auto: Solver<Warehouse, Solution> = {
  summary: "anneals the choice of shelves and their order together; solves a small instance exactly",
  async run(warehouse, search) {
    const isTour = needsEveryShelf(warehouse);
    const isExact = search.worker === 0 && warehouse.jobs.length <= MOST_SHELVES_FOR_EXACT;
    // It starts just as `greedy` does. Where it may be proved that there is no walk, that cuts the repair short.
    const patience = isTour || isExact ? REPAIR_ITERATIONS_PER_SHELF * warehouse.jobs.length : Infinity;
    const first = parts.moves(warehouse);
    await loadStart(first, { ...parts, repair: (...start) => repair(...start, patience) }, warehouse, search);
    if (isTour) return solveNetwork(warehouse, codec, search);
    if (isExact) return solveExactly(warehouse, search);
    if (search.worker === search.workerCount - 1) await proveRelaxedBound(warehouse, search.phase(BOUND_SHARE));

    const annealing = new PickingAnnealing(warehouse);
    const best = (): Solution => search.best()?.solution ?? first.solution();
    async function cool(start: number, iterations: number, stage: Search<Solution>): Promise<void> {
      const loose = { start, end: COOL, iterations: LOOSE_SHARE * iterations, isStrict: false };
      const strict = { start: COOL, end: COLD, iterations: iterations - loose.iterations, isStrict: true };
      await annealing.run(await annealing.run(best(), stage.phase(LOOSE_SHARE), loose), stage.phase(1), strict);
    }

    // Which regions the tour serves is settled early in a cooling, so many short ones come before the long ones.
    const exploring = search.phase(EXPLORING_SHARE);
    while (await exploring.next())
      await cool(HOT, FEWEST_ITERATIONS + ITERATIONS_PER_VISIT * best().shelves.length, exploring);
    while (await search.next())
      await cool(WARM, FEWEST_ITERATIONS + ITERATIONS_PER_VISIT_SQUARED * best().shelves.length ** 2, search);
  },
};
