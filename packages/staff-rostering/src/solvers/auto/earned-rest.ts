import { AdaptiveCooling, anneal, loadStart, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { bound, whyInfeasible } from "../bounds/quick.js";
import { type ProblemData, withEarnedRest } from "../prepare.js";
import { parts } from "../textbook/parts.js";
import { END_ACCEPTANCE, START_ACCEPTANCE } from "./settings.js";

/** The most that this may take: a share of the budget, and iterations for each seat. */
const [SHARE, ITERATIONS_PER_SEAT] = [0.3, 2];

/**
 * Where days off are free but the day shifts cannot take everyone, searches under `rest=earned` first. It has to come
 * first: a search keeps the earlier of two equal rosters, and ends at the first that meets the bound.
 */
export async function seekEarnedRest(data: ProblemData, search: Search<Solution>): Promise<void> {
  const earned = withEarnedRest(data);
  if (!earned.isCrowded || whyInfeasible(earned) !== undefined) return;
  const free = parts.moves(data);
  // The usual start is held back, as it may meet the bound.
  await loadStart(free, parts, data, Object.assign(Object.create(search), { offer: () => false }));
  const [least] = bound(earned);
  if (least <= (free.objective()?.[0] ?? Infinity)) {
    const state = parts.moves(earned);
    const phase = search.phase(SHARE, ITERATIONS_PER_SEAT * state.size);
    await loadStart(state, parts, earned, phase);
    const until = (): boolean => (search.best()?.objective[0] ?? Infinity) <= least;
    await anneal(state, phase, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE), { until });
  }
  search.offer(free);
}
