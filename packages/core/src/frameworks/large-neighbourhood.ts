import { AdaptiveCooling, type Cooling } from "../components/cooling.js";
import { adoptMigrant } from "../components/migration.js";
import type { RuinAndRecreate, SearchParts } from "../search/parts.js";
import type { Search, Solver } from "../search/solver.js";
import { loadStart } from "./greedy.js";
import { acceptanceParameters, tuned } from "./parameters.js";
import type { RunOptions } from "./simulated-annealing.js";

/** Ruin and recreate (Shaw, 1998; Schrimpf and others, 2000) from the loaded state, until the budget ends. */
export async function ruinAndRecreate<Solution>(
  state: RuinAndRecreate<Solution>,
  search: Search<Solution>,
  cooling: Cooling,
  { until, beforeIteration = () => adoptMigrant(state, search) }: RunOptions = {},
): Promise<void> {
  const { random } = search;
  while (!until?.() && (await search.next())) {
    beforeIteration();
    cooling.setProgress(search.progress());
    const costBefore = state.cost();
    state.ruin(random);
    state.recreate(random);
    if (cooling.accepts(state.cost() - costBefore, random)) {
      state.commit();
      search.offer(state);
    } else state.rollback();
  }
}

export function largeNeighbourhoodSearch<Data, Solution>(
  parts: SearchParts<Data, Solution>,
  createState: (data: Data) => RuinAndRecreate<Solution>,
): Solver<Data, Solution> {
  return {
    summary: "large neighbourhood search: takes a part of the solution out, and rebuilds it",
    parameters: tuned("lns", parts.tuning, acceptanceParameters(0.15, 0.005)),
    async run(data, search) {
      const state = createState(data);
      await loadStart(state, parts, data, search);
      const { startAcceptance, endAcceptance } = search.parameters;
      await ruinAndRecreate(state, search.phase(1), new AdaptiveCooling(startAcceptance, endAcceptance));
    },
  };
}
