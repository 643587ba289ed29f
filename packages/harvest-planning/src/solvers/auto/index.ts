import { exceeds, GeometricCooling, loadStart, type Search, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { harvesting, repairing } from "../state/load-penalty.js";
import { withPartialPlans } from "../state/partial-plans.js";
import { assignFields } from "../textbook/day-filling.js";
import { HarvestMoves } from "../textbook/moves.js";
import { parts } from "../textbook/parts.js";
import { repair } from "../textbook/repair.js";
import { annealViolations } from "./anneal-violations.js";
import { annealFor } from "./annealing.js";
import { hasFewPlans, solveExactly } from "./branch-and-bound.js";
import { chooseDays } from "./choose-days.js";
import { level, replanNarrower } from "./level.js";
import { Repacking, suitsBeam } from "./repack.js";
import { resweep } from "./sweep/resweep.js";
import { SubsetSum } from "./sweep/subset-sum.js";
import { hasNarrowLimits, LARGEST_CORE, sweep } from "./sweep/sweep.js";

/** The most of the budget that goes to choosing days, and of the rest to one annealing of the yield. */
const [PLANNING_SHARE, HARVESTING_SHARE] = [0.7, 0.8];
/** Within narrow limits whole fields seldom fill the days that are chosen for split ones. */
const NARROW_PLANNING_SHARE = 0.1;
/** The most of what is left that goes to one turn of beam searches. */
const BEAM_SHARE = 0.5;
/** And to sweeping ranges of days again. */
const RESWEEP_SHARE = 0.7;
/** With more fields annealing goes first, since a beam search that a short budget cuts off has no plan. */
const MOST_FIELDS_FOR_BEAM_FIRST = 5000;
const MOST_PLANNING_ROUNDS = 30;
/** Levels of spare yield: few in the first round, which is quick, and more after it. */
const [FIRST_DETAIL, DETAIL] = [12, 64];
/** Moves per field in the first annealing for a plan of all fields, and in the longest. */
const [SEEKING_EFFORT, MOST_SEEKING_EFFORT] = [1000, 30_000];

export const auto: Solver<ProblemData, Solution> = {
  summary: "chooses the working days by dynamic programming, then anneals the yield and levels the loads",
  async run(data, search) {
    const state = new HarvestMoves(data);
    await loadStart(state, parts, data, search);
    if (hasFewPlans(data)) return solveExactly(data, search);
    if (data.mustHarvestAll) return harvestAll(data, state.solution(), search);
    const isNarrow = hasNarrowLimits(data);
    if (isNarrow) await offerSweep(data, state, search);
    await planDays(data, state, search.phase(isNarrow ? NARROW_PLANNING_SHARE : PLANNING_SHARE), () => canGain(search));
    await improve(data, state, search);
  },
};

const bestYield = (search: Search<Solution>): number => search.best()?.objective[0] ?? 0;
const canGain = (search: Search<Solution>): boolean => exceeds(search.bound()[0], bestYield(search));

function loadBest(state: HarvestMoves, search: Search<Solution>): void {
  const best = search.best();
  if (best) state.load(best.solution);
}

async function offerSweep(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  state.loadPlan(await sweep(data, new SubsetSum(LARGEST_CORE), search), harvesting(data));
  search.offer(state);
}

async function offerResweep(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  loadBest(state, search);
  const plan = state.calendar.plan.slice();
  await resweep(data, plan, new SubsetSum(LARGEST_CORE), search);
  state.loadPlan(plan, harvesting(data));
  search.offer(state);
}

async function improve(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  const repacking = suitsBeam(data) ? new Repacking(data, state) : undefined;
  for (let round = 0; await search.next(); round++) {
    search.takeMigrant();
    const mayRepack = round > 0 || state.size <= MOST_FIELDS_FOR_BEAM_FIRST;
    if (mayRepack && canGain(search)) await repacking?.raiseYield(search.phase(BEAM_SHARE));
    if (hasNarrowLimits(data) && canGain(search)) await offerResweep(data, state, search.phase(RESWEEP_SHARE));
    loadBest(state, search);
    if (canGain(search)) await raiseYield(data, state, search.phase(HARVESTING_SHARE), round, () => canGain(search));
    else if (round % 2 === 1) await perturbDays(data, state, search.phase(0.25));
    if (exceeds(bestYield(search), state.objective()?.[0] ?? 0)) loadBest(state, search);
    await level(data, state, search);
    if (await replanNarrower(data, state, search.phase(0.5))) await level(data, state, search);
    await repacking?.narrow(search.phase(BEAM_SHARE));
  }
}

/**
 * Seeks a plan of all fields in three ways in turn: by beam search, by annealing the violations of a plan that has them
 * all, and by annealing the yield of one that keeps the limits. From then on the recipe is the usual one.
 */
async function harvestAll(data: ProblemData, start: Solution, search: Search<Solution>): Promise<void> {
  const relaxed = { ...data, mustHarvestAll: false };
  const state = new HarvestMoves(relaxed);
  const partial = withPartialPlans(search, state.calendar);
  const repacking = suitsBeam(data) ? new Repacking(relaxed, state) : undefined;
  const isSeeking = (): boolean => !search.best();
  state.load(start);
  partial.offer(state);
  if (isSeeking() && hasNarrowLimits(data)) await offerSweep(relaxed, state, partial);
  for (let round = 0; isSeeking() && (await search.next()); round++) {
    if (await repacking?.harvestAll(partial.phase(BEAM_SHARE))) break;
    const effort = Math.min(MOST_SEEKING_EFFORT, SEEKING_EFFORT * 2 ** round);
    await annealViolations(data, partial.best()?.solution ?? start, search.phase(0.5), round, effort);
    if (round === 0) await planDays(relaxed, state, partial.phase(PLANNING_SHARE), isSeeking);
    if (!isSeeking()) break;
    loadBest(state, partial);
    await raiseYield(relaxed, state, partial.phase(0.5), round, isSeeking, effort);
  }
  await improve(relaxed, state, partial);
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

async function raiseYield(
  data: ProblemData,
  state: HarvestMoves,
  search: Search<Solution>,
  round: number,
  goesOn: () => boolean,
  movesPerField = 10_000,
): Promise<void> {
  const { usualYield, totalYield, yields } = data;
  state.setPenalty(harvesting(data));
  // Every other round is hot enough to move the fields that are far above the usual size.
  const temperature = round % 2 === 0 ? 0.1 * usualYield : 0.4 * (totalYield / yields.length);
  await annealFor(movesPerField, state, search, new GeometricCooling(temperature, 0.01 * usualYield), () => !goesOn());
}

/** Levelling seldom opens or shuts a day, as that upsets the loads. A short walk that minds only the yield does. */
async function perturbDays(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  const { usualYield } = data;
  state.setPenalty({ ...harvesting(data), quadratic: 0 });
  await annealFor(100, state, search, new GeometricCooling(0.1 * usualYield, 0.01 * usualYield));
}
