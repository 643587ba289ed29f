import { maxOf, range, sumOf } from "@opt/core";
import type { Formulation, LinearModel, Model, Term, Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { loadsOf, planOf, solutionOf } from "../state/plan.js";

export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  return harvestModel(data, model, 1, (name, min, max) => model.impliedInteger(name, min, max));
}

/**
 * A Boolean for each field and each of its days, and one for each day's opening. `loadVariable` makes a variable that
 * holds a load from `min` to `max`, times `scale`.
 */
export function harvestModel(
  data: ProblemData,
  model: Model,
  scale: number,
  loadVariable: (name: string, min: number, max: number) => Variable,
): Formulation<Solution> {
  const { yields, firstDays, lastDays, ids, dates, minLoad, maxLoad } = data;
  const pairCount = sumOf(lastDays) - sumOf(firstDays) + yields.length;
  model.reserve(pairCount + dates.length, 7 * pairCount);
  const isOpen = Array.from(dates, (date) => model.boolean(`open_${date}`));
  const loads: Term[][] = isOpen.map(() => []);
  const isHarvested = Array.from(ids, (id, field) => {
    const choices = range(lastDays[field] - firstDays[field] + 1).map((wait) => {
      const day = firstDays[field] + wait;
      const choice = model.boolean(`harvest_${id + 1}_on_${dates[day]}`);
      loads[day].push([yields[field], choice]);
      model.atMost(
        [
          [1, choice],
          [-1, isOpen[day]],
        ],
        0,
      );
      return choice;
    });
    model.atMost(
      choices.map((choice) => [1, choice]),
      1,
    );
    return choices;
  });
  // What is ripe on a day is its big-M where the maximum is far above it.
  const maxLoads = loads.map((load) =>
    Math.min(maxLoad, Math.max(minLoad, Math.ceil(sumOf(load.map(([amount]) => amount))))),
  );
  const [least, most] = loads.length === 0 ? [0, 0] : [minLoad, maxOf(maxLoads)];
  const [heaviest, lightest] = [loadVariable("heaviest", least, most), loadVariable("lightest", least, most)];
  model.atLeast(
    [
      [1, heaviest],
      [-1, lightest],
    ],
    0,
  );
  for (const [day, load] of loads.entries()) {
    model.atLeast([...load, [-minLoad, isOpen[day]]], 0);
    model.atMost([...load, [-maxLoads[day], isOpen[day]]], 0);
    model.atMost([...load, [-1 / scale, heaviest]], 0);
    model.atLeast([...load, [-1 / scale, lightest], [-most, isOpen[day]]], -most);
  }
  return {
    objectives: [
      loads.flat(),
      [
        [1 / scale, heaviest],
        [-1 / scale, lightest],
      ],
    ],
    decode(values) {
      const plan = firstDays.map((firstDay, field) => {
        const wait = isHarvested[field].findIndex((choice) => values[choice] === 1);
        return wait < 0 ? NONE : firstDay + wait;
      });
      return solutionOf(data, plan);
    },
    encode(solution, set) {
      const plan = planOf(data, solution);
      for (const [day, load] of loadsOf(data, plan).entries()) set(isOpen[day], Number(load > 0));
      for (const [field, choices] of isHarvested.entries()) {
        for (const [wait, choice] of choices.entries()) set(choice, Number(plan[field] === firstDays[field] + wait));
      }
    },
  };
}
