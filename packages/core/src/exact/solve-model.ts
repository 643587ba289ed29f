import { SolverError } from "../errors.js";
import type { Criterion, Objective } from "../problem/objective.js";
import { now } from "../search/clock.js";
import type { Search } from "../search/solver.js";
import { buildModel, type Formulation } from "./formulation.js";
import { type Model, ModelRefused, mergeTerms, type Term } from "./model.js";
import { BACK_END_TITLES, type Reply, type Request } from "./protocol.js";
import { runBackEnd } from "./run-back-end.js";

/** Back ends work to about this precision, so their bounds are loosened by it. */
const PRECISION = 1e-6;

/** Builds a model and solves it a criterion at a time, holding each at its optimum while the next is optimised. */
export async function solveModel<Solution>(
  backEnd: Request["backEnd"],
  model: Model & { readonly constraints?: readonly object[] },
  formulate: () => Formulation<Solution>,
  criteria: readonly Criterion[],
  search: Search<Solution>,
): Promise<void> {
  try {
    const secondsBefore = search.secondsLeft();
    const formulation = buildModel(model, formulate);
    // Handing the model over takes about as long as building it did, and cannot be interrupted.
    if (search.secondsLeft() < secondsBefore / 2) throw new ModelRefused("building the model took most of the time");
    const optima: number[] = [];
    for (const [stage, { sense }] of criteria.entries()) {
      if (!(await search.breathe())) return;
      const sign = sense === "min" ? 1 : -1;
      const objective = mergeTerms(formulation.objectives[stage]).map(
        ([weight, variable]): Term => [sign * weight, variable],
      );
      const isWhole = objective.every(([weight, variable]) => Number.isInteger(weight) && model.isInteger[variable]);
      const proveBound = (bound: Objective): void => {
        if (!model.approximate) search.proveBound(bound);
      };
      let last: { readonly modelValue: number; readonly objective: Objective } | undefined;

      const onReply = ({ values, bound }: Reply): void => {
        if (values) {
          const rounded = Array.from(values, (value, variable) =>
            model.isInteger[variable] ? Math.round(value) + 0 : value,
          );
          const verdict = search.submit(formulation.decode(rounded));
          const modelValue = objective.reduce((total, [weight, variable]) => total + weight * rounded[variable], 0);
          last = verdict.feasible ? { modelValue, objective: verdict.objective } : undefined;
          if (!verdict.feasible) search.explain(`the model's solution breaks a rule: ${verdict.violations[0]}`);
        }
        if (bound === undefined || !Number.isFinite(bound)) return;
        const loosened = bound - slackAt(bound);
        proveBound([...optima, sign * (isWhole ? Math.ceil(loosened) : loosened) + 0]);
      };

      const end = await runBackEnd(requestFor(backEnd, model, formulation, objective, search), search, onReply);
      if (end === "infeasible" && stage === 0) {
        const title = BACK_END_TITLES[backEnd];
        if (!model.approximate) search.proveInfeasible(`${title} proved that no solution keeps all the rules`);
        else search.explain(`${title} found no solution, but the numbers are too large or too fine for a proof`);
      }
      const best = search.best();
      if (end !== "optimal" || !last || !best) return;
      const claimed = sign * last.modelValue;
      if (Math.abs(claimed - last.objective[stage]) > 10 * slackAt(claimed)) {
        if (model.approximate) return;
        throw new SolverError(`the model's optimum is ${claimed}, and the validator finds ${last.objective[stage]}`);
      }
      // Within the back end's precision, a warm start may be the better of the two.
      const isTie = Math.abs(best.objective[stage] - claimed) <= 10 * slackAt(claimed);
      optima.push((isTie ? best : last).objective[stage]);
      proveBound(optima);
      model.atMost(objective, last.modelValue + (isWhole ? 0 : slackAt(last.modelValue) / 100));
    }
  } catch (error) {
    if (!(error instanceof ModelRefused)) throw error;
    search.explain(error.message);
  }
}

function slackAt(value: number): number {
  return PRECISION * Math.max(1, Math.abs(value));
}

function requestFor<Solution>(
  backEnd: Request["backEnd"],
  model: Model & { readonly constraints?: readonly object[] },
  formulation: Formulation<Solution>,
  objective: readonly Term[],
  search: Search<Solution>,
): Request {
  const hint = new Map<number, number>();
  const best = search.best();
  if (best) {
    formulation.encode(best.solution, (variable, value) => {
      if (value >= model.lower[variable] && value <= model.upper[variable]) hint.set(variable, value);
    });
  }
  const { lower, upper, isInteger, rowLower, rowUpper, rowStarts, rowVariables, rowCoefficients } = model;
  return {
    ...{ backEnd, lower, upper, isInteger, rowLower, rowUpper, rowStarts, rowVariables, rowCoefficients },
    constraints: model.constraints ?? [],
    objective,
    hint,
    deadline: now() + 1000 * search.secondsLeft(),
    iterations: search.iterationsLeft(),
    seed: search.random.below(2 ** 30),
    threads: search.threads,
  };
}
