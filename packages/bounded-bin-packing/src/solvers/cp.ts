import { type ConstraintModel, type Formulation, not } from "@opt/core/cp";
import type { Solution } from "../types.js";
import { assignmentModel } from "./assignment-model.js";
import type { Depot } from "./prepare.js";

export function constraintModel(depot: Depot, model: ConstraintModel): Formulation<Solution> {
  const { carries, isUsed, loadOf, limitsOf, ...formulation } = assignmentModel(depot, model);
  for (const choices of carries) model.atMostOne(choices);
  for (const [vehicle, used] of isUsed.entries()) {
    const [minLoad, maxLoad] = limitsOf(vehicle);
    model.atMost(loadOf(vehicle), maxLoad);
    model.onlyIf([used], minLoad, loadOf(vehicle), Infinity);
    model.onlyIf([not(used)], 0, loadOf(vehicle), 0);
  }
  return formulation;
}
