import { maxOf } from "@opt/core";
import { type Formulation, type LinearModel, sum, type Term } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { assignmentModel, countPairs } from "./formulation.js";

/** A day's opening switches its limits on, and its part in the lightest load, by big-Ms. */
export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  const { firstDays, dates, minLoad } = data;
  model.reserve(countPairs(data) + dates.length, 7 * countPairs(data));
  const { isOpen, isHarvestedOn, loads, maxLoads, ...formulation } = assignmentModel(data, model);
  for (const [field, choices] of isHarvestedOn.entries()) {
    for (const [wait, choice] of choices.entries())
      model.atMost([...sum([choice]), [-1, isOpen[firstDays[field] + wait]]], 0);
    if (data.mustHarvestAll) model.equal(sum(choices), 1);
    else model.atMost(sum(choices), 1);
  }
  const [least, most] = loads.length === 0 ? [0, 0] : [minLoad, maxOf(maxLoads)];
  const [heaviest, lightest] = ["heaviest", "lightest"].map((name) => model.impliedInteger(name, least, most));
  const spread: Term[] = [...sum([heaviest]), [-1, lightest]];
  model.atLeast(spread, 0);
  for (const [day, load] of loads.entries()) {
    model.atLeast([...load, [-minLoad, isOpen[day]]], 0);
    model.atMost([...load, [-maxLoads[day], isOpen[day]]], 0);
    model.atMost([...load, [-1, heaviest]], 0);
    model.atLeast([...load, [-1, lightest], [-most, isOpen[day]]], -most);
  }
  return { ...formulation, objectives: [loads.flat(), spread] };
}
