import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, UNPLACED } from "../state/timetable.js";
import { colourResidual } from "./colour-residual.js";
import { bestSlots, NEAR_BOUND } from "./drop-slots.js";
import { PartialCol } from "./extraction/partialcol.js";
import type { Resumable } from "./portfolio.js";
import type { TabuCol } from "./repair/tabucol.js";

/** Steps between two looks at the budget, and the work of one, in steps of TabuCol. */
const [PARTIALCOL_STEPS_PER_ITERATION, PARTIALCOL_STEP_WORK] = [20, 1.5];
/** The share of the best timetable's slots that PartialCol gets, unless the bound is near. */
const FAR_FEWER = 0.82;
/** PartialCol's steps for each exam between two reviews of what it found, and the reviews of its first run. */
const [STEPS_PER_REVIEW, FIRST_REVIEWS] = [2, 300];
/** The steps of HEAD for each exam that PartialCol leaves waiting. */
const WORK_PER_WAITING_EXAM = 100;

/**
 * Fills far fewer slots than the best timetable has. The many exams that wait keep the search moving, so it finds
 * slots that are much fuller than usual, if the graph hides any, where taking one slot away at a time never would.
 */
export async function* fillFewerSlots(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Resumable {
  const steps = STEPS_PER_REVIEW * data.examCount;
  for (let reviews = FIRST_REVIEWS; await search.next(); reviews *= 2) {
    const partial = new PartialCol(data, farFewerSlots(search));
    let tried = Infinity;
    for (let review = 0; review < reviews && partial.slotCount < bestSlotCount(search); review++) {
      const before = partial.fewestWaiting;
      for (let step = 0; step < steps; step += PARTIALCOL_STEPS_PER_ITERATION) {
        if (!(await search.next())) return;
        partial.walk(PARTIALCOL_STEPS_PER_ITERATION, search.random);
      }
      const waiting = partial.fewestWaiting;
      if (waiting === before && waiting < tried && waiting < examsBeyond(data, partial.slotCount, search)) {
        tried = waiting;
        yield* colourResidual(data, partial.best, WORK_PER_WAITING_EXAM * waiting, tabu, search);
      }
      yield PARTIALCOL_STEP_WORK * steps;
    }
  }
}

function farFewerSlots(search: Search<Solution>): number {
  const [best, bound] = [bestSlotCount(search), search.bound()[1]];
  return bound >= NEAR_BOUND * best ? bound : Math.floor(FAR_FEWER * best);
}

/** The exams that the best timetable has outside its `slotCount` fullest slots. */
function examsBeyond(data: ProblemData, slotCount: number, search: Search<Solution>): number {
  return bestSlots(data, slotCount, search).filter((slot) => slot === UNPLACED).length;
}
