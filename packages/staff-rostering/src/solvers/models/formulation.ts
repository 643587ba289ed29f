import { range } from "@opt/core";
import { type Formulation, type Model, sum, type Variable } from "@opt/core/ilp";
import type { Solution } from "../../types.js";
import { bound } from "../bounds/quick.js";
import type { ProblemData } from "../prepare.js";
import { cellsOf, emptyCrews, toCrews, toRoster } from "../state/crews.js";

/** What the two models have in common. Each adds the rest after a night, and ties `mostNights` to the loads. */
interface NightModel extends Formulation<Solution> {
  readonly mostNights: Variable;
  /** For each person, the nights that they could work. */
  readonly nightsOf: readonly (readonly Variable[])[];
  /** The pairs of one person's consecutive nights. */
  readonly consecutive: readonly (readonly Variable[])[];
}

/** A Boolean for each night that someone could work. The other shifts only need the right number of people left for them. */
export function nightModel(data: ProblemData, model: Model): NightModel {
  const { staffCount, dayCount, crewSize, daysToLeave, spare, isCrowded, surplus, leastCrews, seatsPerNight } = data;
  model.reserve(daysToLeave.length + staffCount + 1, (isCrowded ? 10 : 5) * daysToLeave.length);
  const mostNights = model.integer("most_nights", Math.min(bound(data)[0], dayCount), dayCount);
  const worksNight = new Map<number, Variable>();
  const variablesOf = (cells: number[]): Variable[] => cells.flatMap((cell) => worksNight.get(cell) ?? []);

  let resting: Variable[] = [];
  for (let day = 0; day < dayCount; day++) {
    const cells = range(staffCount)
      .map((person) => day * staffCount + person)
      .filter((cell) => daysToLeave[cell] > 0);
    for (const cell of cells) worksNight.set(cell, model.boolean(`night_${(cell % staffCount) + 1}_${day + 1}`));
    const crew = variablesOf(cells);
    if (isCrowded) {
      model.atLeast(sum(crew), leastCrews[day]);
      model.atMost(sum(crew), seatsPerNight);
      model.atLeast(sum([...crew, ...resting]), crewSize + surplus[day]);
      model.atMost(sum([...crew, ...resting]), crewSize + spare[day]);
    } else model.equal(sum(crew), crewSize);
    resting = variablesOf(cells.filter((cell) => daysToLeave[cell] > 1));
    if (!isCrowded && day + 1 < dayCount && spare[day + 1] < crewSize) model.atMost(sum(resting), spare[day + 1]);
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
      const [crews, seated] = [emptyCrews(data), new Int32Array(dayCount)];
      for (const [cell, variable] of worksNight) {
        const day = Math.floor(cell / staffCount);
        if (values[variable] === 1) crews[day * seatsPerNight + seated[day]++] = cell % staffCount;
      }
      return toRoster(data, crews);
    },
    encode(solution, set) {
      const worked = new Set(cellsOf(data, toCrews(data, solution)));
      for (const [cell, variable] of worksNight) set(variable, Number(worked.has(cell)));
    },
  };
}
