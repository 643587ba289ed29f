import type { Crossover } from "@opt/core";
import type { Solution } from "../types.js";
import { mend, planOf, solutionOf } from "./plan.js";
import { NONE, type Season } from "./prepare.js";

/** The child follows its second parent for a stretch of days, and its first parent before and after. */
export function crossover(season: Season): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const from = random.below(season.dates.length);
    const to = random.between(from, season.dates.length);
    const isInStretch = (day: number): boolean => day >= from && day <= to;
    const fathers = planOf(season, secondParent);
    const child = planOf(season, firstParent).map((day, field) => {
      if (isInStretch(fathers[field])) return fathers[field];
      return isInStretch(day) ? NONE : day;
    });
    return solutionOf(season, mend(season, child));
  };
}
