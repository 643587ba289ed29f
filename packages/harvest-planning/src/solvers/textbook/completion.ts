import { descendUntil, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { CompletionMoves } from "./completion-moves.js";

/** Fruitless moves before the descent gives up: for each field, and at most. */
const [PATIENCE, MOST_PATIENCE] = [200, 100_000];

/** Harvests the fields that are left out too, and descends on the days' violations. If that fails, the plan stays. */
export async function complete(data: ProblemData, solution: Solution, search: Search<Solution>): Promise<Solution> {
  const state = new CompletionMoves(data);
  state.load(solution);
  await descendUntil(() => state.isFeasible(), state, search, Math.min(MOST_PATIENCE, PATIENCE * state.size));
  return state.isFeasible() ? state.solution() : solution;
}
