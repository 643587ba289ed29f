import { AdaptiveCooling, anneal, descend, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import { proveFlowBound } from "../bounds/flow.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";

/** Fruitless trades per night before the bound is doubted. More of them spare the flow more often, and delay it. */
const PATIENCE = 20;
/** The shares of worsening moves taken at first and at last. Most of the work is sideways, so both are low. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.002, 0.00001];

export const auto: Solver<ProblemData, Solution> = {
  summary: "trades nights until they meet the bound, which a flow raises where leave is uneven",
  async run(data, search) {
    const state = parts.moves(data);
    await loadStart(state, parts, data, search);
    await descend(state, search, PATIENCE * state.size);
    if (search.worker === 0 && (await search.withinTimeLimit())) await proveFlowBound(data, search);
    await anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
  },
};
