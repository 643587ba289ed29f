import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { modelTour } from "./formulation.js";

export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { tour, formulation } = modelTour(data, model, 1);
  model.circuit(tour.arcs);
  return formulation;
}
