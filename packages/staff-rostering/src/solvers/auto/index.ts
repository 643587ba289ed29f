import { AdaptiveCooling, anneal, descend, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { proveFlowBound } from "../bounds/flow.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";
import { seekEarnedRest } from "./earned-rest.js";
import { END_ACCEPTANCE, PATIENCE, START_ACCEPTANCE } from "./settings.js";

export const auto: Solver<ProblemData, Solution> = {
  summary: "trades nights until they meet the bound, which a flow raises where leave is uneven",
  async run(data, search) {
    const state = parts.moves(data);
    if (!data.isCrowded) await seekEarnedRest(data, search);
    await loadStart(state, parts, data, search);
    await descend(state, search, PATIENCE * state.size);
    if (search.worker === 0 && (await search.withinTimeLimit())) await proveFlowBound(data, search);
    await anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
  },
};
