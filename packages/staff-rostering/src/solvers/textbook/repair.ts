import { descendUntil, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { toRoster } from "../state/crews.js";
import { safestCrews } from "../state/safest-crews.js";
import { RosterMoves } from "./moves.js";

/** Fruitless moves per seat before a descent gives up. */
const PATIENCE = 100;

/** The safest crews leave no day short. Crowded days may still have too many, and get a descent from either roster. */
export async function repair(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const safest = (): Solution => toRoster(data, safestCrews(data));
  if (!data.isCrowded) return safest();
  const state = new RosterMoves(data);
  const isFeasible = (): boolean => state.objective() !== undefined;
  for (const start of [solution, safest()]) {
    state.load(start);
    await descendUntil(isFeasible, state, search, PATIENCE * state.size);
    if (isFeasible()) break;
  }
  return state.solution();
}
