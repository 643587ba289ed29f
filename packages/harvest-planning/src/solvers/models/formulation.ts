import { range, sumOf } from "@opt/core";
import type { Formulation, Model, Term, Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { loadsOf, planOf, solutionOf } from "../state/plan.js";

/** The variables that both models have, and what ties them to a solution. */
interface AssignmentModel extends Omit<Formulation<Solution>, "objectives"> {
  readonly isOpen: readonly Variable[];
  /** For each field, a Boolean for each day of its window. */
  readonly isHarvestedOn: readonly Variable[][];
  /** The terms of each day's load. */
  readonly loads: readonly Term[][];
  /** The most that each day can take: what is ripe on it, where the maximum is far above that. */
  readonly maxLoads: readonly number[];
}

/** The pairs of a field and a day of its window. */
export function countPairs({ firstDays, lastDays }: ProblemData): number {
  return sumOf(lastDays) - sumOf(firstDays) + firstDays.length;
}

export function assignmentModel(data: ProblemData, model: Model): AssignmentModel {
  const { yields, firstDays, lastDays, ids, dates, minLoad, maxLoad } = data;
  const isOpen = Array.from(dates, (date) => model.boolean(`open_${date}`));
  const loads: Term[][] = isOpen.map(() => []);
  const isHarvestedOn = Array.from(ids, (id, field) =>
    range(lastDays[field] - firstDays[field] + 1).map((wait) => {
      const day = firstDays[field] + wait;
      const choice = model.boolean(`harvest_${id + 1}_on_${dates[day]}`);
      loads[day].push([yields[field], choice]);
      return choice;
    }),
  );
  return {
    isOpen,
    isHarvestedOn,
    loads,
    maxLoads: loads.map((load) =>
      Math.min(maxLoad, Math.max(minLoad, Math.ceil(sumOf(load.map(([amount]) => amount))))),
    ),
    decode(values) {
      const plan = firstDays.map((firstDay, field) => {
        const wait = isHarvestedOn[field].findIndex((choice) => values[choice] === 1);
        return wait < 0 ? NONE : firstDay + wait;
      });
      return solutionOf(data, plan);
    },
    encode(solution, set) {
      const plan = planOf(data, solution);
      for (const [day, load] of loadsOf(data, plan).entries()) set(isOpen[day], Number(load > 0));
      for (const [field, choices] of isHarvestedOn.entries()) {
        for (const [wait, choice] of choices.entries()) set(choice, Number(plan[field] === firstDays[field] + wait));
      }
    },
  };
}
