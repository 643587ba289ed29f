import { NEGLIGIBLE } from "../components/acceptance.js";
import { AdaptiveCooling, type Cooling, GeometricCooling, temperatureFor } from "../components/cooling.js";
import { adoptMigrant } from "../components/migration.js";
import type { Random } from "../random.js";
import type { Moves, SearchParts } from "../search/parts.js";
import { withCurrentNames } from "../search/released-names.js";
import type { Search, Solver } from "../search/solver.js";
import { MOVES_PER_ITERATION } from "./descent.js";
import { loadStart } from "./greedy.js";
import { acceptanceParameters, tuned } from "./parameters.js";

const SCHEDULES = ["adaptive", "geometric"];
/** The proposals from which the geometric schedule learns the size of a worsening. */
const SAMPLED_MOVES = 500;

/** What a recipe may change in a run of `anneal` or `ruinAndRecreate`. Each function is called once an iteration. */
export interface RunOptions {
  /** Ends the run early. */
  readonly until?: () => boolean;
  /** By default it adopts a migrant. */
  readonly beforeIteration?: () => void;
}

interface AnnealOptions extends RunOptions {
  /** Offers only once in so many iterations, and at the end: for a large state that keeps improving, as each is a copy. */
  readonly offerPeriod?: number;
  /** By default a hundred. A state whose moves are cheap may try more. */
  readonly movesPerIteration?: number;
}

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) from the loaded state, until the budget ends. */
export async function anneal<Solution>(
  state: Moves<Solution>,
  search: Search<Solution>,
  cooling: Cooling,
  {
    until,
    beforeIteration = () => adoptMigrant(state, withCurrentNames(search)),
    offerPeriod,
    movesPerIteration = MOVES_PER_ITERATION,
  }: AnnealOptions = {},
): Promise<void> {
  const { random } = search;
  let lowestCost = offerPeriod ? -Infinity : state.cost();
  for (let iteration = 0; !until?.() && (await search.next()); iteration++) {
    beforeIteration();
    cooling.setProgress(search.progress());
    let moved = false;
    for (let tried = 0; tried < movesPerIteration; tried++) {
      const change = state.propose(random);
      if (!cooling.accepts(change, random)) continue;
      // A copy costs a pass over the solution, so a new low is only offered when the walk is about to leave it.
      if (change > NEGLIGIBLE && state.cost() < lowestCost - NEGLIGIBLE) {
        lowestCost = state.cost();
        search.offer(state);
      }
      state.apply();
      moved = true;
    }
    if (offerPeriod ? iteration % offerPeriod === 0 : moved) search.offer(state);
  }
  if (offerPeriod) search.offer(state);
}

export function simulatedAnnealing<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "simulated annealing: takes fewer and fewer worsening moves as its temperature falls",
    parameters: tuned("sa", parts.tuning, {
      ...acceptanceParameters(0.03, 0.0002),
      schedule: {
        default: 0,
        max: 1,
        integer: true,
        names: SCHEDULES,
        about: "adaptive steers the temperature by the share taken; geometric is the textbook's T ← αT",
      },
    }),
    async run(data, search) {
      const state = parts.moves(data);
      await loadStart(state, parts, data, search);
      const { startAcceptance, endAcceptance, schedule } = search.parameters;
      const cooling =
        SCHEDULES[schedule] === "geometric"
          ? calibrateCooling(state, startAcceptance, endAcceptance, search.random)
          : new AdaptiveCooling(startAcceptance, endAcceptance);
      await anneal(state, search.phase(1), cooling);
    },
  };
}

/** Falls between the temperatures at which the two shares of the loaded state's worsening moves would be taken. */
function calibrateCooling(state: Moves<unknown>, startShare: number, endShare: number, random: Random): Cooling {
  const changes = Float64Array.from({ length: SAMPLED_MOVES }, () => state.propose(random));
  const sizes = changes.map(Math.abs).filter((size) => size > NEGLIGIBLE && size < Infinity);
  return new GeometricCooling(temperatureFor(startShare, sizes), temperatureFor(endShare, sizes));
}
