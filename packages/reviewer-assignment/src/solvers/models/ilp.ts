import { type Formulation, type Model, sum } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bidModel } from "./formulation.js";

export function linearModel(data: ProblemData, model: Model): Formulation<Solution> {
  const { heaviestLoad, bidsOf, ...formulation } = bidModel(data, model);
  for (const bids of bidsOf) model.atMost([...sum(bids), [-1, heaviestLoad]], 0);
  return formulation;
}
