import type { ConstraintModel, Formulation } from "@opt/core/cp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TimedTour } from "./formulation.js";

/** A circuit, and a delay for each customer, which each travelled arc pushes on. */
export function constraintModel(data: ProblemData, model: ConstraintModel): Formulation<Solution> {
  const tour = new TimedTour(data, model, 6);
  const { legs, longestDelays } = tour;
  if (tour.arcs.length > 0) model.circuit(tour.arcs);
  const ends = tour.makespan?.lastLegs.map(({ end }) => end) ?? [];
  const scale = model.scaleFor([...longestDelays, ...legs.map(({ shift }) => shift), ...ends]);
  const whole = (time: number): number => Math.round(time * scale);
  const delays = Array.from(longestDelays, (longest, point) => model.integer(`delay_${point}`, 0, whole(longest)));
  for (const { from, to, arc, shift } of legs) {
    model.onlyIf(
      [arc],
      whole(shift),
      [
        [1, delays[to]],
        [-1, delays[from]],
      ],
      Infinity,
    );
  }
  if (!tour.makespan) return tour.formulation();
  const { min, max, lastLegs, travel } = tour.makespan;
  const makespan = model.integer("makespan", Math.floor(min * scale), whole(max));
  for (const { from, arc, end } of lastLegs)
    model.onlyIf(
      [arc],
      whole(end),
      [
        [1, makespan],
        [-1, delays[from]],
      ],
      Infinity,
    );
  // Rounded times could make this redundant row cut off a tour.
  if (travel.length > 0 && data.hasWholeObjective) model.atMost([...travel, [-1, makespan]], -data.countedService);
  return tour.formulation([[1 / scale, makespan]]);
}
