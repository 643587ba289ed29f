import { range } from "@opt/core";
import { type Formulation, type Model, sum, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { bound } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import { cellsOf, toCrews, toRoster } from "../state/crews.js";

/** What the two models have in common. Each adds the rest after a night, and ties `mostNights` to the loads. */
interface NightModel extends Formulation<Solution> {
  readonly mostNights: Variable;
  /** For each person, the nights that they could work. */
  readonly nightsOf: readonly (readonly Variable[])[];
  /** The pairs of one person's consecutive nights. */
  readonly consecutive: readonly (readonly Variable[])[];
}

/** A Boolean for each night that someone could work. The other shifts only need enough people who are not resting. */
export function nightModel(data: ProblemData, model: Model): NightModel {
  const { staffCount, dayCount, crewSize, daysToLeave, spare } = data;
  model.reserve(daysToLeave.length + staffCount + 1, 5 * daysToLeave.length);
  const mostNights = model.integer("most_nights", bound(data)[0], dayCount);
  const worksNight = new Map<number, Variable>();
  const variablesOf = (cells: number[]): Variable[] => cells.flatMap((cell) => worksNight.get(cell) ?? []);

  for (let day = 0; day < dayCount; day++) {
    const cells = range(staffCount)
      .map((person) => day * staffCount + person)
      .filter((cell) => daysToLeave[cell] > 0);
    for (const cell of cells) worksNight.set(cell, model.boolean(`night_${(cell % staffCount) + 1}_${day + 1}`));
    model.equal(sum(variablesOf(cells)), crewSize);
    if (day + 1 < dayCount && spare[day + 1] < crewSize) {
      model.atMost(sum(variablesOf(cells.filter((cell) => daysToLeave[cell] > 1))), spare[day + 1]);
    }
  }

  const openCells = [...worksNight.keys()];
  return {
    mostNights,
    nightsOf: range(staffCount).map((person) => variablesOf(range(dayCount).map((day) => day * staffCount + person))),
    consecutive: openCells
      .filter((cell) => daysToLeave[cell] > 1)
      .map((cell) => variablesOf([cell, cell + staffCount])),
    objectives: [sum([mostNights])],
    decode(values) {
      const worked = [...worksNight].filter(([, variable]) => values[variable] === 1);
      return toRoster(
        data,
        Int32Array.from(worked, ([cell]) => cell % staffCount),
      );
    },
    encode(solution, set) {
      const worked = new Set(cellsOf(data, toCrews(data, solution)));
      for (const [cell, variable] of worksNight) set(variable, Number(worked.has(cell)));
    },
  };
}
