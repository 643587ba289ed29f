import type { Search } from "@opt/core";
import type { Solution } from "../types.js";
import { largestClique } from "./cliques.js";
import { bestSlotCount } from "./drop-slots.js";
import { degreeOf, rivalsOf } from "./graph.js";
import type { ExamPeriod } from "./prepare.js";
import { Seating } from "./seating.js";
import { candidateOf, objectiveOf, UNPLACED } from "./timetable.js";

/** The most of a worker's budget that each proof may take from the search for better timetables. */
const PROOF_SHARE = 0.03;
/** Beyond these numbers of exams, a proof would hardly ever end in its share. */
const [MOST_FOR_CLIQUES, MOST_FOR_BACKTRACKING] = [1500, 90];
const NODES_PER_ITERATION = 20;

export async function tightenBound(period: ExamPeriod, search: Search<Solution>): Promise<void> {
  if (period.examCount > MOST_FOR_CLIQUES || !(await search.withinTimeLimit())) return;
  const clique = await largestClique(period, period.rivalBits, bestSlotCount(search), search.phase(PROOF_SHARE));
  search.proveBound(objectiveOf(clique.size));
  await boundByFullestSlot(period, search.phase(PROOF_SHARE));
  if (period.examCount <= MOST_FOR_BACKTRACKING) await backtrack(period, search.phase(10 * PROOF_SHARE));
}

/** No slot holds more than the largest group of exams without a conflict. */
async function boundByFullestSlot(period: ExamPeriod, search: Search<Solution>): Promise<void> {
  const tooManyToHelp = period.examCount / search.bound()[1];
  const compatible = period.rivalBits.map((bits) => ~bits);
  const { size, isProved } = await largestClique(period, compatible, tooManyToHelp, search);
  if (isProved) search.proveBound(objectiveOf(Math.ceil(period.examCount / size)));
}

/** Tries every timetable with fewer slots than the best, the exam with the fewest choices first (Brélaz, 1979). */
async function backtrack(period: ExamPeriod, search: Search<Solution>): Promise<void> {
  const { examCount } = period;
  const timetable = new Int32Array(examCount).fill(UNPLACED);
  const rivalsIn = new Int32Array(examCount * examCount);
  const seating = new Seating(period);
  const admits = (exam: number, slot: number): boolean =>
    rivalsIn[exam * examCount + slot] === 0 && seating.hasRoom(exam, slot);
  let nodes = 0;

  function hardestExam(usedSlots: number): number {
    let hardest = UNPLACED;
    for (let exam = 0, highest = -1; exam < examCount; exam++) {
      if (timetable[exam] !== UNPLACED) continue;
      let score = degreeOf(period, exam);
      for (let slot = 0; slot < usedSlots; slot++) if (!admits(exam, slot)) score += examCount;
      if (score > highest) [hardest, highest] = [exam, score];
    }
    return hardest;
  }

  /** False when the budget ended first. */
  async function exhaust(usedSlots: number): Promise<boolean> {
    if (nodes++ % NODES_PER_ITERATION === 0 && !(await search.next())) return false;
    const exam = hardestExam(usedSlots);
    if (exam === UNPLACED) {
      search.offer(candidateOf(period, timetable));
      return true;
    }
    const rivals = rivalsOf(period, exam);
    // Empty slots are all alike, so only the first is tried.
    for (let slot = 0; slot <= usedSlots && Math.max(usedSlots, slot + 1) < bestSlotCount(search); slot++) {
      if (!admits(exam, slot)) continue;
      timetable[exam] = slot;
      seating.add(exam, slot);
      for (const rival of rivals) rivalsIn[rival * examCount + slot]++;
      if (!(await exhaust(Math.max(usedSlots, slot + 1)))) return false;
      for (const rival of rivals) rivalsIn[rival * examCount + slot]--;
      seating.remove(exam, slot);
      timetable[exam] = UNPLACED;
    }
    return true;
  }

  if (await exhaust(0)) search.proveBound(objectiveOf(bestSlotCount(search)));
}
