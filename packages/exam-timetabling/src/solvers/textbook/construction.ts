import type { CandidateList, Construction, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { degreeOf, hasBit, setBit } from "../prepare/conflict-graph.js";
import type { ProblemData } from "../prepare.js";
import { Seating } from "../state/seating.js";
import { solutionOf, type Timetable, UNPLACED } from "../state/timetable.js";
import { WinnerTree } from "./winner-tree.js";

/** More candidates let the ants follow their trails into later slots, and make each step slower. */
const MOST_CANDIDATES = 128;

/** DSATUR (Brélaz, 1979): the exam that is barred from the most slots goes next, and prefers the earliest one left. */
export class MostBarredFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly timetable: Timetable;
  private readonly seating: Seating;
  private readonly urgency: WinnerTree;
  /** For each slot, the set of exams that have a neighbour in it. */
  private readonly barred: Int32Array[] = [];
  /** By the number of rooms that an exam fits: no earlier slot has one of them free. */
  private readonly firstWithRoom: Int32Array;
  /** Slots that are on offer even while empty, so that an ant can rebuild an earlier timetable in any order. */
  private knownSlots = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.examCount ** 2;
    this.timetable = new Int32Array(data.examCount);
    this.seating = new Seating(data);
    this.urgency = new WinnerTree(data.examCount);
    this.firstWithRoom = new Int32Array(data.roomsBySeats.length + 1);
  }

  restart(random: Random): void {
    const { data } = this;
    this.timetable.fill(UNPLACED);
    this.seating.clear();
    this.barred.length = 0;
    this.firstWithRoom.fill(0);
    // A class that fits few rooms has a head start. Ties go to the most neighbours, and then to chance.
    this.urgency.restart(
      (exam) =>
        Math.floor(data.slotsForRooms / data.fittingRooms[exam]) +
        (degreeOf(data, exam) + random.fraction()) / data.examCount,
    );
  }

  listOptions(candidates: CandidateList): void {
    const exam = this.urgency.winner();
    if (this.timetable[exam] !== UNPLACED) return;
    const earliest = this.earliestSlot(exam);
    const end = Math.max(earliest + 1, this.barred.length, this.knownSlots);
    for (let slot = earliest; slot < end && candidates.count < MOST_CANDIDATES; slot++) {
      if (this.admits(exam, slot)) candidates.add(slot, 1 / (1 + candidates.count), this.componentOf(exam, slot));
    }
  }

  take(slot: number): void {
    this.place(this.urgency.winner(), slot);
  }

  place(exam: number, slot: number): void {
    const { neighbours, neighboursStart, words } = this.data;
    while (this.barred.length <= slot) this.barred.push(new Int32Array(words));
    const barred = this.barred[slot];
    this.timetable[exam] = slot;
    this.seating.add(exam, slot);
    this.urgency.retire(exam);
    for (let index = neighboursStart[exam]; index < neighboursStart[exam + 1]; index++) {
      const neighbour = neighbours[index];
      if (this.timetable[neighbour] !== UNPLACED || hasBit(barred, 0, neighbour)) continue;
      setBit(barred, 0, neighbour);
      this.urgency.raise(neighbour, 1);
    }
  }

  /** Gives each exam that is left its earliest slot. */
  finish(): Timetable {
    while (this.timetable[this.urgency.winner()] === UNPLACED) this.take(this.earliestSlot(this.urgency.winner()));
    return this.timetable.slice();
  }

  solution(): Solution {
    this.knownSlots = Math.min(this.knownSlots || Infinity, this.barred.length);
    return solutionOf(this.data, this.timetable);
  }

  componentsOf({ exams }: Solution): number[] {
    return exams.map((exam) => this.componentOf(exam.class, exam.slot));
  }

  private componentOf(exam: number, slot: number): number {
    return slot * this.data.examCount + exam;
  }

  private earliestSlot(exam: number): number {
    const rooms = this.data.fittingRooms[exam];
    while (!this.seating.hasRoom(exam, this.firstWithRoom[rooms])) this.firstWithRoom[rooms]++;
    let slot = this.firstWithRoom[rooms];
    while (!this.admits(exam, slot)) slot++;
    return slot;
  }

  private admits(exam: number, slot: number): boolean {
    return slot >= this.barred.length || (!hasBit(this.barred[slot], 0, exam) && this.seating.hasRoom(exam, slot));
  }
}
