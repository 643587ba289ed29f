import type { SearchParts } from "../search/parts.js";
import type { Solver } from "../search/solver.js";
import { descend } from "./descent.js";
import { chooseNearlyBest, construct, loadStart } from "./greedy.js";
import { tuned } from "./parameters.js";

/** Stochastic hill climbing with sideways moves and random restarts. */
export function hillClimbing<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "takes random moves that are no worse, and starts afresh at a local optimum",
    parameters: tuned("hill-climbing", parts.tuning, {
      patience: { default: 1000, min: 1, integer: true, about: "fruitless moves per item before a fresh start" },
    }),
    async run(data, search) {
      const construction = parts.construction(data);
      const state = parts.moves(data);
      await loadStart(state, parts, data, search);
      for (;;) {
        await descend(state, search, search.parameters.patience * state.size);
        const fresh = (await search.next()) && (await construct(construction, search, chooseNearlyBest));
        if (!fresh) return;
        state.load(fresh);
        search.offer(state);
      }
    },
  };
}
