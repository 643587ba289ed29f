import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../types.js";
import { harvestModel } from "./ilp.js";
import type { Season } from "./prepare.js";

/** `cumulative` knows no minimum load, so CP-SAT gets the Booleans of the linear model, with whole loads. */
export function constraintModel(season: Season, model: ConstraintModel): Formulation<Solution> {
  const scale = model.scaleFor(season.yields);
  return harvestModel(season, model, scale, (name, min, max) =>
    model.integer(name, Math.floor(min * scale), Math.ceil(max * scale)),
  );
}
