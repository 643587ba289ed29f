import { geometricDecay, metropolis, type Search } from "@opt/core";
import type { Solution } from "../types.js";
import type { Day } from "./prepare.js";
import type { Reinsertion } from "./reinsertion.js";
import { trimmedMean } from "./trimmed-mean.js";
import { likelySuccessors } from "./windows.js";

export interface Round {
  /** The first and the last temperature, in units of `typicalChoice`. Hotter forgets more of the tour it starts from. */
  readonly hot: number;
  readonly cold: number;
  /** Longer rounds end in better tours, and leave fewer to be merged. */
  readonly ruinsPerCustomer: number;
}

/** Block moves after each ruin. They reverse and exchange long stretches, which insertion seldom does. */
const MOVES_PER_RUIN = 20;
/** The penalty is steered so that this share of the tours is on time, by this share of itself at each step. */
const [ON_TIME_SHARE, PENALTY_STEP] = [0.3, 0.01];
const [LEAST_PENALTY, MOST_PENALTY] = [0.05, 1e4];
const SAMPLED_POINTS = 100;

/** By how much a likely successor is farther than the nearest, on average: the scale of a move's cost. */
export function typicalChoice(day: Day): number {
  const { pointCount, travel } = day;
  const successors = likelySuccessors(day);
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
  tour: Reinsertion,
  scale: number,
  { hot, cold, ruinsPerCustomer }: Round,
  search: Search<Solution>,
): Promise<Solution | undefined> {
  const { random } = search;
  const steps = ruinsPerCustomer * tour.size;
  let best: Solution | undefined;
  let lowest = Infinity;
  for (let step = 0; step < steps && (await search.next()); step++) {
    const temperature = scale * geometricDecay(hot, cold, Math.max(step / steps, search.progress()));
    const costBefore = tour.cost();
    tour.ruin(random);
    tour.recreate(random);
    if (metropolis(tour.cost() - costBefore, temperature, random)) tour.commit();
    else tour.rollback();
    for (let move = 0; move < MOVES_PER_RUIN; move++)
      if (metropolis(tour.propose(random), temperature, random)) tour.apply();

    const isOnTime = tour.lateness() === 0;
    const steered = tour.penalty * (1 + PENALTY_STEP * (ON_TIME_SHARE - Number(isOnTime)));
    tour.penalty = Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, steered));
    if (tour.violation() > 0 || tour.cost() >= lowest) continue;
    lowest = tour.cost();
    best = tour.solution();
    search.offer(tour);
  }
  return best;
}
