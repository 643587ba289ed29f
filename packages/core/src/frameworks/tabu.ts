import { NEGLIGIBLE } from "../components/acceptance.js";
import { adoptMigrant } from "../components/migration.js";
import { Random } from "../random.js";
import type { SearchParts } from "../search/parts.js";
import { tabuAttributesOf } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import { loadStart } from "./greedy.js";
import { tuned } from "./parameters.js";

/** As a share of the items. A move marks several, so with more hardly any move would be allowed. */
const MOST_TENURE = 0.2;

/** Tabu search (Glover, 1986) on a sample of the neighbourhood. */
export function tabuSearch<Data, Solution>(parts: SearchParts<Data, Solution>): Solver<Data, Solution> {
  return {
    summary: "tabu search: takes the best of a sample of moves, and leaves what it moved alone for a while",
    parameters: tuned("tabu", parts.tuning, {
      sample: { default: 300, min: 1, max: 100_000, integer: true, about: "moves compared at each step" },
      tenure: { default: 10, max: 1e6, integer: true, about: "steps for which a moved item stays put, on average" },
    }),
    async run(data, search) {
      const state = parts.moves(data);
      await loadStart(state, parts, data, search);
      const { random, parameters } = search;
      const tenure = Math.min(parameters.tenure, Math.floor(state.size * MOST_TENURE));
      const tabuUntil = new Float64Array(state.size);
      // A move is remembered by the draws that proposed it.
      const [beforeProposal, beforeBest] = [new Random(0), new Random(0)];
      let lowestCost = state.cost();

      function isTabu(step: number): boolean {
        const items = tabuAttributesOf(state);
        for (let index = 0; index < items.length; index++) if (tabuUntil[items[index]] >= step) return true;
        return false;
      }

      for (let step = 1; await search.next(); step++) {
        adoptMigrant(state, search);
        const aspiration = lowestCost - state.cost() - NEGLIGIBLE;
        let bestChange = Infinity;
        for (let tried = 0; tried < parameters.sample; tried++) {
          beforeProposal.copyFrom(random);
          const change = state.propose(random);
          if (change >= bestChange || (change >= aspiration && isTabu(step))) continue;
          bestChange = change;
          beforeBest.copyFrom(beforeProposal);
        }
        if (bestChange === Infinity) continue;
        state.propose(beforeBest);
        const until = step + random.below(2 * tenure + 1);
        for (const item of Array.from(tabuAttributesOf(state))) tabuUntil[item] = until;
        state.apply();
        lowestCost = Math.min(lowestCost, state.cost());
        search.offer(state);
      }
    },
  };
}
