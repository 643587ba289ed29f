import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { planOf, repair, solutionOf } from "../state/plan.js";

/** The child follows its second parent for a stretch of days, and its first parent before and after. */
export function crossover(data: ProblemData): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const from = random.below(data.dates.length);
    const to = random.between(from, data.dates.length);
    const isInStretch = (day: number): boolean => day >= from && day <= to;
    const secondPlan = planOf(data, secondParent);
    const child = planOf(data, firstParent).map((day, field) => {
      if (isInStretch(secondPlan[field])) return secondPlan[field];
      return isInStretch(day) ? NONE : day;
    });
    return solutionOf(data, repair(data, child));
  };
}
