import { branchAndBound, type Search, type SearchTree } from "@opt/core";
import type { Solution } from "../../types.js";
import { degreeOf, neighboursOf } from "../prepare/conflict-graph.js";
import type { ProblemData } from "../prepare.js";
import { Seating } from "../state/seating.js";
import { bestSlotCount, candidateOf, objectiveOf, UNPLACED } from "../state/timetable.js";
import { largestClique } from "./cliques.js";

/** The most of a worker's budget that each proof may take from the search for better timetables. */
const PROOF_SHARE = 0.03;
/** Beyond these numbers of exams, a proof would hardly ever end in its share. */
const [MOST_FOR_CLIQUES, MOST_FOR_BACKTRACKING] = [1500, 90];
const NODES_PER_ITERATION = 20;

export async function tightenBound(data: ProblemData, search: Search<Solution>): Promise<void> {
  if (data.examCount > MOST_FOR_CLIQUES || !(await search.withinTimeLimit())) return;
  const clique = await largestClique(data, data.neighbourBits, bestSlotCount(search), search.phase(PROOF_SHARE));
  search.proveBound(objectiveOf(clique.size), "a clique of conflicts");
  await boundByFullestSlot(data, search.phase(PROOF_SHARE));
  if (data.examCount <= MOST_FOR_BACKTRACKING) await backtrack(data, search.phase(10 * PROOF_SHARE));
}

/** No slot holds more than the largest group of exams without a conflict. */
async function boundByFullestSlot(data: ProblemData, search: Search<Solution>): Promise<void> {
  const tooManyToHelp = data.examCount / search.bound()[1];
  const compatible = data.neighbourBits.map((bits) => ~bits);
  const { size, isProved } = await largestClique(data, compatible, tooManyToHelp, search);
  if (isProved) search.proveBound(objectiveOf(Math.ceil(data.examCount / size)), "the largest independent set");
}

/** Tries every timetable with fewer slots than the best, the exam with the fewest choices first (Brélaz, 1979). */
async function backtrack(data: ProblemData, search: Search<Solution>): Promise<void> {
  const { examCount } = data;
  const timetable = new Int32Array(examCount).fill(UNPLACED);
  const neighboursIn = new Int32Array(examCount * examCount);
  const seating = new Seating(data);
  const admits = (exam: number, slot: number): boolean =>
    neighboursIn[exam * examCount + slot] === 0 && seating.hasRoom(exam, slot);

  function hardestExam(usedSlots: number): number {
    let hardest = UNPLACED;
    for (let exam = 0, highest = -1; exam < examCount; exam++) {
      if (timetable[exam] !== UNPLACED) continue;
      let score = degreeOf(data, exam);
      for (let slot = 0; slot < usedSlots; slot++) if (!admits(exam, slot)) score += examCount;
      if (score > highest) [hardest, highest] = [exam, score];
    }
    return hardest;
  }

  /** The slots in use after each decision on the path. */
  const usedSlots = [0];
  const used = (): number => usedSlots[usedSlots.length - 1];
  const tree: SearchTree<readonly [exam: number, slot: number]> = {
    lowerBound: used,
    upperBound: () => bestSlotCount(search),
    visit() {
      if (usedSlots.length > examCount) search.offer(candidateOf(data, timetable));
    },
    *branch() {
      const exam = hardestExam(used());
      if (exam === UNPLACED) return;
      // Empty slots are all alike, so only the first is tried.
      for (let slot = 0; slot <= used() && Math.max(used(), slot + 1) < bestSlotCount(search); slot++) {
        if (admits(exam, slot)) yield [exam, slot];
      }
    },
    apply([exam, slot]) {
      timetable[exam] = slot;
      seating.add(exam, slot);
      usedSlots.push(Math.max(used(), slot + 1));
      for (const neighbour of neighboursOf(data, exam)) neighboursIn[neighbour * examCount + slot]++;
    },
    undo([exam, slot]) {
      timetable[exam] = UNPLACED;
      seating.remove(exam, slot);
      usedSlots.pop();
      for (const neighbour of neighboursOf(data, exam)) neighboursIn[neighbour * examCount + slot]--;
    },
  };
  if (await branchAndBound(tree, search, { nodesPerIteration: NODES_PER_ITERATION }))
    search.proveBound(objectiveOf(bestSlotCount(search)), "DSATUR branch and bound");
}
