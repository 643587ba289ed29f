import { loadStart, type Search, type Solver } from "@opt/core";
import { NeighbourLists, solveNetwork } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import { FEW_NODES } from "../bounds/branch-and-cut.js";
import { proveWalk } from "../bounds/index.js";
import { codec, type ProblemData } from "../prepare.js";
import { needsEveryShelf } from "../state/coverage.js";
import { PenaltyWeights } from "../state/penalty-weights.js";
import { parts } from "../textbook/parts.js";
import { repair } from "../textbook/repair.js";
import { PickingAnnealing } from "./annealing.js";
import { MOST_SHELVES_FOR_EXACT, solveExactly } from "./exact.js";
import { annealRelaxed } from "./relaxed-annealing.js";

/** Temperatures, in mean arcs: from one that moves the tour to other regions down to one that takes hardly a worse step. */
const [HOT, WARM, COOL, COLD] = [2, 0.5, 0.12, 0.03];
/** A run's iterations: a base, and more for each visit while exploring, or for each pair of visits afterwards. */
const [FEWEST_ITERATIONS, ITERATIONS_PER_VISIT, ITERATIONS_PER_VISIT_SQUARED] = [500, 2, 2];
/** Several short relaxed runs, each from the best tour, end better than one long one. */
const [FEWEST_RELAXED_ITERATIONS, RELAXED_ITERATIONS_PER_VISIT] = [300, 4];
/**
 * With fewer visits than this, or than there are products, it matters just which shelves make up the order, and most runs
 * are hot ones with ruins.
 */
const SHORT_TOUR = 60;
/** The last of so many runs is of the kind that suits the tour less. */
const RUNS_PER_ROUND = 8;
const EXPLORING_SHARE = 0.7;
/** The share of a run in which the order may be short. */
const LOOSE_SHARE = 0.85;
/** The share of a relaxed run that comes before its polish. The relaxed walk is quicker, and seldom gathers the order. */
const RELAXED_SHARE = 0.8;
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

    const weights = new PenaltyWeights(data);
    const annealing = new PickingAnnealing(data, weights);
    const best = (): Solution => search.best()?.solution ?? first.solution();
    async function annealFrom(tour: Solution, start: number, run: Search<Solution>): Promise<void> {
      const loose = await annealing.run(tour, run.phase(LOOSE_SHARE), { start, end: COOL, isStrict: false });
      await annealing.run(loose, run.phase(1), { start: COOL, end: COLD, isStrict: true });
    }
    // Where roads are closed, one shelf hardly ever fits between two others, and the relaxed walk has no other move.
    const mayRelax = NeighbourLists.of(data).largestStep === Infinity;

    // Which regions the tour serves is settled early in a run, so many short ones come before the long ones.
    const exploring = search.phase(EXPLORING_SHARE);
    let proof = proofPlan(data, search);
    for (let runs = 0; await exploring.next(); runs++) {
      if (proof && runs >= proof.runsBefore && search.best()) {
        await proveWalk(data, search.phase(proof.share));
        proof = undefined;
      }
      const visits = best().shelves.length;
      const isLastOfRound = (runs + 1) % RUNS_PER_ROUND === 0;
      const isRelaxed = visits < Math.max(SHORT_TOUR, data.productCount) ? isLastOfRound : !isLastOfRound;
      if (mayRelax && isRelaxed) {
        const run = search.phase(1, FEWEST_RELAXED_ITERATIONS + RELAXED_ITERATIONS_PER_VISIT * visits);
        await annealFrom(await annealRelaxed(data, best(), weights, run.phase(RELAXED_SHARE)), COOL, run);
      } else await annealFrom(best(), HOT, exploring.phase(1, FEWEST_ITERATIONS + ITERATIONS_PER_VISIT * visits));
    }
    while (await search.next()) {
      const iterations = FEWEST_ITERATIONS + ITERATIONS_PER_VISIT_SQUARED * best().shelves.length ** 2;
      await annealFrom(best(), WARM, search.phase(1, iterations));
    }
  },
};

/** The runs that come before this worker's proof, and its share of the budget then left. A short budget never gets to it. */
function proofPlan(
  { nodeCount }: ProblemData,
  { worker, workerCount }: Search<Solution>,
): { runsBefore: number; share: number } | undefined {
  // A second thread would start later than the proof ends.
  if (nodeCount <= FEW_NODES) return worker === 0 ? { runsBefore: 3, share: 0.7 } : undefined;
  if (workerCount === 1) return { runsBefore: 12, share: 0.4 };
  return worker === workerCount - 1 ? { runsBefore: 3, share: 0.7 } : undefined;
}
