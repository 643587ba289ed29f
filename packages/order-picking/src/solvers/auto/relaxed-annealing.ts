import { geometricDecay, type Search } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import type { PenaltyWeights } from "../state/penalty-weights.js";
import { RelaxedWalk } from "./relaxed-walk.js";

/** Temperatures, in mean arcs. Without 2-opt a melted tour sets slowly, so on asymmetric distances a run starts cooler. */
const [HOT, HOT_IF_ASYMMETRIC, COOL] = [1, 0.45, 0.14];
/** The penalty's margin, in usual amounts: wide lets shelves come and go freely, narrow holds the tour to the order. */
const [FIRST_MARGIN, LATE_MARGIN, LAST_MARGIN] = [4, 1.5, 0.4];
/** The share of the time for which a product may be short, for most of the run and at last. */
const [SHORT_SHARE, LAST_SHORT_SHARE] = [0.5, 0.25];
/** From this progress on, the run closes in on the order. */
const LATE = 0.7;
const [STEPS_PER_ITERATION, ITERATIONS_PER_MEAN_ARC] = [200, 16];

/** One annealing run of a `RelaxedWalk`. It ends near the order, and leaves `weights` near the Lagrange multipliers. */
export async function annealRelaxed(
  data: ProblemData,
  start: Solution,
  weights: PenaltyWeights,
  search: Search<Solution>,
): Promise<Solution> {
  const walk = new RelaxedWalk(data);
  walk.load(start);
  const hot = walk.isSymmetric ? HOT : HOT_IF_ASYMMETRIC;
  let meanArc = Infinity;
  for (let iteration = 0; await search.next(); iteration++) {
    // Heat lengthens the tour, which must not raise the heat in turn.
    if (iteration % ITERATIONS_PER_MEAN_ARC === 0)
      meanArc = Math.min(meanArc, walk.meanArc() || NeighbourLists.of(data).stopLength);
    const progress = search.progress();
    const closing = Math.max(0, (progress - LATE) / (1 - LATE));
    const margin = geometricDecay(FIRST_MARGIN, LATE_MARGIN, Math.min(1, progress / LATE));
    walk.penalty.setWeights(weights.perUnit, geometricDecay(margin, LAST_MARGIN, closing));
    walk.run(STEPS_PER_ITERATION, meanArc * geometricDecay(hot, COOL, progress), search.random);
    weights.adjust(walk.penalty, geometricDecay(SHORT_SHARE, LAST_SHORT_SHARE, closing));
  }
  return walk.solution();
}
