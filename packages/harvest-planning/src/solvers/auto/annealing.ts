import { anneal, type Cooling, type Moves, type Search } from "@opt/core";
import type { Solution } from "../../types.js";

const MOVES_PER_ITERATION = 200;

/** An annealing run whose length goes by the number of fields, so that a small instance gets many. */
export function annealFor(
  movesPerField: number,
  state: Moves<Solution>,
  search: Search<Solution>,
  cooling: Cooling,
  until?: () => boolean,
): Promise<void> {
  const iterationsPerSweep = state.size / MOVES_PER_ITERATION;
  return anneal(state, search.phase(1, movesPerField * iterationsPerSweep), cooling, {
    until,
    movesPerIteration: MOVES_PER_ITERATION,
    offerPeriod: Math.ceil(iterationsPerSweep),
    // A migrant's days need not suit this run's penalty, so the recipe takes it between runs.
    beforeIteration: () => {},
  });
}
