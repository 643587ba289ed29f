import { type ConstraintModel, type Formulation, sum } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { nightModel } from "./formulation.js";

export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { mostNights, nightsOf, consecutive, ...formulation } = nightModel(data, model);
  for (const pair of consecutive) model.atMostOne(pair);
  const loads = nightsOf.map((nights, person) => {
    const load = model.integer(`nights_${person + 1}`, 0, nights.length);
    model.equal([...sum(nights), [-1, load]], 0);
    return load;
  });
  model.maximum(mostNights, loads);
  return formulation;
}
