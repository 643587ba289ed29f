import { AdaptiveCooling, anneal, loadStart, type Solver } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { parts } from "../textbook/parts.js";

/** The shares of worsening moves taken at first and at last. A higher first share explores more, and settles later. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.3, 0.0002];

export const auto: Solver<ProblemData, Solution> = {
  summary: "packs the densest items, and then anneals",
  async run(data, search) {
    const state = parts.moves(data);
    await loadStart(state, parts, data, search);
    await anneal(state, search, new AdaptiveCooling(START_ACCEPTANCE, END_ACCEPTANCE));
  },
};
