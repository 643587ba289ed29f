import { NEGLIGIBLE } from "../components/acceptance.js";
import type { Moves } from "../search/parts.js";
import type { Search } from "../search/solver.js";

/** Proposals in one iteration: enough that the look at the clock between two is lost in the noise. */
export const MOVES_PER_ITERATION = 100;
/** The most of the whole budget that one solution's local search may take. Less leaves more generations, and worse members. */
const LOCAL_SEARCH_SHARE = 1 / 40;

/**
 * Takes every move that is no worse, sideways ones too, so that plateaus are crossed. Stops after `patience` proposals
 * without a gain, or `limit` in all.
 */
export async function descend<Solution>(
  state: Moves<Solution>,
  search: Search<Solution>,
  patience: number,
  limit = Infinity,
): Promise<void> {
  let lastGain = 0;
  for (let tried = 0; tried < limit && tried - lastGain < patience && (await search.next()); ) {
    let moved = false;
    for (const end = tried + MOVES_PER_ITERATION; tried < end; tried++) {
      const change = state.propose(search.random);
      if (change > NEGLIGIBLE) continue;
      state.apply();
      moved = true;
      if (change < -NEGLIGIBLE) lastGain = tried;
    }
    if (moved) search.offer(state);
  }
}

/**
 * A descent for a repair: it ends once `isDone`, or after `patience` proposals without a gain. It offers nothing and
 * spends no iterations, so that every method gets the same start from it on any budget.
 */
export async function descendUntil<Solution>(
  isDone: () => boolean,
  state: Pick<Moves<Solution>, "propose" | "apply">,
  search: Search<Solution>,
  patience: number,
): Promise<void> {
  for (let tried = 1, lastGain = 0; tried - lastGain <= patience && !isDone(); tried++) {
    if (tried % (10 * MOVES_PER_ITERATION) === 0 && !(await search.withinTimeLimit())) return;
    const change = state.propose(search.random);
    if (change > NEGLIGIBLE) continue;
    state.apply();
    if (change < -NEGLIGIBLE) lastGain = tried;
  }
}

/** The short descent that `ga` and `aco` give each new solution: `effort` proposals per item at most. */
export async function localSearch<Solution>(
  state: Moves<Solution>,
  search: Search<Solution>,
  effort: number,
): Promise<void> {
  search.offer(state);
  // This reads the clock, so that building the solution is not charged to its share.
  if (!(await search.withinTimeLimit())) return;
  const share = search.phase(LOCAL_SEARCH_SHARE / (1 - search.progress()));
  await descend(state, share, (effort * state.size) / 5, effort * state.size);
}
