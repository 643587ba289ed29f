import { criteriaFor, type Problem } from "@opt/core";
import { toSvg } from "@opt/pictures";
import { describeObjective } from "../terminal/figures.js";

/** A feasible solution as SVG. */
export function drawSolution(problem: Problem, instance: unknown, solution: unknown): string {
  const picture = problem.picture(instance, solution);
  const objective = describeObjective(
    criteriaFor(problem.criteria, instance),
    problem.validate(instance, solution).objective,
  );
  return toSvg(picture, { subtitle: `${problem.name}: ${objective}` });
}
