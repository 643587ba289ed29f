import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { planOf, solutionOf } from "../state/plan.js";
import { repair } from "./repair.js";

/** The child follows its second parent for a range of days, and its first parent before and after. */
export function crossover(data: ProblemData): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const from = random.below(data.dates.length);
    const to = random.between(from, data.dates.length);
    const isInRange = (day: number): boolean => day >= from && day <= to;
    const secondPlan = planOf(data, secondParent);
    const child = planOf(data, firstParent).map((day, field) => {
      if (isInRange(secondPlan[field])) return secondPlan[field];
      return isInRange(day) ? NONE : day;
    });
    return solutionOf(data, repair(data, child));
  };
}
