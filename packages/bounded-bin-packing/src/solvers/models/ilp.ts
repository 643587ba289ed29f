import { type Formulation, type Model, sum } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { assignmentModel } from "./formulation.js";

export function linearModel(data: ProblemData, model: Model): Formulation<Solution> {
  const { carries, isUsed, loadOf, limitsOf, ...formulation } = assignmentModel(data, model);
  for (const choices of carries) model.atMost(sum(choices), 1);
  for (const [vehicle, used] of isUsed.entries()) {
    const [minLoad, maxLoad] = limitsOf(vehicle);
    model.atMost([...loadOf(vehicle), [-maxLoad, used]], 0);
    model.atLeast([...loadOf(vehicle), [-minLoad, used]], 0);
  }
  return formulation;
}
