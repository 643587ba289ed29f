import type { Model, Term, Variable } from "./model.js";

/** What ties a model to its problem. */
export interface Formulation<Solution> {
  /** One for each criterion, which gives it its sense. At an optimum, each equals the validator's value. */
  readonly objectives: readonly (readonly Term[])[];
  /** `values` has a value for each variable; those of integer variables are rounded. */
  decode(values: ArrayLike<number>): Solution;
  /** The warm start: sets the deciding variables, zeros too, to a feasible solution. The back end derives the rest. */
  encode(solution: Solution, set: (variable: Variable, value: number) => void): void;
}

/** Fills an empty model. It must keep an optimal solution, or the bounds that it proves would be wrong. */
export type Formulate<Data, Solution, Kind extends Model> = (data: Data, model: Kind) => Formulation<Solution>;

/** Has `formulate` fill `model`, and leaves a variable in it: without one HiGHS has no verdict, and the LP format no sum. */
export function buildModel<Solution>(model: Model, formulate: () => Formulation<Solution>): Formulation<Solution> {
  const formulation = formulate();
  if (model.names.length === 0) model.integer("nothing", 0, 0);
  return formulation;
}
