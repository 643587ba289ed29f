import { AdaptivePenalty, GeometricCooling, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { noReductions } from "../bounds/reductions.js";
import type { ProblemData } from "../prepare.js";
import { trimmedMean } from "../state/trimmed-mean.js";
import { likelySuccessors, mayFollow } from "../state/windows.js";
import type { TourRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { ArcExchanges } from "./exchanges.js";

export interface Round {
  /** The first and the last temperature, in units of `moveCostScale`. Hotter forgets more of the tour it starts from. */
  readonly hot: number;
  readonly cold: number;
  /** Longer rounds end in better tours, and leave fewer to be merged. */
  readonly ruinsPerCustomer: number;
}

/** Block moves after each ruin. They reverse and exchange long segments, which insertion seldom does. */
const MOVES_PER_RUIN = 20;
/** Steps of arc exchanges after each ruin, by `meanOutDegree`: the wider the windows, the longer a ruin takes too. */
const STEPS_PER_ARC = 4;
/** A late tour raises the penalty so little that it takes hundreds of steps to double. */
const PENALTY = { feasibleShare: 0.3, step: 0.003, min: 0.05, max: 1e4 };
/** Where the budget has fewer iterations, the penalty rises as if it had so many. Else the tour could stay late to the end. */
const LEAST_PENALTY_STEPS = 10_000;
const SAMPLED_POINTS = 100;
/** Rounding breaks a few triangles on a map, and random times break most. */
const LEAST_METRIC_SHARE = 0.8;

/** By how much a likely successor is farther than the nearest, on average: the scale of a move's cost. */
export function moveCostScale(data: ProblemData, successors = likelySuccessors(data)): number {
  const { pointCount, travel } = data;
  const excesses: number[] = [];
  for (let from = 0; from < pointCount; from += Math.ceil(pointCount / SAMPLED_POINTS)) {
    const start = successors.startOf(from);
    const list = successors.nodes.subarray(start, start + successors.countOf(from));
    const legs = Array.from(list, (to) => travel[from * pointCount + to]);
    for (const leg of legs) excesses.push(leg - Math.min(...legs));
  }
  return trimmedMean(excesses);
}

/** How many points may follow a point, on average: a measure of the width of the windows. */
export function meanOutDegree(data: ProblemData): number {
  const { pointCount } = data;
  let [arcs, tails] = [0, 0];
  for (let from = 0; from < pointCount; from += Math.ceil(pointCount / SAMPLED_POINTS), tails++)
    for (let to = 0; to < pointCount; to++) if (mayFollow(data, from, to)) arcs++;
  return arcs / tails;
}

/**
 * Whether two likely successors of a point lie near each other too, as on a map. Then insertion places them well, and
 * reduced costs say little.
 */
export function isGeometric({ data, successors }: TourRuinAndRecreate): boolean {
  const { pointCount, finiteTravel: travel } = data;
  let [triangles, metric] = [0, 0];
  for (let from = 0; from < pointCount; from += Math.ceil(pointCount / SAMPLED_POINTS)) {
    const start = successors.startOf(from);
    for (let index = start + 1; index < start + successors.countOf(from); index++, triangles++) {
      const [one, other] = [successors.nodes[index - 1], successors.nodes[index]];
      if (travel[one * pointCount + other] <= travel[from * pointCount + one] + travel[from * pointCount + other])
        metric++;
    }
  }
  return metric >= LEAST_METRIC_SHARE * triangles;
}

/** What the rounds share. */
interface Annealing {
  readonly tour: TourRuinAndRecreate;
  readonly exchanges: ArcExchanges;
  readonly exchangeSteps: number;
  readonly scale: number;
}

export function annealingOf(tour: TourRuinAndRecreate, duals = noReductions(tour.data)): Annealing {
  const outDegree = meanOutDegree(tour.data);
  // On a map, exchanges pay only as far as the windows leave the whole tour open.
  const share = isGeometric(tour) ? outDegree / tour.data.pointCount : 1;
  const exchangeSteps = Math.ceil(STEPS_PER_ARC * outDegree * share);
  return {
    tour,
    exchanges: new ArcExchanges(tour, duals),
    exchangeSteps,
    scale: moveCostScale(tour.data, tour.successors),
  };
}

/** Cools the tour over a round, or over the budget if that ends first. Returns the best feasible tour that it met. */
export async function annealRound(
  { tour, exchanges, exchangeSteps, scale }: Annealing,
  { hot, cold, ruinsPerCustomer }: Round,
  search: Search<Solution>,
  onBest?: () => void,
): Promise<Solution | undefined> {
  const { random } = search;
  const round = search.phase(1, ruinsPerCustomer * tour.size);
  const cooling = new GeometricCooling(scale * hot, scale * cold);
  const penalty = new AdaptivePenalty(tour.penalty, PENALTY);
  let best: Solution | undefined;
  let lowest = Infinity;
  let lastProgress = search.progress();
  while (await round.next()) {
    cooling.setProgress(round.progress());
    const costBefore = tour.cost();
    tour.ruin(random);
    tour.recreate(random);
    if (cooling.accepts(tour.cost() - costBefore, random)) tour.commit();
    else tour.rollback();
    for (let move = 0; move < MOVES_PER_RUIN; move++) if (cooling.accepts(tour.propose(random), random)) tour.apply();
    exchanges.run(exchangeSteps, cooling.temperature, random);

    tour.penalty = penalty.register(tour.timeWarp() === 0);
    const progress = search.progress();
    if (tour.timeWarp() > 0)
      for (let extra = (progress - lastProgress) * LEAST_PENALTY_STEPS; extra > 1; extra--)
        tour.penalty = penalty.register(false);
    lastProgress = progress;
    if (tour.violation() > 0 || tour.time() >= lowest) continue;
    lowest = tour.time();
    best = tour.solution();
    onBest?.();
  }
  return best;
}
