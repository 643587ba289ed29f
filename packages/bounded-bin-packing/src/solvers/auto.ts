import { anneal, loadStart, Random, type Search, type Solver, Thermostat } from "@opt/core";
import type { Solution } from "../types.js";
import { branchAndBound } from "./branch-and-bound.js";
import { Dealer } from "./dealer.js";
import { LoadingMoves } from "./moves.js";
import { parts } from "./parts.js";
import type { Depot } from "./prepare.js";
import { Repair } from "./repair.js";
import { selectByCapacity, selectByTotal } from "./selection.js";

/** Deals of one selection, each blurred more than the last. More of them delay the annealing where none can succeed. */
const [DEALS, NOISE_PER_DEAL] = [8, 0.25];
/** The shares of worsening moves taken at first and at last. A higher first share explores more, and settles later. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** The first annealing's share of the budget. Each later one takes four times as much, so easy optima come soon. */
const FIRST_SHARE = 0.02;
/** The steps of greedy's repair that are made even if a deal succeeds. More of them delay the annealing. */
const GREEDY_REPAIR_STEPS = 1000;

export const auto: Solver<Depot, Solution> = {
  summary: "chooses orders by a knapsack over the whole fleet, deals them out by subset-sum, and then anneals",
  async run(depot, search) {
    const state = new LoadingMoves(depot);
    const dealer = new Dealer(depot);
    // The repair waits: a deal is the quicker way to a feasible loading.
    await loadStart(state, { construction: parts.construction }, depot, search);
    let [start, startCost] = [state.solution(), state.cost()];
    const greedyDraws = new Random(0);
    greedyDraws.copyFrom(search.random);
    const greedyRepair = state.shortCount > 0 ? new Repair(depot, start, greedyDraws) : undefined;
    const greedySteps = Math.min(GREEDY_REPAIR_STEPS, search.iterationsLeft());

    async function dealOut(chosen: readonly number[] | undefined): Promise<void> {
      for (let deal = 0; chosen && deal < DEALS && (await search.next()); deal++) {
        const dealt = await dealer.deal(chosen, NOISE_PER_DEAL * (deal + search.lane / search.laneCount), search);
        if (!dealt) return;
        state.load(dealt);
        search.offer(state);
        if (state.cost() < startCost) [start, startCost] = [dealt, state.cost()];
      }
    }

    if (await search.breathe()) await dealOut(selectByCapacity(depot, search));
    if (await search.next()) await dealOut(await selectByTotal(depot, search));
    if (await search.next()) branchAndBound(depot, search);
    if (greedyRepair) await repairBoth(greedyRepair, greedySteps, new Repair(depot, start, search.random), search);
    state.load(search.best()?.solution ?? start);
    await annealLongerAndLonger(state, search);
  },
};

/** Greedy's own repair gets a head start that costs no iterations, and then keeps step, so auto finds what greedy does. */
async function repairBoth(greedy: Repair, headStart: number, dealt: Repair, search: Search<Solution>): Promise<void> {
  for (let step = 0; step < headStart && greedy.shortCount > 0 && (await search.breathe()); step++) greedy.step();
  search.offer(greedy);
  while (!search.best() && (await search.next())) {
    for (const repair of [dealt, greedy]) {
      repair.step();
      search.offer(repair);
    }
  }
}

async function annealLongerAndLonger(state: LoadingMoves, search: Search<Solution>): Promise<void> {
  for (let share = FIRST_SHARE; await search.next(); share *= 4) {
    await anneal(state, search.phase(share), new Thermostat(START_ACCEPTANCE, END_ACCEPTANCE));
    state.load(search.best()?.solution ?? state.solution());
  }
}
