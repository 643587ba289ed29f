import { type ConstraintModel, type Formulation, not } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { assignmentModel } from "./formulation.js";

export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { carries, isUsed, loadOf, limitsOf, ...formulation } = assignmentModel(data, model);
  for (const choices of carries) model.atMostOne(choices);
  for (const [vehicle, used] of isUsed.entries()) {
    const [minLoad, maxLoad] = limitsOf(vehicle);
    model.atMost(loadOf(vehicle), maxLoad);
    model.onlyIf([used], minLoad, loadOf(vehicle), Infinity);
    model.onlyIf([not(used)], 0, loadOf(vehicle), 0);
  }
  return formulation;
}
