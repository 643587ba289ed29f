import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf, type Timetable, UNPLACED } from "../state/timetable.js";
import { descend } from "./drop-slots.js";
import { residualOf } from "./extraction/residual.js";
import { evolve, type Goal } from "./hybrid-evolution.js";
import type { Resumable } from "./portfolio.js";
import { TabuCol } from "./repair/tabucol.js";

/** HEAD finds slots for the exams that `settled` leaves unplaced. After a gain, TabuCol may move the others too. */
export async function* colourResidual(
  data: ProblemData,
  settled: Timetable,
  work: number,
  tabu: TabuCol,
  search: Search<Solution>,
): Resumable {
  const slotsBefore = bestSlotCount(search);
  if (settled.includes(UNPLACED)) {
    const residual = residualOf(data, settled);
    const goal: Goal = {
      slotCount: () => bestSlotCount(search) - 1 - residual.settledSlots,
      accept: (timetable) => search.offer(candidateOf(data, residual.complete(timetable))),
    };
    let spent = 0;
    for await (const steps of evolve(residual.data, new TabuCol(residual.data, slotsBefore, search), goal, search)) {
      spent += steps;
      yield steps;
      if (spent > work) break;
    }
  } else search.offer(candidateOf(data, settled));
  if (bestSlotCount(search) < slotsBefore) await descend(data, tabu, search);
}
