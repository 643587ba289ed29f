import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { linearModel } from "./ilp.js";

/** No global constraint fits a knapsack, so CP-SAT gets the linear model. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  return linearModel(data, model);
}
