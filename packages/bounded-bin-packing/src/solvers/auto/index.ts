import { AdaptiveCooling, anneal, loadStart, Random, type Search, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { selectByCapacity, selectByTotal } from "../bounds/surrogate.js";
import type { ProblemData } from "../prepare.js";
import { LoadingMoves } from "../textbook/moves.js";
import { parts } from "../textbook/parts.js";
import { Repair } from "../textbook/repair.js";
import { branchAndBound } from "./branch-and-bound.js";
import { SubsetSumPacking } from "./subset-sum-packing.js";

/** Deals of one selection, each blurred more than the last. More of them delay the annealing where none can succeed. */
const [DEALS, NOISE_PER_DEAL] = [8, 0.25];
/** The shares of worsening moves taken at first and at last. A higher first share explores more, and settles later. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.03, 0.0002];
/** The first annealing's share of the budget. Each later one takes four times as much, so easy optima come soon. */
const FIRST_SHARE = 0.02;
/** The steps of greedy's repair that come before the first deal. More of them delay it where only a deal succeeds. */
const GREEDY_REPAIR_STEPS = 1000;

export const auto: Solver<ProblemData, Solution> = {
  summary: "chooses orders by a knapsack over the whole fleet, deals them out by subset-sum, and then anneals",
  async run(data, search) {
    const state = new LoadingMoves(data);
    const packing = new SubsetSumPacking(data);
    // The repair is not left to run its course here: a deal is often the quicker way to a feasible loading.
    await loadStart(state, { construction: parts.construction }, data, search);
    let [start, startCost] = [state.solution(), state.cost()];
    const greedyRepair = search.best() ? undefined : await beginGreedyRepair(data, start, search);

    async function dealOut(chosen: readonly number[] | undefined): Promise<void> {
      for (let pack = 0; chosen && pack < DEALS && (await search.next()); pack++) {
        const dealt = await packing.pack(chosen, NOISE_PER_DEAL * (pack + search.worker / search.workerCount), search);
        if (!dealt) return;
        state.load(dealt);
        search.offer(state);
        if (state.cost() < startCost) [start, startCost] = [dealt, state.cost()];
      }
    }

    if (await search.withinTimeLimit()) await dealOut(selectByCapacity(data, search));
    if (await search.next()) await dealOut(await selectByTotal(data, search));
    if (await search.next()) branchAndBound(data, search);
    if (greedyRepair && !search.best())
      await repairInTurn([greedyRepair, new Repair(data, start, search.random)], search);
    state.load(search.best()?.solution ?? start);
    await annealLongerAndLonger(state, search);
  },
};

/** Greedy's own repair, with the same draws and at no cost in iterations, so that auto finds whatever greedy does. */
async function beginGreedyRepair(data: ProblemData, start: Solution, search: Search<Solution>): Promise<Repair> {
  const draws = new Random(0);
  draws.copyFrom(search.random);
  const repair = new Repair(data, start, draws);
  const steps = Math.min(GREEDY_REPAIR_STEPS, search.iterationsLeft());
  for (let step = 0; step < steps && repair.shortCount > 0 && (await search.withinTimeLimit()); step++) repair.step();
  search.offer(repair);
  return repair;
}

async function repairInTurn(repairs: readonly Repair[], search: Search<Solution>): Promise<void> {
  while (!search.best() && (await search.next())) {
    for (const repair of repairs) {
      repair.step();
      search.offer(repair);
    }
  }
}

async function annealLongerAndLonger(state: LoadingMoves, search: Search<Solution>): Promise<void> {
  for (let share = FIRST_SHARE; await search.next(); share *= 4) {
    await anneal(state, search.phase(share), new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
    state.load(search.best()?.solution ?? state.solution());
  }
}
