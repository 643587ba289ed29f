import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { assignmentModel } from "./formulation.js";

/** Each offer is an optional interval, and those of a team do not overlap. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const { taskCount, durations, availableFrom, offerTeams, successors } = data;
  model.reserve(offerTeams.length + taskCount, 7 * offerTeams.length + 2 * successors.items.length);
  const scale = model.scaleFor([...durations, ...availableFrom]);
  const units = (time: number): number => Math.round(time * scale);
  const formulation = assignmentModel(data, model, {
    scale,
    units,
    variable: (name, min, max) => model.integer(name, min, max),
  });
  for (const offered of formulation.candidates) {
    model.noOverlap(
      offered.map(({ task, isTaken }) => model.interval(formulation.starts[task], units(durations[task]), isTaken)),
    );
  }
  return formulation;
}
