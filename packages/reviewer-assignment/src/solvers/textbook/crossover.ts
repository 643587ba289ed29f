import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** Each paper inherits a whole panel: from the parent whose reviewers have had less so far in the child. */
export function crossover({ reviewerCount }: ProblemData): Crossover<Solution> {
  return (firstParent, secondParent, random) => {
    const loads = new Int32Array(reviewerCount);
    const loadOf = (panel: readonly number[]): number => panel.reduce((total, reviewer) => total + loads[reviewer], 0);
    const panels = firstParent.panels.map((first, paper) => {
      const second = secondParent.panels[paper];
      const difference = loadOf(first) - loadOf(second);
      const panel = difference < 0 || (difference === 0 && random.chance(0.5)) ? first : second;
      for (const reviewer of panel) loads[reviewer]++;
      return [...panel];
    });
    return { panels };
  };
}
