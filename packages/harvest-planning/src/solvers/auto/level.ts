import { exceeds, GeometricCooling, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { levelling, repairing } from "../state/load-penalty.js";
import { bandOf } from "../state/plan.js";
import { assignFields } from "../textbook/day-filling.js";
import type { HarvestMoves } from "../textbook/moves.js";
import { annealFor } from "./annealing.js";
import { drawBand } from "./bands.js";
import { chooseDays } from "./choose-days.js";

/** Levels of spare yield when days are chosen for a band. */
const DETAIL = 48;
/** Bands tried for one on which the days can hold the yield. */
const BANDS_TRIED = 8;
/** Days with up to this many fields are levelled at the full temperature. */
const FEW_FIELDS = 4;

/** Evens the loads of the loaded plan out, and then confines them to ever narrower bands. It gives up no yield. */
export async function level(data: ProblemData, state: HarvestMoves, search: Search<Solution>): Promise<void> {
  const { usualYield, yieldGcd } = data;
  const { random } = search;
  const mean = (state.objective()?.[0] ?? 0) / Math.max(1, state.calendar.workingCount);
  state.setPenalty(levelling(data, { low: mean, high: mean }));
  // Days of many fields level out by descent, and a high temperature would only undo the work.
  const fieldsPerDay = state.size / Math.max(1, state.calendar.workingCount);
  const start = usualYield * 0.3 ** random.below(5) * Math.min(1, (FEW_FIELDS / fieldsPerDay) ** 2);
  await annealFor(300, state, search.phase(0.5), new GeometricCooling(start, Math.min(start, 1e-4 * usualYield)));
  const isDone = (): boolean => state.violatedDays.size === 0;
  for (let failures = 0; failures < 2 && (await search.next()); ) {
    const { low, high } = bandOf(data, state.calendar.plan);
    if (!exceeds(high, low)) return;
    const step = Math.max(yieldGcd, (high - low) / 100);
    const plan = state.calendar.plan.slice();
    const band = failures === 0 ? { low, high: high - step } : { low: low + step, high };
    state.setPenalty(levelling(data, band));
    // Yields of many digits level out to far less than a field, and a temperature above the spread would undo that.
    const temperature = Math.min(0.02 * usualYield, high - low);
    await annealFor(300, state, search.phase(0.5), new GeometricCooling(temperature, temperature / 10), isDone);
    if (isDone()) continue;
    state.loadPlan(plan, levelling(data, band));
    failures++;
  }
}

/** Looks for other working days that hold the best yield in a narrower band. Says whether it loaded such a plan. */
export async function replanNarrower(
  data: ProblemData,
  state: HarvestMoves,
  search: Search<Solution>,
): Promise<boolean> {
  const [bestYield, bestSpread] = search.best()?.objective ?? [0, 0];
  for (let tried = 0; tried < BANDS_TRIED; tried++) {
    const band = drawBand(data, bestYield, bestSpread, search);
    const minLoads = new Float64Array(data.dates.length).fill(band.low);
    const choice = await chooseDays(data, minLoads, band.high, DETAIL, search);
    if (!choice) return false;
    if (exceeds(bestYield, choice.yield)) continue;
    const target = Math.min(band.high, Math.max(band.low, bestYield / choice.days.length));
    state.loadPlan(assignFields(data, choice.days, target), repairing(data, band));
    const isDone = (): boolean => state.violatedDays.size === 0 && !exceeds(bestYield, state.objective()?.[0] ?? 0);
    const { usualYield } = data;
    await annealFor(1000, state, search, new GeometricCooling(0.04 * usualYield, 0.004 * usualYield), isDone);
    return !exceeds(bestYield, state.objective()?.[0] ?? 0);
  }
  return false;
}
