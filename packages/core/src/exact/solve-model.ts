import { type Model, ModelRefused } from "../model/model.js";
import type { Search } from "../search/solver.js";
import type { Criterion } from "../solution/objective.js";
import { type Modelling, Stage } from "./stage.js";

/** How a criterion's stage ends: with its optimum proved, with a best that is not, or with no more to be done. */
export type StageEnd = "proved" | "unproved" | "over";

/** Solves a model a criterion at a time, holding each at its optimum while the next is optimised. */
export async function solveModel<Solution, Kind extends Model>(
  modelling: Modelling<Solution, Kind>,
  optimise: (stage: Stage<Solution, Kind>) => Promise<StageEnd>,
  criteria: readonly Criterion[],
  search: Search<Solution>,
): Promise<void> {
  try {
    for (let index = 0, mayProve = true; index < criteria.length && (await search.withinTimeLimit()); index++) {
      const end = await optimise(new Stage(modelling, criteria, index, mayProve, search));
      if (end === "over" || !search.best()) return;
      mayProve &&= end === "proved";
    }
  } catch (error) {
    if (!(error instanceof ModelRefused)) throw error;
    search.reportFailure(error.message);
  }
}
