import { buildModel, type Formulation } from "../model/formulation.js";
import { type Model, ModelRefused, mergeTerms, type Term, type Variable } from "../model/model.js";
import { exceeds, toleranceAt } from "../numbers/rounding.js";
import { wholeScale } from "../numbers/whole-scale.js";
import { now } from "../search/clock.js";
import type { Search } from "../search/solver.js";
import type { Criterion, Objective } from "../solution/objective.js";
import { sumOf } from "../structures/arrays.js";
import { BACK_END_TITLES, type Reply, type Request } from "./protocol.js";
import { runBackEnd } from "./run-back-end.js";

/** A problem's model for one back end. */
export interface Modelling<Solution, Kind extends Model> {
  readonly backEnd: Request["backEnd"];
  createModel(incumbent: Objective | undefined): Kind;
  formulate(model: Kind): Formulation<Solution>;
}

/** A model with one objective, which is minimised. */
export interface Built<Solution, Kind extends Model> {
  readonly model: Kind;
  readonly formulation: Formulation<Solution>;
  readonly objective: readonly Term[];
}

/** The variables, constraints and objective that a back end is sent. */
export type Programme = Omit<Request, "backEnd" | "hint" | "deadline" | "iterations" | "seed" | "threads">;

/** A model as it is sent, and the way between the two. */
export interface Translation {
  readonly programme: Programme;
  /** The model's values, from the programme's. */
  valuesOf(sent: ArrayLike<number>): number[];
  /** The programme's value of one of the model's variables. Without it there is no warm start. */
  sentValue?(variable: Variable, value: number): number;
  /** A safe bound on the model's objective, from the back end's. Without it the back end's bounds are not passed on. */
  boundOf?(sent: number): number;
}

export interface Answer {
  readonly end: Reply["end"];
  /** The model's objective at the back end's last solution. */
  readonly modelValue?: number;
  /** A rule that this solution breaks. */
  readonly violation?: string;
}

/** The optimisation of one criterion. All its values are signed so that less is better. */
export class Stage<Solution, Kind extends Model> {
  /** The earlier criteria, at which they are held. */
  private readonly held: Objective;

  constructor(
    private readonly modelling: Modelling<Solution, Kind>,
    private readonly criteria: readonly Criterion[],
    private readonly index: number,
    /** False when an earlier criterion's best was not proved. */
    private readonly mayProve: boolean,
    readonly search: Search<Solution>,
  ) {
    this.held = search.best()?.objective.slice(0, index) ?? [];
  }

  /** The validator's value of the best solution so far. */
  bestValue(): number | undefined {
    const best = this.search.best();
    return best && this.signOf(this.index) * best.objective[this.index];
  }

  /** The model of the solutions that are as good as the best so far, or of more. */
  build(): Built<Solution, Kind> {
    const { search, modelling } = this;
    const secondsBefore = search.secondsLeft();
    const model = modelling.createModel(search.best()?.objective);
    const formulation = buildModel(model, () => modelling.formulate(model));
    // Handing the model over takes about as long as building it did, and cannot be interrupted.
    if (search.secondsLeft() < secondsBefore / 2) throw new ModelRefused("building the model took most of the time");
    const objectiveOf = (criterion: number): Term[] =>
      mergeTerms(formulation.objectives[criterion]).map(([weight, variable]) => [
        this.signOf(criterion) * weight,
        variable,
      ]);
    for (const [criterion, value] of this.held.entries()) {
      model.atMost(objectiveOf(criterion), limitFor(this.signOf(criterion) * value));
    }
    return { model, formulation, objective: objectiveOf(this.index) };
  }

  /** Runs the back end, and has the validator score each solution that it finds. */
  async solve({ model, formulation, objective }: Built<Solution, Kind>, translation: Translation): Promise<Answer> {
    const { search } = this;
    const { programme, valuesOf, sentValue, boundOf } = translation;
    const hint = new Map<number, number>();
    const best = search.best();
    if (best && sentValue) {
      formulation.encode(best.solution, (variable, value) => {
        if (value >= model.lower[variable] && value <= model.upper[variable])
          hint.set(variable, sentValue(variable, value));
      });
    }
    const request: Request = {
      ...programme,
      backEnd: this.modelling.backEnd,
      hint,
      deadline: now() + 1000 * search.secondsLeft(),
      iterations: search.iterationsLeft(),
      seed: search.random.below(2 ** 30),
      threads: search.threads,
    };
    let last: Omit<Answer, "end"> = {};
    const end = await runBackEnd(request, search, ({ values: sent, bound }) => {
      if (sent) {
        const values = valuesOf(sent).map((value, variable) =>
          model.isInteger[variable] ? Math.round(value) + 0 : value,
        );
        const [violation] = search.submit(formulation.decode(values)).violations;
        last = { violation, modelValue: sumOf(objective.map(([weight, variable]) => weight * values[variable])) };
      }
      if (boundOf && !model.approximate && bound !== undefined && Number.isFinite(bound))
        this.proveBelowBest(boundOf(bound));
    });
    return { end, ...last };
  }

  /**
   * Passes on the back end's verdict, if the validator's values bear it out to within `precision`. Otherwise it says what
   * is amiss, and returns false.
   */
  acceptVerdict({ end, modelValue = Number.NaN, violation }: Answer, precision: number): boolean {
    const best = this.bestValue();
    if (best === undefined ? end === "infeasible" : end === "optimal" && Math.abs(modelValue - best) <= precision) {
      this.proveNothingBetter();
      return true;
    }
    const title = BACK_END_TITLES[this.modelling.backEnd];
    const sign = this.signOf(this.index);
    const verdict = end === "infeasible" ? "finds no solution" : `finds the optimum ${sign * modelValue}`;
    this.search.reportFailure(
      violation === undefined
        ? `${title} ${verdict} in the model's units, where the validator's best is ${sign * (best ?? Number.NaN)}`
        : `the solution of ${title} breaks a rule: ${violation}`,
    );
    return false;
  }

  /** The best so far is optimal on this criterion. If there is none, there is no solution. */
  proveNothingBetter(): void {
    const { search } = this;
    const best = search.best();
    if (!best)
      search.proveInfeasible(`${BACK_END_TITLES[this.modelling.backEnd]} proved that no solution keeps all the rules`);
    else if (this.mayProve) search.proveBound(best.objective.slice(0, this.index + 1), this.argument());
  }

  private proveBelowBest(bound: number): void {
    if (!this.mayProve || exceeds(bound, this.bestValue() ?? Infinity)) return;
    this.search.proveBound([...this.held, this.signOf(this.index) * bound + 0], this.argument());
  }

  private argument(): string {
    return `${BACK_END_TITLES[this.modelling.backEnd]} on the model`;
  }

  private signOf(criterion: number): number {
    return this.criteria[criterion].sense === "min" ? 1 : -1;
  }
}

/** A limit that lets `value` pass: the short decimal that it stands for, if there is one. */
function limitFor(value: number): number {
  const short = Number(value.toPrecision(12));
  return Number.isInteger(value)
    ? value
    : wholeScale([short]).exact && !exceeds(value, short)
      ? short
      : value + toleranceAt(value) / 2;
}

export function programmeOf(
  model: Model & { readonly constraints?: readonly object[] },
  objective: readonly Term[],
): Programme {
  const {
    lower,
    upper,
    isInteger,
    rowLower,
    rowUpper,
    rowStarts,
    rowVariables,
    rowCoefficients,
    constraints = [],
  } = model;
  return {
    lower,
    upper,
    isInteger,
    rowLower,
    rowUpper,
    rowStarts,
    rowVariables,
    rowCoefficients,
    constraints,
    objective,
  };
}
