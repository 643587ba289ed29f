import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Breakout } from "./breakout.js";

/** Partners weighed in an iteration, roughly. A step weighs everyone of a role. */
const WORK_PER_ITERATION = 10_000;

/** Moves and swaps people until no forbidden pair is left. */
export async function repair(data: ProblemData, start: Solution, search: Search<Solution>): Promise<Solution> {
  const breakout = new Breakout(data, start);
  const steps = Math.ceil(WORK_PER_ITERATION / data.personCount);
  while (!breakout.isFeasible() && (await search.next())) {
    for (let step = 0; step < steps && !breakout.isFeasible(); step++) breakout.step(search.random);
  }
  return breakout.solution();
}
