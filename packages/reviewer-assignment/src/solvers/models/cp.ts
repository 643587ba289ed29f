import { type ConstraintModel, type Formulation, sum } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bidModel } from "./formulation.js";

export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { heaviestLoad, bidsOf, ...formulation } = bidModel(data, model);
  const loads = bidsOf.map((bids, reviewer) => {
    const load = model.integer(`load_${reviewer + 1}`, 0, bids.length);
    model.equal([...sum(bids), [-1, load]], 0);
    return load;
  });
  model.maximum(heaviestLoad, loads);
  return formulation;
}
