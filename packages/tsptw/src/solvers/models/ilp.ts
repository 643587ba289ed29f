import { exceeds } from "@opt/core";
import type { Formulation, LinearModel } from "@opt/core/ilp";
import { forbidSubtours } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TimedTour } from "./formulation.js";

/** A leg shorter than this share of its big M is lost in the solver's tolerance, and could close a subtour. */
const NEGLIGIBLE_SHARE = 1e-4;

/** A delay for each customer, which each travelled arc pushes on. An arc that is not travelled is let off by a big M. */
export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  const tour = new TimedTour(data, model, 6);
  const { longestDelays } = tour;
  const delays = Array.from(longestDelays, (longest, point) => model.impliedInteger(`delay_${point}`, 0, longest));
  let timeForbidsSubtours = true;
  for (const { from, to, arc, duration, shift } of tour.legs) {
    const bigM = longestDelays[from] + shift;
    if (from !== 0 && duration <= NEGLIGIBLE_SHARE * Math.max(1, bigM)) timeForbidsSubtours = false;
    if (!exceeds(bigM, 0)) continue;
    model.atLeast(
      [
        [1, delays[to]],
        [-1, delays[from]],
        [-bigM, arc],
      ],
      -longestDelays[from],
    );
  }
  if (!timeForbidsSubtours) forbidSubtours(model, [tour]);
  if (!tour.makespan) return tour.formulation();
  const { min, max, lastLegs, travel } = tour.makespan;
  const makespan = model.impliedInteger("makespan", min, max);
  for (const { from, arc, end } of lastLegs) {
    const bigM = longestDelays[from] + end - min;
    if (bigM > 0)
      model.atLeast(
        [
          [1, makespan],
          [-1, delays[from]],
          [-bigM, arc],
        ],
        min - longestDelays[from],
      );
  }
  if (travel.length > 0) model.atMost([...travel, [-1, makespan]], -data.countedService);
  return tour.formulation([[1, makespan]]);
}
