import { SolverError } from "../errors.js";
import { type StageEnd, solveModel } from "../exact/solve-model.js";
import type { Answer, Built, Modelling, Stage } from "../exact/stage.js";
import type { Formulate } from "../model/formulation.js";
import { LinearModel } from "../model/model.js";
import { exceeds } from "../numbers/rounding.js";
import type { Solver } from "../search/solver.js";
import type { Criterion } from "../solution/objective.js";
import { BASES, inDigits } from "./digits.js";
import { rescaled, withinRange } from "./scaling.js";

/** A model of this size is built in about half a second, and is already more than HiGHS solves in minutes. */
const LIMITS = { variables: 250_000, terms: 1_500_000 };
const OUT_OF_RANGE = "the numbers have more digits than HiGHS can tell apart";

export function ilp<Data, Solution>(
  formulate: Formulate<Data, Solution, LinearModel>,
  criteria: readonly Criterion[],
): Solver<Data, Solution> {
  return {
    summary: "solves an integer linear model by branch and cut, on HiGHS",
    singleWorker: true,
    exact: true,
    run(data, search) {
      const modelling: Modelling<Solution, LinearModel> = {
        backEnd: "highs",
        createModel: (incumbent) => new LinearModel({ ...LIMITS, secondsLeft: () => search.secondsLeft() }, incumbent),
        formulate: (model) => formulate(data, model),
      };
      return solveModel(modelling, optimise, criteria, search);
    },
  };
}

/**
 * The proof of HiGHS is taken for a model within its range. Any other is first solved roughly: a good solution often
 * brings it within range, by ruling out the huge numbers. If not, the proof is sought in digits.
 */
async function optimise<Solution>(stage: Stage<Solution, LinearModel>): Promise<StageEnd> {
  const { search } = stage;
  let built = stage.build();
  if (built.model.approximate) {
    search.reportFailure("the model only approximates the instance");
    const { end } = await stage.solve(
      built,
      withinRange(built.model, built.objective) ?? rescaled(built.model, built.objective),
    );
    return end === "stopped" ? "over" : "unproved";
  }
  let direct = withinRange(built.model, built.objective);
  if (!direct) {
    search.reportFailure(`${OUT_OF_RANGE}, and the limit came before an exact proof`);
    if ((await solveRoughly(stage, built)) === "stopped" || !(await search.withinTimeLimit())) return "over";
    built = stage.build();
    direct = withinRange(built.model, built.objective);
  }
  if (direct) {
    const answer = await stage.solve(built, direct);
    if (answer.end === "stopped") return "over";
    if (stage.acceptVerdict(answer, direct.precision)) return "proved";
    // A model without the known solution is at fault itself, and would only prove the same again.
    if (answer.end === "infeasible") return "unproved";
  }
  return refuteBetter(stage, built);
}

/** HiGHS may give up on such a model, which says nothing of the one in digits. */
async function solveRoughly<Solution>(
  stage: Stage<Solution, LinearModel>,
  built: Built<Solution, LinearModel>,
): Promise<Answer["end"]> {
  try {
    return (await stage.solve(built, rescaled(built.model, built.objective))).end;
  } catch (error) {
    if (error instanceof SolverError) return "failed";
    throw error;
  }
}

/** Asks the exact model in digits for a better solution, until it has none in any base. */
async function refuteBetter<Solution>(
  stage: Stage<Solution, LinearModel>,
  first: Built<Solution, LinearModel>,
): Promise<StageEnd> {
  const { search } = stage;
  for (let built = first; await search.withinTimeLimit(); built = stage.build()) {
    const before = stage.bestValue() ?? Infinity;
    let end: Answer["end"] = "infeasible";
    for (const base of BASES) {
      if (end === "infeasible")
        ({ end } = await stage.solve(built, inDigits(built.model, built.objective, before, base)));
    }
    if (end === "stopped") return "over";
    if (end === "infeasible") {
      stage.proveNothingBetter();
      return "proved";
    }
    if (!exceeds(before, stage.bestValue() ?? Infinity)) {
      search.reportFailure(`${OUT_OF_RANGE}: its model has a better solution, which the validator does not confirm`);
      return "unproved";
    }
  }
  return "over";
}
