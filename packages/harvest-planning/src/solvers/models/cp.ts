import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { harvestModel } from "./ilp.js";

/** `cumulative` knows no minimum load, so CP-SAT gets the Booleans of the linear model, with whole loads. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const scale = model.scaleFor(data.yields);
  return harvestModel(data, model, scale, (name, min, max) =>
    model.integer(name, Math.floor(min * scale), Math.ceil(max * scale)),
  );
}
