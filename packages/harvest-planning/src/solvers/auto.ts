import { exceeds, loadStart, type Search, type Solver } from "@opt/core";
import type { Solution } from "../types.js";
import { harvesting, settling } from "./aim.js";
import { chooseDays } from "./choose-days.js";
import { deal } from "./construction.js";
import { cool } from "./cool.js";
import { hasFewPlans, tryEveryPlan } from "./enumeration.js";
import { level, replanNarrower } from "./level.js";
import { HarvestMoves } from "./moves.js";
import { parts } from "./parts.js";
import { mend } from "./plan.js";
import type { Season } from "./prepare.js";

/** The most of the budget that goes to choosing days, and of the rest to one annealing of the yield. */
const [PLANNING_SHARE, HARVESTING_SHARE] = [0.7, 0.8];
const MOST_PLANNING_ROUNDS = 30;
/** Levels of spare yield: few in the first round, which is quick, and more after it. */
const [FIRST_DETAIL, DETAIL] = [12, 64];

export const auto: Solver<Season, Solution> = {
  summary: "chooses the working days by dynamic programming, then anneals the yield and levels the loads",
  async run(season, search) {
    const state = new HarvestMoves(season);
    await loadStart(state, parts, season, search);
    if (hasFewPlans(season)) return tryEveryPlan(season, search);
    const bestYield = (): number => search.best()?.objective[0] ?? 0;
    const canGain = (): boolean => exceeds(search.bound()[0], bestYield());
    function loadBest(): void {
      const best = search.best();
      if (best) state.load(best.solution);
    }

    await planDays(season, state, search.phase(PLANNING_SHARE), canGain);
    for (let round = 0; await search.next(); round++) {
      search.takeMigrant();
      loadBest();
      if (canGain()) await raiseYield(season, state, search.phase(HARVESTING_SHARE), round, canGain);
      else if (round % 2 === 1) await shakeDays(season, state, search.phase(0.25));
      if (exceeds(bestYield(), state.objective()?.[0] ?? 0)) loadBest();
      await level(season, state, search);
      if (await replanNarrower(season, state, search.phase(0.5))) await level(season, state, search);
    }
  },
};

/** Whole fields cannot always fill the days chosen for split ones. A day that stays short asks for more next time. */
async function planDays(
  season: Season,
  state: HarvestMoves,
  search: Search<Solution>,
  canGain: () => boolean,
): Promise<void> {
  const { minLoad, maxLoad, usualYield } = season;
  const minLoads = new Float64Array(season.dates.length).fill(minLoad + search.worker * 0.02 * usualYield);
  const isDone = (): boolean => state.strayDays.size === 0;
  for (let round = 0; round < MOST_PLANNING_ROUNDS && canGain(); round++) {
    const choice = await chooseDays(season, minLoads, maxLoad, round === 0 ? FIRST_DETAIL : DETAIL, search);
    if (!choice || !exceeds(choice.yield, search.best()?.objective[0] ?? 0)) return;
    state.loadPlan(deal(season, choice.days, minLoad), settling(season, { low: minLoad, high: maxLoad }));
    await cool(state, search, { hot: 0.04 * usualYield, cold: 0.004 * usualYield, movesPerField: 100, isDone });
    const { loads, plan } = state.calendar;
    const shortDays = choice.days.filter((day) => exceeds(minLoad, loads[day]));
    for (const day of shortDays) {
      const raise = Math.min(minLoad - loads[day], usualYield);
      for (let near = Math.max(0, day - 2); near <= day + 2 && near < minLoads.length; near++) minLoads[near] += raise;
    }
    state.loadPlan(mend(season, plan.slice()), harvesting(season));
    search.offer(state);
    if (round > 0 && shortDays.length === 0) return;
  }
}

async function raiseYield(
  season: Season,
  state: HarvestMoves,
  search: Search<Solution>,
  round: number,
  canGain: () => boolean,
): Promise<void> {
  const { usualYield, totalYield, yields } = season;
  state.aimAt(harvesting(season));
  // Every other round is hot enough to move the fields that are far above the usual size.
  const hot = round % 2 === 0 ? 0.1 * usualYield : 0.4 * (totalYield / yields.length);
  await cool(state, search, { hot, cold: 0.01 * usualYield, movesPerField: 10_000, isDone: () => !canGain() });
}

/** Levelling seldom opens or shuts a day, as that upsets the loads. A short walk that minds only the yield does. */
async function shakeDays(season: Season, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  const { usualYield } = season;
  state.aimAt({ ...harvesting(season), quadratic: 0 });
  await cool(state, search, { hot: 0.1 * usualYield, cold: 0.01 * usualYield, movesPerField: 100 });
}
