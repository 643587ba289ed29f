import { loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";
import { enumerate, isSmall } from "./enumeration.js";
import { HeatBath } from "./heat-bath.js";

/** A run gains little from more sweeps than this for each person, so the rest of the budget goes to fresh ones. */
const SWEEPS_PER_PERSON = 200;

export const auto: Solver<ProblemData, Solution> = {
  summary: "anneals by heat bath over a person's moves and swaps; branch and bound on a small instance",
  async run(data, search) {
    if (isSmall(data)) return enumerate(data, search);
    const bath = new HeatBath(data);
    const sweeps = SWEEPS_PER_PERSON * data.personCount;
    await loadStart(bath.seating, parts, data, search);
    while (await search.next()) await bath.anneal(search.phase(1), sweeps);
  },
};
