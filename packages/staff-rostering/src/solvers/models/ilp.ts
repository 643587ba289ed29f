import { type Formulation, type Model, sum } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { nightModel } from "./formulation.js";

export function linearModel(data: ProblemData, model: Model): Formulation<Solution> {
  const { mostNights, nightsOf, consecutive, ...formulation } = nightModel(data, model);
  for (const pair of consecutive) model.atMost(sum(pair), 1);
  for (const nights of nightsOf) model.atMost([...sum(nights), [-1, mostNights]], 0);
  return formulation;
}
