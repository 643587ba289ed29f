import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf, membersOf, type Timetable, UNPLACED } from "../state/timetable.js";
import { bestSlots, descend } from "./drop-slots.js";
import { IndependentSets } from "./extraction/independent-sets.js";
import { PartialCol } from "./extraction/partialcol.js";
import { residualOf } from "./extraction/residual.js";
import { evolve, type Goal } from "./hybrid-evolution.js";
import type { Resumable } from "./portfolio.js";
import { TabuCol } from "./repair/tabucol.js";

/** Extraction leaves so many exams to HEAD, which colours a graph of this size better. */
const RESIDUAL_EXAMS = 250;
/** The steps of the search for each set, at first, and their growth from one extraction to the next. */
const [FIRST_SET_STEPS, SET_STEPS_GROWTH] = [500, 2];
/** The work of a step, in steps of TabuCol. */
const [SET_STEP_WORK, PARTIALCOL_STEP_WORK] = [0.25, 1.5];
/** Steps between two looks at the budget. */
const [SET_STEPS_PER_ITERATION, PARTIALCOL_STEPS_PER_ITERATION] = [100, 20];
/** HEAD gets this many times the work that the extraction took. */
const RESIDUAL_WORK = 2;
/** As shares of the best timetable's slots: what PartialCol gets, and the least bound that it aims at instead. */
const [FAR_FEWER, NEAR_BOUND] = [0.82, 0.6];
/** PartialCol's steps for each exam between two reviews of what it found, and the reviews of its first run. */
const [STEPS_PER_REVIEW, FIRST_REVIEWS] = [2, 300];
/** The steps of HEAD for each exam that PartialCol leaves waiting. */
const WORK_PER_WAITING_EXAM = 100;

/**
 * Gives a slot to one large independent set after another, and colours the residual graph (Chams, Hertz and de Werra,
 * 1987). Each round searches longer, and recalls the sets of the one before, so that a rare large set need be found only
 * once. It gives up if its first two rounds gain nothing.
 */
export async function* extractSets(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Resumable {
  let former: number[][] = [];
  let gains = 0;
  for (let steps = FIRST_SET_STEPS; ; steps *= SET_STEPS_GROWTH) {
    const sets = new IndependentSets(data);
    const settled = new Int32Array(data.examCount).fill(UNPLACED);
    const slotsBefore = bestSlotCount(search);
    let slot = 0;
    for (let left = data.examCount; left > RESIDUAL_EXAMS; slot++) {
      for (const set of former) sets.recall(set);
      for (let step = 0; step < steps; step += SET_STEPS_PER_ITERATION) {
        if (!(await search.next())) return;
        sets.walk(SET_STEPS_PER_ITERATION, search.random);
      }
      const set = sets.extractBest(search.random);
      for (const exam of set) settled[exam] = slot;
      left -= set.length;
      yield SET_STEP_WORK * steps;
    }
    former = membersOf(settled);
    yield* colourResidual(data, settled, RESIDUAL_WORK * SET_STEP_WORK * steps * slot, tabu, search);
    if (bestSlotCount(search) < slotsBefore) gains++;
    else if (gains === 0 && steps > FIRST_SET_STEPS) return;
  }
}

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
      if (waiting === before && waiting < tried && waiting < examsBeyond(partial.slotCount, search)) {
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
function examsBeyond(slotCount: number, search: Search<Solution>): number {
  return bestSlots(slotCount, search).filter((slot) => slot === UNPLACED).length;
}

/** HEAD finds slots for the exams that `settled` leaves unplaced. After a gain, TabuCol may move the others too. */
async function* colourResidual(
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
