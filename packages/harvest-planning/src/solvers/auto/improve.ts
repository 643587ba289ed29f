import { exceeds, GeometricCooling, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { Proofs } from "../bounds/proofs.js";
import type { SplitRelaxation } from "../bounds/split-relaxation.js";
import type { ProblemData } from "../prepare.js";
import { harvesting } from "../state/load-penalty.js";
import type { HarvestMoves } from "../textbook/moves.js";
import { annealFor } from "./annealing.js";
import { EvenDays, hasManyFieldsPerDay } from "./even/even-days.js";
import { level, replanNarrower } from "./level.js";
import { Repacking, suitsBeam } from "./repack.js";
import { resweep } from "./sweep/resweep.js";
import { SubsetSum } from "./sweep/subset-sum.js";
import { hasNarrowLimits, LARGEST_CORE } from "./sweep/sweep.js";

/** The most of what is left that goes to one annealing of the yield. */
const HARVESTING_SHARE = 0.8;
/** The most of what is left that goes to one turn of beam searches. */
export const BEAM_SHARE = 0.5;
/** And to one of filling the relaxation's days, and of proofs. */
export const [FILLING_SHARE, PROOF_SHARE] = [0.7, 0.3];
/** And to sweeping ranges of days again. */
const RESWEEP_SHARE = 0.7;
/** With more fields annealing goes first, since a beam search that a short budget cuts off has no plan. */
const MOST_FIELDS_FOR_BEAM_FIRST = 5000;

/** The parts of the recipe that only some instances suit. */
interface Specialists {
  readonly repacking?: Repacking;
  readonly evenDays?: EvenDays;
  readonly proofs: Proofs;
}

export function chooseSpecialists(
  data: ProblemData,
  state: HarvestMoves,
  relaxation: SplitRelaxation | undefined,
  proofs: Proofs,
): Specialists {
  return {
    repacking: suitsBeam(data) ? new Repacking(data, state) : undefined,
    evenDays: relaxation && hasManyFieldsPerDay(data) ? new EvenDays(data, relaxation, state) : undefined,
    proofs,
  };
}

const bestYield = (search: Search<Solution>): number => search.best()?.objective[0] ?? 0;
export const canGain = (search: Search<Solution>): boolean => exceeds(search.bound()[0], bestYield(search));

export function loadBest(state: HarvestMoves, search: Search<Solution>): void {
  const best = search.best();
  if (best) state.load(best.solution);
}

/** Raises the yield while the bound allows it, and narrows the spread, in rounds until the budget ends. */
export async function improve(
  data: ProblemData,
  state: HarvestMoves,
  { repacking, evenDays, proofs }: Specialists,
  search: Search<Solution>,
): Promise<void> {
  for (let round = 0; await search.next(); round++) {
    search.takeMigrant();
    if (round > 0 && canGain(search)) await evenDays?.raiseYield(search.phase(BEAM_SHARE));
    if (!canGain(search)) await evenDays?.narrow(search.phase(FILLING_SHARE));
    const mayRepack = round > 0 || state.size <= MOST_FIELDS_FOR_BEAM_FIRST;
    if (mayRepack && canGain(search)) await repacking?.raiseYield(search.phase(BEAM_SHARE));
    if (hasNarrowLimits(data) && canGain(search)) await offerResweep(data, state, search.phase(RESWEEP_SHARE));
    loadBest(state, search);
    if (canGain(search)) await raiseYield(data, state, search.phase(HARVESTING_SHARE), round, () => canGain(search));
    else if (round % 2 === 1) await perturbDays(data, state, search.phase(0.25));
    if (exceeds(bestYield(search), state.objective()?.[0] ?? 0)) loadBest(state, search);
    await level(data, state, search);
    if (await replanNarrower(data, state, search.phase(0.5))) await level(data, state, search);
    if (round > 0 && canGain(search)) await evenDays?.narrow(search.phase(BEAM_SHARE));
    await repacking?.narrow(search.phase(BEAM_SHARE));
    await proofs.resume(search.phase(PROOF_SHARE));
  }
}

async function offerResweep(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  loadBest(state, search);
  const plan = state.calendar.plan.slice();
  await resweep(data, plan, new SubsetSum(LARGEST_CORE), search);
  state.loadPlan(plan, harvesting(data));
  search.offer(state);
}

export async function raiseYield(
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
