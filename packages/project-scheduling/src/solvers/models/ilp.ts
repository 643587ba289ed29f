import { sumOf } from "@opt/core";
import type { Formulation, LinearModel, Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { assignmentModel } from "./formulation.js";

/** The disjunctive model (Manne, 1960): of two tasks that one team takes, one ends before the other starts. */
export function linearModel(data: ProblemData, model: LinearModel): Formulation<Solution> {
  const { taskCount, ids, durations, offerTeams, timeGcd } = data;
  const offerCounts = new Float64Array(data.teamCount);
  for (const team of offerTeams) offerCounts[team]++;
  const clashes = sumOf(offerCounts.map((count) => (count * (count - 1)) / 2));
  const orders = Math.min(2 * clashes, taskCount * (taskCount - 1));
  model.reserve(offerTeams.length + taskCount + orders, 3 * offerTeams.length + 4 * clashes + 3 * orders);

  const formulation = assignmentModel(data, model, {
    scale: 1,
    units: (time) => time,
    variable: (name, min, max) => (timeGcd > 0 ? model.integer(name, min, max) : model.real(name, min, max)),
  });
  const { starts, candidates } = formulation;
  const { earliestStarts, latestStarts } = formulation.windows;
  const orderVariables = new Map<number, Variable>();

  function isBefore(first: number, second: number): Variable {
    let variable = orderVariables.get(first * taskCount + second);
    if (variable === undefined) {
      variable = model.boolean(`task_${ids[first] + 1}_before_${ids[second] + 1}`);
      orderVariables.set(first * taskCount + second, variable);
      const bigM = Math.max(0, latestStarts[first] + durations[first] - earliestStarts[second]);
      model.atLeast(
        [
          [1, starts[second]],
          [-1, starts[first]],
          [-bigM, variable],
        ],
        durations[first] - bigM,
      );
    }
    return variable;
  }

  for (const offered of candidates) {
    for (const [index, one] of offered.entries()) {
      for (const other of offered.slice(0, index)) {
        model.atMost(
          [
            [1, one.isTaken],
            [1, other.isTaken],
            [-1, isBefore(one.task, other.task)],
            [-1, isBefore(other.task, one.task)],
          ],
          1,
        );
      }
    }
  }
  return formulation;
}
