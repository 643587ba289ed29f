import type { CandidateList, Construction, Random } from "@opt/core";
import type { Solution } from "../types.js";
import { degreeOf, hasBit, setBit } from "./graph.js";
import type { ExamPeriod } from "./prepare.js";
import { Seating } from "./seating.js";
import { solutionOf, type Timetable, UNPLACED } from "./timetable.js";
import { Tournament } from "./tournament.js";

/** More options let the ants follow their trails into later slots, and make each step slower. */
const MOST_OPTIONS = 128;

/** DSATUR (Brélaz, 1979): the exam that is barred from the most slots goes next, and prefers the earliest one left. */
export class MostBarredFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly timetable: Timetable;
  private readonly seating: Seating;
  private readonly urgency: Tournament;
  /** For each slot, the set of exams that have a rival in it. */
  private readonly barred: Int32Array[] = [];
  /** By the number of rooms that an exam fits: no earlier slot has one of them free. */
  private readonly firstWithRoom: Int32Array;
  /** Slots that are on offer even while empty, so that an ant can rebuild an earlier timetable in any order. */
  private knownSlots = 0;

  constructor(private readonly period: ExamPeriod) {
    this.componentCount = period.examCount ** 2;
    this.timetable = new Int32Array(period.examCount);
    this.seating = new Seating(period);
    this.urgency = new Tournament(period.examCount);
    this.firstWithRoom = new Int32Array(period.roomsBySeats.length + 1);
  }

  restart(random: Random): void {
    const { period } = this;
    this.timetable.fill(UNPLACED);
    this.seating.clear();
    this.barred.length = 0;
    this.firstWithRoom.fill(0);
    // A class that fits few rooms has a head start. Ties go to the most rivals, and then to chance.
    this.urgency.restart(
      (exam) =>
        Math.floor(period.slotsForRooms / period.fittingRooms[exam]) +
        (degreeOf(period, exam) + random.fraction()) / period.examCount,
    );
  }

  listOptions(options: CandidateList): void {
    const exam = this.urgency.leader();
    if (this.timetable[exam] !== UNPLACED) return;
    const earliest = this.earliestSlot(exam);
    const end = Math.max(earliest + 1, this.barred.length, this.knownSlots);
    for (let slot = earliest; slot < end && options.count < MOST_OPTIONS; slot++) {
      if (this.admits(exam, slot)) options.add(slot, 1 / (1 + options.count), this.keyOf(exam, slot));
    }
  }

  take(slot: number): void {
    this.place(this.urgency.leader(), slot);
  }

  place(exam: number, slot: number): void {
    const { rivals, rivalsStart, words } = this.period;
    while (this.barred.length <= slot) this.barred.push(new Int32Array(words));
    const barred = this.barred[slot];
    this.timetable[exam] = slot;
    this.seating.add(exam, slot);
    this.urgency.retire(exam);
    for (let index = rivalsStart[exam]; index < rivalsStart[exam + 1]; index++) {
      const rival = rivals[index];
      if (this.timetable[rival] !== UNPLACED || hasBit(barred, 0, rival)) continue;
      setBit(barred, 0, rival);
      this.urgency.raise(rival, 1);
    }
  }

  /** Gives each exam that is left its earliest slot. */
  finish(): Timetable {
    while (this.timetable[this.urgency.leader()] === UNPLACED) this.take(this.earliestSlot(this.urgency.leader()));
    return this.timetable.slice();
  }

  solution(): Solution {
    this.knownSlots = Math.min(this.knownSlots || Infinity, this.barred.length);
    return solutionOf(this.period, this.timetable);
  }

  componentsOf({ exams }: Solution): number[] {
    return exams.map((exam) => this.keyOf(exam.class, exam.slot));
  }

  private keyOf(exam: number, slot: number): number {
    return slot * this.period.examCount + exam;
  }

  private earliestSlot(exam: number): number {
    const rooms = this.period.fittingRooms[exam];
    while (!this.seating.hasRoom(exam, this.firstWithRoom[rooms])) this.firstWithRoom[rooms]++;
    let slot = this.firstWithRoom[rooms];
    while (!this.admits(exam, slot)) slot++;
    return slot;
  }

  private admits(exam: number, slot: number): boolean {
    return slot >= this.barred.length || (!hasBit(this.barred[slot], 0, exam) && this.seating.hasRoom(exam, slot));
  }
}
