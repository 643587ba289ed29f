import { loadStart, type Search, type Solver } from "@opt/core";
import { solveNetwork } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import { proveRelaxedBound } from "../bounds/lagrangian.js";
import { codec, type ProblemData } from "../prepare.js";
import { needsEveryShelf } from "../state/coverage.js";
import { parts } from "../textbook/parts.js";
import { repair } from "../textbook/repair.js";
import { PickingAnnealing } from "./annealing.js";
import { MOST_SHELVES_FOR_EXACT, solveExactly } from "./exact.js";

/** Temperatures, in mean arcs: from one that moves the tour to other regions down to one that takes hardly a worse step. */
const [HOT, WARM, COOL, COLD] = [2, 0.6, 0.12, 0.03];
/** A run's iterations: a base, and more for each visit while exploring, or for each pair of visits afterwards. */
const [FEWEST_ITERATIONS, ITERATIONS_PER_VISIT, ITERATIONS_PER_VISIT_SQUARED] = [1000, 2, 2];
/** Shares of the budget that is left when each stage starts. */
const [BOUND_SHARE, EXPLORING_SHARE] = [0.08, 0.5];
/** The share of a run in which the order may be short. */
const LOOSE_SHARE = 0.9;
const REPAIR_ITERATIONS_PER_SHELF = 20;

export const auto: Solver<ProblemData, Solution> = {
  summary: "anneals the choice of shelves and their order together; solves a small instance exactly",
  async run(data, search) {
    const isTour = needsEveryShelf(data);
    const isExact = search.worker === 0 && data.jobs.length <= MOST_SHELVES_FOR_EXACT;
    // It starts just as `greedy` does. Where it may be proved that there is no walk, that cuts the repair short.
    const patience = isTour || isExact ? REPAIR_ITERATIONS_PER_SHELF * data.jobs.length : Infinity;
    const first = parts.moves(data);
    const repairBriefly: typeof repair = (_, start) => repair(data, start, search.phase(1, patience));
    await loadStart(first, { ...parts, repair: repairBriefly }, data, search);
    if (isTour) return solveNetwork(data, codec, search);
    if (isExact) return solveExactly(data, search);
    if (search.worker === search.workerCount - 1) await proveRelaxedBound(data, search.phase(BOUND_SHARE));

    const annealing = new PickingAnnealing(data);
    const best = (): Solution => search.best()?.solution ?? first.solution();
    async function annealBest(start: number, run: Search<Solution>): Promise<void> {
      const loose = await annealing.run(best(), run.phase(LOOSE_SHARE), { start, end: COOL, isStrict: false });
      await annealing.run(loose, run.phase(1), { start: COOL, end: COLD, isStrict: true });
    }

    // Which regions the tour serves is settled early in a run, so many short ones come before the long ones.
    const exploring = search.phase(EXPLORING_SHARE);
    while (await exploring.next())
      await annealBest(HOT, exploring.phase(1, FEWEST_ITERATIONS + ITERATIONS_PER_VISIT * best().shelves.length));
    while (await search.next()) {
      const iterations = FEWEST_ITERATIONS + ITERATIONS_PER_VISIT_SQUARED * best().shelves.length ** 2;
      await annealBest(WARM, search.phase(1, iterations));
    }
  },
};
