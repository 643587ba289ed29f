import { geometricDecay, type Search } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import type { PenaltyWeights } from "../state/penalty-weights.js";
import { RelaxedWalk } from "./relaxed-walk.js";

/** Temperatures, in mean arcs. Without 2-opt a melted tour sets slowly, so on asymmetric distances a run starts cooler. */
const [HOT, HOT_IF_ASYMMETRIC, COOL] = [0.6, 0.45, 0.14];
/** The penalty's margin, in usual amounts: wide lets shelves come and go freely, narrow holds the tour to the order. */
const [FIRST_MARGIN, LATE_MARGIN, LAST_MARGIN] = [4, 1.5, 0.4];
/** What a tour gathers varies with the root of its visits, and so do the first two margins from this many on. */
const VISITS_FOR_MARGINS = 80;
/** The share of the time for which a product may be short, for most of the run and at last. */
const [SHORT_SHARE, LAST_SHORT_SHARE] = [0.5, 0.25];
/** From this progress on, the run closes in on the order. */
const LATE = 0.7;
const [STEPS_PER_ITERATION, ITERATIONS_PER_MEAN_ARC] = [200, 16];
/** A new path is rough until steps have smoothed it, so it may cost this many temperatures. None is tried after `PATHS_END`. */
const [PATH_ALLOWANCE, PATHS_END] = [6, 0.8];
const ITERATIONS_PER_PRICING = 4;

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
  const widening = Math.sqrt(Math.max(1, start.shelves.length / VISITS_FOR_MARGINS));
  let meanArc = Infinity;
  for (let iteration = 0; await search.next(); iteration++) {
    // Heat lengthens the tour, which must not raise the heat in turn.
    if (iteration % ITERATIONS_PER_MEAN_ARC === 0)
      meanArc = Math.min(meanArc, walk.meanArc() || NeighbourLists.of(data).stopLength);
    const progress = search.progress();
    const closing = Math.max(0, (progress - LATE) / (1 - LATE));
    const margin = widening * geometricDecay(FIRST_MARGIN, LATE_MARGIN, Math.min(1, progress / LATE));
    walk.penalty.setWeights(weights.perUnit, geometricDecay(margin, LAST_MARGIN, closing));
    const temperature = meanArc * geometricDecay(hot, COOL, progress);
    walk.run(STEPS_PER_ITERATION, temperature, search.random);
    if (iteration % ITERATIONS_PER_PRICING === 0) walk.paths.setWeights(weights.perUnit);
    if (progress < PATHS_END) walk.tryPath(PATH_ALLOWANCE * temperature, search.random);
    weights.adjust(walk.penalty, geometricDecay(SHORT_SHARE, LAST_SHORT_SHARE, closing));
  }
  return walk.solution();
}
