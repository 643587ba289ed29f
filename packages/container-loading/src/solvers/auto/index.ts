import { exceeds, loadStart, type Search, type Solver, sumOf, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import { truckCountBound } from "../bounds/dual-feasible.js";
import { FleetRefutation, suitsRefutation } from "../bounds/fleets.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";
import { LoadingRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { GoalSearch } from "./goal-search.js";

/** The share of the budget, and the fruitless steps per item, for the first descent. It gains sooner than goals, and less. */
const [DESCENT_SHARE, DESCENT_PATIENCE] = [0.15, 100];
/** Ruins in an iteration of the descent, and of the search for a goal. */
const [DESCENT_STEPS, GOAL_STEPS] = [100, 30];
/** A goal closes this share of the gap to the bound. Larger needs fewer goals, and misses more of them. */
const GAP_SHARE = 0.1;
/** Iterations for each item before a goal is given up for another fleet. It grows with each goal that is missed. */
const [PATIENCE, PATIENCE_GROWTH] = [5, 1.2];
/** How far floors are misjudged after a miss, divided by the fleet's size: a large fleet has little floor to spare. */
const FLEET_NOISE = 2;
/** After a missed goal, the proof gets this many times its iterations. */
const PROOF_EFFORT = 3;

export const auto: Solver<ProblemData, Solution> = {
  summary: "chooses ever cheaper fleets by a knapsack, and fits the items into each by ruin and recreate",
  async run(data, search) {
    const itemCount = data.itemAreas.length;
    const state = new LoadingRuinAndRecreate(data);
    await loadStart(state, parts, data, search);
    if (!(await search.withinTimeLimit())) return;
    search.proveBound([truckCountBound(data)], "dual feasible functions");
    await descend(state, search.phase(DESCENT_SHARE), DESCENT_PATIENCE * itemCount);

    const goalSearch = new GoalSearch(data);
    const refutation = search.worker === 0 && suitsRefutation(data) ? new FleetRefutation(data) : undefined;
    const { loading } = goalSearch;
    loading.load(search.best()?.solution ?? state.solution());
    for (let misses = 0; await search.next(); ) {
      const { random } = search;
      const noise = misses === 0 ? 0 : (FLEET_NOISE * random.fraction()) / Math.max(1, loading.used.size) ** 1.5;
      goalSearch.aimAt(nextBudget(data, search, misses), noise, random);
      const patience = PATIENCE * itemCount * PATIENCE_GROWTH ** misses;
      const isReached = await pursue(goalSearch, search.phase(1, patience));
      if (!isReached) await refutation?.resume(search.phase(1, PROOF_EFFORT * patience));
      misses = isReached ? 0 : misses + 1;
    }
  },
};

/** Keeps every ruin and recreate that is no worse, until `patience` in a row have gained nothing. */
async function descend(state: LoadingRuinAndRecreate, search: Search<Solution>, patience: number): Promise<void> {
  for (let fruitless = 0; fruitless < patience && (await search.next()); ) {
    for (let step = 0; step < DESCENT_STEPS; step++, fruitless++) {
      const before = state.cost();
      state.ruin(search.random);
      state.recreate(search.random);
      const after = state.cost();
      if (exceeds(after, before)) state.rollback();
      else state.commit();
      if (exceeds(before, after)) fruitless = 0;
    }
    search.offer(state);
  }
}

/** Below the best cost so far, and the less so the more goals were missed: soon by the least, however wide the gap. */
function nextBudget({ costs }: ProblemData, search: Search<Solution>, misses: number): number {
  const best = search.best()?.objective[0];
  if (best === undefined) return sumOf(costs);
  const saving = (GAP_SHARE * (best - search.bound()[0])) / 2 ** (misses * (misses + 1));
  const isWhole = costs.every(Number.isInteger);
  return Math.max(0, best - (isWhole ? Math.max(1, Math.floor(saving)) : Math.max(2 * toleranceAt(best), saving)));
}

/** True once no item waits, in this worker or in another with a better fleet. */
async function pursue(goalSearch: GoalSearch, search: Search<Solution>): Promise<boolean> {
  const { loading } = goalSearch;
  while (await search.next()) {
    const migrant = search.takeMigrant();
    if (migrant) {
      loading.load(migrant);
      return true;
    }
    for (let step = 0; step < GOAL_STEPS && loading.waiting.size > 0; step++) goalSearch.step(search.random);
    if (loading.waiting.size === 0) return search.offer(loading);
  }
  return false;
}
