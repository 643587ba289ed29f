import { exceeds, GeometricCooling, loadStart, type Search, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { exactSearch, resume } from "../bounds/exact.js";
import { Proofs } from "../bounds/proofs.js";
import { SplitRelaxation } from "../bounds/split-relaxation.js";
import type { ProblemData } from "../prepare.js";
import { harvesting, repairing } from "../state/load-penalty.js";
import { withPartialPlans } from "../state/partial-plans.js";
import { assignFields } from "../textbook/day-filling.js";
import { HarvestMoves } from "../textbook/moves.js";
import { parts } from "../textbook/parts.js";
import { repair } from "../textbook/repair.js";
import { annealViolations } from "./anneal-violations.js";
import { annealFor } from "./annealing.js";
import { chooseDays } from "./choose-days.js";
import {
  BEAM_SHARE,
  canGain,
  chooseSpecialists,
  FILLING_SHARE,
  improve,
  loadBest,
  PROOF_SHARE,
  raiseYield,
} from "./improve.js";
import { SubsetSum } from "./sweep/subset-sum.js";
import { hasNarrowLimits, LARGEST_CORE, sweep } from "./sweep/sweep.js";

/** The most of the budget that goes to choosing days. */
const PLANNING_SHARE = 0.7;
/** Within narrow limits whole fields seldom fill the days that are chosen for split ones. */
const NARROW_PLANNING_SHARE = 0.1;
const MOST_PLANNING_ROUNDS = 30;
/** Levels of spare yield: few in the first round, which is quick, and more after it. */
const [FIRST_DETAIL, DETAIL] = [12, 64];
/** Moves per field in the first annealing for a plan of all fields, and in the longest. */
const [SEEKING_EFFORT, MOST_SEEKING_EFFORT] = [1000, 30_000];
/** The most of the budget, and of iterations, for an exact search before any other. It settles most small seasons. */
const [FIRST_EXACT_SHARE, FIRST_EXACT_ITERATIONS] = [0.05, 200];
/** The most of what is left for the relaxation's bound. */
const BOUND_SHARE = 0.3;

export const auto: Solver<ProblemData, Solution> = {
  summary: "chooses the working days by dynamic programming, then anneals the yield and levels the loads",
  async run(data, search) {
    const state = new HarvestMoves(data);
    await loadStart(state, parts, data, search);
    if (search.worker === 0)
      await resume(exactSearch(data, search), search.phase(FIRST_EXACT_SHARE, FIRST_EXACT_ITERATIONS));
    if (await search.withinTimeLimit()) await searchPlans(data, state, search);
  },
};

/** The recipe from the loaded plan on, for a season that the first exact search does not settle. */
export async function searchPlans(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  const relaxation = await SplitRelaxation.solve(data, search.phase(BOUND_SHARE));
  const proofs = new Proofs(data, relaxation, search);
  if (data.mustHarvestAll) return harvestAll(data, state.solution(), relaxation, proofs, search);
  const specialists = chooseSpecialists(data, state, relaxation, proofs);
  const isNarrow = hasNarrowLimits(data);
  if (isNarrow) await offerSweep(data, state, search);
  await specialists.evenDays?.raiseYield(search.phase(FILLING_SHARE));
  await planDays(data, state, search.phase(isNarrow ? NARROW_PLANNING_SHARE : PLANNING_SHARE), () => canGain(search));
  await improve(data, state, specialists, search);
}

async function offerSweep(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  state.loadPlan(await sweep(data, new SubsetSum(LARGEST_CORE), search), harvesting(data));
  search.offer(state);
}

/**
 * Seeks a plan of all fields in three ways in turn: by beam search, by annealing the violations of a plan that has them
 * all, and by annealing the yield of one that keeps the limits. From then on the recipe is the usual one.
 */
async function harvestAll(
  data: ProblemData,
  start: Solution,
  relaxation: SplitRelaxation | undefined,
  proofs: Proofs,
  search: Search<Solution>,
): Promise<void> {
  const relaxed = { ...data, mustHarvestAll: false };
  const state = new HarvestMoves(relaxed);
  const partial = withPartialPlans(search, state.calendar);
  const specialists = chooseSpecialists(relaxed, state, relaxation, proofs);
  const { repacking, evenDays } = specialists;
  const isSeeking = (): boolean => !search.best();
  state.load(start);
  partial.offer(state);
  if (isSeeking() && hasNarrowLimits(data)) await offerSweep(relaxed, state, partial);
  await evenDays?.raiseYield(partial.phase(FILLING_SHARE));
  for (let round = 0; isSeeking() && (await search.next()); round++) {
    if (await repacking?.harvestAll(partial.phase(BEAM_SHARE))) break;
    const effort = Math.min(MOST_SEEKING_EFFORT, SEEKING_EFFORT * 2 ** round);
    await annealViolations(data, partial.best()?.solution ?? start, search.phase(0.5), round, effort);
    if (round === 0) await planDays(relaxed, state, partial.phase(PLANNING_SHARE), isSeeking);
    if (!isSeeking()) break;
    loadBest(state, partial);
    await raiseYield(relaxed, state, partial.phase(0.5), round, isSeeking, effort);
    await proofs.resume(search.phase(PROOF_SHARE));
  }
  await improve(relaxed, state, specialists, partial);
}

/** Whole fields cannot always fill the days chosen for split ones. A day that stays short asks for more next time. */
async function planDays(
  data: ProblemData,
  state: HarvestMoves,
  search: Search<Solution>,
  goesOn: () => boolean,
): Promise<void> {
  const { minLoad, maxLoad, usualYield } = data;
  const minLoads = new Float64Array(data.dates.length).fill(minLoad + search.worker * 0.02 * usualYield);
  const isDone = (): boolean => state.violatedDays.size === 0;
  for (let round = 0; round < MOST_PLANNING_ROUNDS && goesOn(); round++) {
    const choice = await chooseDays(data, minLoads, maxLoad, round === 0 ? FIRST_DETAIL : DETAIL, search);
    if (!choice || !exceeds(choice.yield, search.best()?.objective[0] ?? 0)) return;
    state.loadPlan(assignFields(data, choice.days, minLoad), repairing(data, { low: minLoad, high: maxLoad }));
    await annealFor(100, state, search, new GeometricCooling(0.04 * usualYield, 0.004 * usualYield), isDone);
    const { loads, plan } = state.calendar;
    const shortDays = choice.days.filter((day) => exceeds(minLoad, loads[day]));
    for (const day of shortDays) {
      const raise = Math.min(minLoad - loads[day], usualYield);
      for (let near = Math.max(0, day - 2); near <= day + 2 && near < minLoads.length; near++) minLoads[near] += raise;
    }
    state.loadPlan(repair(data, plan.slice()), harvesting(data));
    search.offer(state);
    if (round > 0 && shortDays.length === 0) return;
  }
}
