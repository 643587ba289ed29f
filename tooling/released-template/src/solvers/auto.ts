import { anneal, loadStart, type Solver, Thermostat } from "@opt/core";
import type { Solution } from "../types.js";
import { parts } from "./parts.js";
import type { Knapsack } from "./prepare.js";

/** The shares of worsening moves taken at first and at last. A higher first share explores more, and settles later. */
const [START_ACCEPTANCE, END_ACCEPTANCE] = [0.3, 0.0002];

export const auto: Solver<Knapsack, Solution> = {
  summary: "packs the densest items, and then anneals",
  async run(knapsack, search) {
    const state = parts.moves(knapsack);
    await loadStart(state, parts, knapsack, search);
    await anneal(state, search, new Thermostat(START_ACCEPTANCE, END_ACCEPTANCE));
  },
};
