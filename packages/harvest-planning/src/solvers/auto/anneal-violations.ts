import { GeometricCooling, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { solutionOf } from "../state/plan.js";
import { CompletionMoves } from "../textbook/completion-moves.js";
import { assignFields } from "../textbook/day-filling.js";
import { annealFor } from "./annealing.js";
import { chooseDays } from "./choose-days.js";

/** Levels of spare yield when days are chosen. */
const DETAIL = 32;
/** In usual yields. */
const [START_TEMPERATURE, HOT_START_TEMPERATURE, END_TEMPERATURE] = [0.2, 0.6, 0.02];

/**
 * Anneals a plan of all fields until its days keep the limits. Even rounds start from days that are chosen for split
 * fields, and odd ones from `partial`, hot enough to change its days.
 */
export async function annealViolations(
  data: ProblemData,
  partial: Solution,
  search: Search<Solution>,
  round: number,
  movesPerField: number,
): Promise<void> {
  const { dates, minLoad, maxLoad, totalYield } = data;
  const minLoads = new Float64Array(dates.length).fill(minLoad);
  const choice = round % 2 === 0 ? await chooseDays(data, minLoads, maxLoad, DETAIL, search) : undefined;
  const state = new CompletionMoves(data);
  if (choice) {
    const target = Math.min(maxLoad, totalYield / choice.days.length);
    state.load(solutionOf(data, assignFields(data, choice.days, target)));
  } else state.load(partial);
  const cooling = new GeometricCooling(choice ? START_TEMPERATURE : HOT_START_TEMPERATURE, END_TEMPERATURE);
  await annealFor(movesPerField, state, search, cooling, () => state.isFeasible() || search.best() !== undefined);
}
