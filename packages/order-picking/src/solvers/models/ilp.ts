import type { Formulation, LinearModel } from "@opt/core/ilp";
import { forbidSubtours } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { modelTour } from "./formulation.js";

/** Two terms for the degrees, and four for the places. */
const TERMS_PER_ARC = 6;

export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  const { tour, formulation } = modelTour(data, model, TERMS_PER_ARC);
  tour.requireDegrees(model);
  forbidSubtours(model, [tour]);
  return formulation;
}
