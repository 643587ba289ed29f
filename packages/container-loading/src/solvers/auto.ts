import { descend, loadStart, type Search, type Solver, sumOf, toleranceAt } from "@opt/core";
import type { Solution } from "../types.js";
import { truckCountBound } from "./dual-feasible.js";
import { GoalSearch } from "./goal-search.js";
import { parts } from "./parts.js";
import type { Yard } from "./prepare.js";

/** The share of the budget, and the fruitless moves per item, for the first descent. It gains sooner than goals, and less. */
const [DESCENT_SHARE, DESCENT_PATIENCE] = [0.15, 100];
const STEPS_PER_ITERATION = 30;
/** A goal closes this share of the gap to the bound. Larger needs fewer goals, and misses more of them. */
const AMBITION = 0.1;
/** Iterations for each item before a goal is given up for another fleet. It grows with each goal that is missed. */
const [PATIENCE, PATIENCE_GROWTH] = [5, 1.2];
/** How far floors are misjudged after a miss, divided by the fleet's size: a large fleet has little floor to spare. */
const FLEET_NOISE = 2;

export const auto: Solver<Yard, Solution> = {
  summary: "chooses ever cheaper fleets by a knapsack, and fits the items into each by ruin and recreate",
  async run(yard, search) {
    const state = parts.moves(yard);
    await loadStart(state, parts, yard, search);
    if (!(await search.withinTimeLimit())) return;
    search.proveBound([truckCountBound(yard)]);
    await descend(state, search.phase(DESCENT_SHARE), DESCENT_PATIENCE * state.size);

    const goalSearch = new GoalSearch(yard);
    const { loading } = goalSearch;
    loading.load(search.best()?.solution ?? state.solution());
    for (let misses = 0; await search.next(); ) {
      const { random } = search;
      const noise = misses === 0 ? 0 : (FLEET_NOISE * random.fraction()) / Math.max(1, loading.used.size) ** 1.5;
      goalSearch.aimAt(nextBudget(yard, search, misses), noise, random);
      const isReached = await pursue(goalSearch, search, PATIENCE * state.size * PATIENCE_GROWTH ** misses);
      misses = isReached ? 0 : misses + 1;
    }
  },
};

/** Below the best cost so far, and the less so the more goals were missed: soon by the least, however wide the gap. */
function nextBudget({ costs }: Yard, search: Search<Solution>, misses: number): number {
  const best = search.best()?.objective[0];
  if (best === undefined) return sumOf(costs);
  const saving = (AMBITION * (best - search.bound()[0])) / 2 ** (misses * (misses + 1));
  const isWhole = costs.every(Number.isInteger);
  return Math.max(0, best - (isWhole ? Math.max(1, Math.floor(saving)) : Math.max(2 * toleranceAt(best), saving)));
}

/** True once no item waits, in this worker or in another with a better fleet. */
async function pursue(goalSearch: GoalSearch, search: Search<Solution>, patience: number): Promise<boolean> {
  const { loading } = goalSearch;
  for (let spent = 0; spent < patience && (await search.next()); spent++) {
    const rival = search.takeMigrant();
    if (rival) {
      loading.load(rival);
      return true;
    }
    for (let step = 0; step < STEPS_PER_ITERATION && loading.waiting.size > 0; step++) goalSearch.step(search.random);
    if (loading.waiting.size === 0) return search.offer(loading);
  }
  return false;
}
