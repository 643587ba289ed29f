import { range } from "@opt/core";
import { type Formulation, type Model, sum, type Term, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { listAt } from "../prepare/precedences.js";
import { offerOf, type ProblemData } from "../prepare.js";
import { toSolution, toTaskList } from "../state/task-list.js";
import { type TimeWindows, timeWindows } from "./time-windows.js";

/** How a model counts time. */
interface Clock {
  /** The model's units in one of the instance's. */
  readonly scale: number;
  units(time: number): number;
  variable(name: string, min: number, max: number): Variable;
}

interface AssignmentModel extends Formulation<Solution> {
  readonly starts: readonly Variable[];
  readonly windows: TimeWindows;
  /** For each team, the tasks that it offers to do and is in time for, each with the variable that says it does. */
  readonly candidates: readonly (readonly { task: number; isTaken: Variable }[])[];
}

/** What `ilp` and `cp` share: a team and a start for each task. Keeping a team's tasks apart is left to them. */
export function assignmentModel(data: ProblemData, model: Model, clock: Clock): AssignmentModel {
  const { taskCount, ids, taskOfId, firstOffer, offerTeams, offerCosts, pathBound, workBound } = data;
  // The number of tasks is fixed, so no best schedule ends after one that has them all.
  const [, knownEnd = Infinity, knownCost = Infinity] = model.incumbent?.[0] === taskCount ? model.incumbent : [];
  const windows = timeWindows(data, clock.units, knownEnd);
  const { durations, availableFrom, earliestStarts, latestStarts, horizon } = windows;
  const tasks = range(taskCount);
  const earliestEnd = Math.min(horizon, Math.floor(clock.scale * Math.max(pathBound, workBound)));
  const scheduled = model.integer("scheduled", taskCount, taskCount);
  const end = clock.variable("end_time", earliestEnd, horizon);
  const starts = tasks.map((task) =>
    clock.variable(`start_${ids[task] + 1}`, earliestStarts[task], latestStarts[task]),
  );
  const candidates = range(data.teamCount).map((): { task: number; isTaken: Variable }[] => []);
  const isTaken = new Map<number, Variable>();

  for (const task of tasks) {
    const choices: Variable[] = [];
    const delays: Term[] = [];
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++) {
      const team = offerTeams[offer];
      if (availableFrom[team] > latestStarts[task]) continue;
      const choice = model.boolean(`task_${ids[task] + 1}_team_${team + 1}`);
      isTaken.set(offer, choice);
      candidates[team].push({ task, isTaken: choice });
      choices.push(choice);
      if (availableFrom[team] > earliestStarts[task]) delays.push([earliestStarts[task] - availableFrom[team], choice]);
    }
    model.equal(sum(choices), 1);
    model.atLeast([[1, starts[task]], ...delays], earliestStarts[task]);
    for (const later of [end, ...Array.from(listAt(data.successors, task), (after) => starts[after])]) {
      model.atLeast(
        [
          [1, later],
          [-1, starts[task]],
        ],
        durations[task],
      );
    }
  }
  // Implied, but it tightens the bound: a team's work fits before the end.
  for (const [team, offered] of candidates.entries()) {
    const work = offered.map(({ task, isTaken }): Term => [-durations[task], isTaken]);
    model.atLeast([[1, end], ...work], Math.min(availableFrom[team], earliestEnd));
  }

  return {
    starts,
    windows,
    candidates,
    objectives: [
      [[1, scheduled]],
      [[1 / clock.scale, end]],
      // An offer that alone costs more than the known schedule only has to stay dearer than that.
      Array.from(isTaken, ([offer, variable]) => [Math.min(offerCosts[offer], Math.ceil(knownCost) + 1), variable]),
    ],
    decode(values) {
      const assignments = candidates.flatMap((offered, team) =>
        offered
          .filter(({ isTaken }) => values[isTaken] === 1)
          .map(({ task }) => ({ task: ids[task], team, start: values[starts[task]] / clock.scale })),
      );
      // Only the order is kept, since a back end's times are a little inexact.
      return toSolution(data, toTaskList(data, { assignments }));
    },
    encode(solution, set) {
      for (const variable of isTaken.values()) set(variable, 0);
      for (const { task, team, start } of toSolution(data, toTaskList(data, solution)).assignments) {
        const variable = isTaken.get(offerOf(data, taskOfId[task], team));
        if (variable !== undefined) set(variable, 1);
        set(starts[taskOfId[task]], clock.units(start));
      }
    },
  };
}
