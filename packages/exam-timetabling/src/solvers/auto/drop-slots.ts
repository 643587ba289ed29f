import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf, membersOf, type Timetable, timetableOf, UNPLACED } from "../state/timetable.js";
import type { Resumable } from "./portfolio.js";
import { TabuCol } from "./repair/tabucol.js";
import { WeightedPartialCol } from "./repair/weighted-partialcol.js";

/** For each exam: the steps after which `descend` gives up. */
const DESCENT_EFFORT = 4;
/** For each exam: the steps of a long search between two pauses, and before its first new start. */
const [PAUSE_EFFORT, FIRST_EFFORT] = [2, 400];

/** Takes a slot away from the best timetable, for as long as a short tabu search can repair the damage. */
export async function descend(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Promise<void> {
  while (await search.next()) {
    const slotCount = bestSlotCount(search) - 1;
    const attempt = await tabu.improve(bestSlots(slotCount, search), slotCount, DESCENT_EFFORT * data.examCount);
    if (attempt.faults > 0) return;
    search.offer(candidateOf(data, attempt.timetable));
  }
}

/** Long runs of TabuCol with a slot fewer than the best, each from nothing. A failure doubles the steps allowed. */
export async function* keepRecolouring(data: ProblemData, search: Search<Solution>): Resumable {
  const tabu = new TabuCol(data, bestSlotCount(search), search);
  const blank = new Int32Array(data.examCount).fill(UNPLACED);
  const stepsPerPause = PAUSE_EFFORT * data.examCount;
  for (let steps = FIRST_EFFORT * data.examCount; await search.next(); ) {
    const slotCount = bestSlotCount(search) - 1;
    await tabu.improve(blank, slotCount, 0);
    for (let spent = 0; spent < steps && slotCount < bestSlotCount(search); spent += stepsPerPause) {
      const { timetable, faults } = await tabu.resume(stepsPerPause);
      if (faults === 0) search.offer(candidateOf(data, timetable));
      yield stepsPerPause;
    }
    if (slotCount < bestSlotCount(search)) steps *= 2;
  }
}

/** As `descend`, by evictions, until `steps` steps have not been enough for a slot. */
export async function* evict(data: ProblemData, steps: number, search: Search<Solution>): Resumable {
  const stepsPerPause = PAUSE_EFFORT * data.examCount;
  while (await search.next()) {
    const slotCount = bestSlotCount(search) - 1;
    const partial = new WeightedPartialCol(data, bestSlots(slotCount, search), slotCount);
    for (let spent = 0; slotCount < bestSlotCount(search); spent += stepsPerPause) {
      if (spent >= steps) return;
      const timetable = await partial.placeAll(stepsPerPause, search);
      if (timetable) search.offer(candidateOf(data, timetable));
      yield stepsPerPause;
    }
  }
}

/** `evict` over and over, with twice the steps each time. */
export async function* keepEvicting(data: ProblemData, search: Search<Solution>): Resumable {
  for (let steps = FIRST_EFFORT * data.examCount; await search.next(); steps *= 2) yield* evict(data, steps, search);
}

/** The fullest `slotCount` slots of the best timetable. The other exams are unplaced. */
export function bestSlots(slotCount: number, search: Search<Solution>): Timetable {
  const timetable = timetableOf(search.best()?.solution as Solution);
  const kept = new Int32Array(timetable.length).fill(UNPLACED);
  const bySize = membersOf(timetable).sort((first, second) => second.length - first.length);
  for (const [slot, members] of bySize.slice(0, slotCount).entries()) for (const exam of members) kept[exam] = slot;
  return kept;
}
