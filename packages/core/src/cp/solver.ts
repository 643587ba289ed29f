import { type StageEnd, solveModel } from "../exact/solve-model.js";
import { type Modelling, programmeOf, type Stage } from "../exact/stage.js";
import { ConstraintModel } from "../model/constraint-model.js";
import type { Formulate } from "../model/formulation.js";
import type { Solver } from "../search/solver.js";
import type { Criterion } from "../solution/objective.js";

/** A model of this size is built and handed over in about half a second; CP-SAT then takes minutes to presolve it. */
const LIMITS = { variables: 120_000, terms: 600_000 };

export function cp<Data, Solution>(
  formulate: Formulate<Data, Solution, ConstraintModel>,
  criteria: readonly Criterion[],
): Solver<Data, Solution> {
  return {
    summary: "solves a constraint model by propagation and clause learning, on CP-SAT",
    singleWorker: true,
    exact: true,
    run(data, search) {
      const modelling: Modelling<Solution, ConstraintModel> = {
        backEnd: "cp-sat",
        createModel: (incumbent) =>
          new ConstraintModel({ ...LIMITS, secondsLeft: () => search.secondsLeft() }, incumbent),
        formulate: (model) => formulate(data, model),
      };
      return solveModel(modelling, optimise, criteria, search);
    },
  };
}

/** CP-SAT reasons in whole numbers, so its proof holds whenever the model is the instance's exactly. */
async function optimise<Solution>(stage: Stage<Solution, ConstraintModel>): Promise<StageEnd> {
  const built = stage.build();
  const { model, objective } = built;
  // The back end scales the objective itself, by this factor.
  const factor = model.scaleFor(objective.map(([weight]) => weight));
  model.requireRoom(
    objective.map(([weight]) => weight * factor),
    objective.map(([, variable]) => variable),
  );
  if (model.approximate) {
    stage.search.reportFailure(
      "the model only approximates the instance, as it does when numbers have too many digits for CP-SAT",
    );
  }
  const answer = await stage.solve(built, {
    programme: programmeOf(model, objective),
    valuesOf: (sent) => Array.from(sent),
    sentValue: (_, value) => value,
    boundOf: (sent) => sent,
  });
  if (answer.end === "stopped") return "over";
  return !model.approximate && stage.acceptVerdict(answer, 0.25 / factor) ? "proved" : "unproved";
}
