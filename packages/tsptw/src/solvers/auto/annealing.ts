import { AdaptivePenalty, GeometricCooling, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { trimmedMean } from "../state/trimmed-mean.js";
import { likelySuccessors } from "../state/windows.js";
import type { TourRuinAndRecreate } from "../textbook/ruin-and-recreate.js";

export interface Round {
  /** The first and the last temperature, in units of `moveCostScale`. Hotter forgets more of the tour it starts from. */
  readonly hot: number;
  readonly cold: number;
  /** Longer rounds end in better tours, and leave fewer to be merged. */
  readonly ruinsPerCustomer: number;
}

/** Block moves after each ruin. They reverse and exchange long segments, which insertion seldom does. */
const MOVES_PER_RUIN = 20;
/** A late tour raises the penalty so little that it takes hundreds of steps to double. */
const PENALTY = { feasibleShare: 0.3, step: 0.003, min: 0.05, max: 1e4 };
const SAMPLED_POINTS = 100;

/** By how much a likely successor is farther than the nearest, on average: the scale of a move's cost. */
export function moveCostScale(data: ProblemData): number {
  const { pointCount, travel } = data;
  const successors = likelySuccessors(data);
  const excesses: number[] = [];
  for (let from = 0; from < pointCount; from += Math.ceil(pointCount / SAMPLED_POINTS)) {
    const start = successors.startOf(from);
    const list = successors.nodes.subarray(start, start + successors.countOf(from));
    const legs = Array.from(list, (to) => travel[from * pointCount + to]);
    for (const leg of legs) excesses.push(leg - Math.min(...legs));
  }
  return trimmedMean(excesses);
}

/** Cools the tour over a round, or over the budget if that ends first. Returns the best feasible tour that it met. */
export async function annealRound(
  tour: TourRuinAndRecreate,
  scale: number,
  { hot, cold, ruinsPerCustomer }: Round,
  search: Search<Solution>,
): Promise<Solution | undefined> {
  const { random } = search;
  const round = search.phase(1, ruinsPerCustomer * tour.size);
  const cooling = new GeometricCooling(scale * hot, scale * cold);
  const penalty = new AdaptivePenalty(tour.penalty, PENALTY);
  let best: Solution | undefined;
  let lowest = Infinity;
  while (await round.next()) {
    cooling.setProgress(round.progress());
    const costBefore = tour.cost();
    tour.ruin(random);
    tour.recreate(random);
    if (cooling.accepts(tour.cost() - costBefore, random)) tour.commit();
    else tour.rollback();
    for (let move = 0; move < MOVES_PER_RUIN; move++) if (cooling.accepts(tour.propose(random), random)) tour.apply();

    tour.penalty = penalty.register(tour.timeWarp() === 0);
    if (tour.violation() > 0 || tour.time() >= lowest) continue;
    lowest = tour.time();
    best = tour.solution();
    search.offer(tour);
  }
  return best;
}
