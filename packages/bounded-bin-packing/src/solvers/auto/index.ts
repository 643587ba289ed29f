import {
  AdaptiveCooling,
  adoptMigrant,
  anneal,
  loadStart,
  ruinAndRecreate,
  type Search,
  type Solver,
  type State,
} from "@opt/core";
import type { Solution } from "../../types.js";
import { selectByCapacity, selectByTotal } from "../bounds/surrogate.js";
import type { ProblemData } from "../prepare.js";
import { LoadingMoves } from "../textbook/moves.js";
import { parts } from "../textbook/parts.js";
import type { Repair } from "../textbook/repair.js";
import { solveIfSmall } from "./branch-and-bound.js";
import { EjectionChains, hasFewOrdersPerVehicle } from "./ejection-chains.js";
import { annealUntilFeasible, beginGreedyRepair, continueGreedyRepair } from "./feasibility.js";
import { SubsetSumPacking } from "./subset-sum-packing.js";

/** Packings of one selection, each with more noise than the last. More delay the annealing where none can succeed. */
const [PACKINGS, NOISE_PER_PACKING] = [8, 0.25];
/** The shares of worsening moves taken at first and at last. A higher first share explores more, and settles later. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** The same for ejection chains, and their share of each annealing. */
const [CHAIN_START, CHAIN_END, CHAIN_SHARE] = [0.03, 0.001, 0.75];
/** The first annealing's share of the budget. Each later one takes four times as much, so easy optima come soon. */
const FIRST_SHARE = 0.02;

export const auto: Solver<ProblemData, Solution> = {
  summary: "chooses orders by a knapsack over the whole fleet, packs them by subset-sum, and then anneals",
  async run(data, search) {
    const state = new LoadingMoves(data);
    const packing = new SubsetSumPacking(data);
    // The repair is not left to run its course here: a packing is often the quicker way to a feasible loading.
    await loadStart(state, { construction: parts.construction }, data, search);
    let [start, startCost] = [state.solution(), state.cost()];
    const greedyRepair = search.best() ? undefined : await beginGreedyRepair(data, start, search);

    async function pack(chosen: readonly number[] | undefined): Promise<void> {
      for (let tried = 0; chosen && tried < PACKINGS && (await search.next()); tried++) {
        const noise = NOISE_PER_PACKING * (tried + search.worker / search.workerCount);
        const packed = await packing.pack(chosen, noise, search);
        if (!packed) return;
        state.load(packed);
        search.offer(state);
        if (state.cost() < startCost) [start, startCost] = [packed, state.cost()];
      }
    }

    if (await search.withinTimeLimit()) await pack(selectByCapacity(data, search));
    if (await search.next()) await pack(await selectByTotal(data, search));
    if (await search.next()) await solveIfSmall(data, search);
    if (greedyRepair && !search.best()) await annealUntilFeasible(start, greedyRepair, search);
    state.load(search.best()?.solution ?? start);
    await annealLongerAndLonger(state, greedyRepair, search);
  },
};

async function annealLongerAndLonger(
  state: LoadingMoves,
  greedyRepair: Repair | undefined,
  search: Search<Solution>,
): Promise<void> {
  const { data } = state;
  const chains = hasFewOrdersPerVehicle(data) ? new EjectionChains(data) : undefined;
  const beside = (current: State<Solution>, run: Search<Solution>) => ({
    beforeIteration(): void {
      adoptMigrant(current, run);
      continueGreedyRepair(greedyRepair, run);
    },
  });
  for (let share = FIRST_SHARE; await search.next(); share *= 4) {
    const run = search.phase(share);
    if (chains && state.objective()) {
      const chaining = run.phase(CHAIN_SHARE);
      chains.load(state.solution());
      await ruinAndRecreate(chains, chaining, new AdaptiveCooling(CHAIN_START, CHAIN_END), beside(chains, chaining));
      state.load(search.best()?.solution ?? state.solution());
    }
    const moving = run.phase(1);
    await anneal(state, moving, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE), beside(state, moving));
    state.load(search.best()?.solution ?? state.solution());
  }
}
