import { type Candidate, maxOf, type Objective, range, type Search } from "@opt/core";
import { SLOTS_PER_DAY } from "../../statement.js";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** A slot for each exam. The solvers decide nothing else: the rooms follow from it. */
export type Timetable = Int32Array;
export const UNPLACED = -1;

export function objectiveOf(slotCount: number): Objective {
  return [Math.ceil(slotCount / SLOTS_PER_DAY), slotCount];
}

export function timetableOf({ exams }: Solution): Timetable {
  const slots = new Float64Array(exams.length);
  for (const exam of exams) slots[exam.class] = exam.slot;
  return withoutEmptySlots(slots);
}

function withoutEmptySlots(slots: Float64Array | Timetable): Timetable {
  const used = [...new Set(slots)].sort((first, second) => first - second);
  const renamed = new Map(used.map((slot, place) => [slot, place]));
  return Int32Array.from(slots, (slot) => renamed.get(slot) as number);
}

export function slotCountOf(timetable: Timetable): number {
  return maxOf(timetable) + 1;
}

/** The exams of each slot. */
export function membersOf(timetable: Timetable): number[][] {
  const members = range(slotCountOf(timetable)).map((): number[] => []);
  for (let exam = 0; exam < timetable.length; exam++) {
    if (timetable[exam] !== UNPLACED) members[timetable[exam]].push(exam);
  }
  return members;
}

/** The reverse of `membersOf`. The other exams are unplaced. */
export function timetableWith({ examCount }: ProblemData, slots: readonly number[][]): Timetable {
  const timetable = new Int32Array(examCount).fill(UNPLACED);
  for (const [slot, members] of slots.entries()) for (const exam of members) timetable[exam] = slot;
  return timetable;
}

/** In each slot the largest class takes the largest room, and so on down, which seats them all if any way does. */
export function solutionOf({ sizes, roomsBySeats }: ProblemData, timetable: Timetable): Solution {
  const exams = new Array<Solution["exams"][number]>(timetable.length);
  for (const [slot, members] of membersOf(withoutEmptySlots(timetable)).entries()) {
    members.sort((first, second) => sizes[second] - sizes[first]);
    for (const [rank, exam] of members.entries()) exams[exam] = { class: exam, slot, room: roomsBySeats[rank] };
  }
  return { exams };
}

/** The timetable must keep every rule. */
export function candidateOf(data: ProblemData, timetable: Timetable): Candidate<Solution> {
  return { objective: () => objectiveOf(new Set(timetable).size), solution: () => solutionOf(data, timetable) };
}

/** The slots of the best timetable so far. */
export function bestSlotCount(search: Search<Solution>): number {
  return search.best()?.objective[1] ?? Infinity;
}
