import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../types.js";
import { linearModel } from "./ilp.js";
import type { Knapsack } from "./prepare.js";

/** No global constraint fits a knapsack, so CP-SAT gets the linear model. */
export function constraintModel(knapsack: Knapsack, model: ConstraintModel): Formulation<Solution> {
  return linearModel(knapsack, model);
}
