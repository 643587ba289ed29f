import { geometricDecay, metropolis, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { HarvestMoves } from "../textbook/moves.js";

const MOVES_PER_ITERATION = 200;
/** An offer may copy the plan, so a state is offered about once in as many moves as it has fields. */
const FIELDS_PER_ITERATION_BETWEEN_OFFERS = 200;

interface Cooling {
  readonly hot: number;
  readonly cold: number;
  /** The length of the run, unless the budget ends first. */
  readonly movesPerField: number;
  /** Ends the run early. */
  isDone?(): boolean;
}

/** One run of simulated annealing, of a length of its own, so that a small instance gets many. */
export async function cool(state: HarvestMoves, search: Search<Solution>, cooling: Cooling): Promise<void> {
  const { random } = search;
  const iterations = (cooling.movesPerField * state.size) / MOVES_PER_ITERATION;
  const offerPeriod = Math.ceil(state.size / FIELDS_PER_ITERATION_BETWEEN_OFFERS);
  for (let iteration = 0; iteration < iterations && !cooling.isDone?.() && (await search.next()); iteration++) {
    const temperature = geometricDecay(cooling.hot, cooling.cold, Math.max(iteration / iterations, search.progress()));
    for (let tried = 0; tried < MOVES_PER_ITERATION; tried++) {
      if (metropolis(state.propose(random), temperature, random)) state.apply();
    }
    if (iteration % offerPeriod === 0) search.offer(state);
  }
  search.offer(state);
}
