import type { Random, Search } from "@opt/core";
import type { Solution } from "../../../types.js";
import type { ProblemData } from "../../prepare.js";
import { Seating } from "../../state/seating.js";
import { type Timetable, UNPLACED } from "../../state/timetable.js";
import { ConflictTable, LISTED_CHANGE } from "./conflict-table.js";
import { drawTenure } from "./tenure.js";

/** Steps between two looks at the budget. */
const STEPS_PER_ITERATION = 50;
/** Above any count of neighbours. */
const MANY = 1_000_000;

/** A timetable that may break rules. */
export interface Attempt {
  readonly timetable: Timetable;
  /** Pairs of neighbours that share a slot, plus exams without a room. */
  readonly faults: number;
}

/**
 * TabuCol (Hertz and de Werra, 1987; Galinier and Hao, 1999), with rooms. Within a fixed number of slots, each step
 * makes the best move of an exam that is at fault, except one that would undo a recent move.
 */
export class TabuCol {
  private readonly conflicts: ConflictTable;
  /** For each cell, `slot * examCount + exam`: the step from which the exam may return to the slot. */
  private readonly tabuUntil: Int32Array;
  private readonly seating: Seating;
  private readonly roomsMatter: boolean;
  /** The best moves of this step, as cells, and the change in faults that each makes. */
  private readonly bestMoves: Int32Array;
  private bestMoveCount = 0;
  private bestChange = 0;
  private step = 0;
  private fewestFaults = 0;
  private readonly bestTimetable: Timetable;
  private slotCount = 0;

  constructor(
    private readonly data: ProblemData,
    mostSlots: number,
    private readonly search: Search<Solution>,
  ) {
    const { examCount } = data;
    this.conflicts = new ConflictTable(data, mostSlots);
    this.bestTimetable = new Int32Array(examCount);
    this.tabuUntil = new Int32Array(examCount * mostSlots);
    this.bestMoves = new Int32Array(examCount * mostSlots);
    this.seating = new Seating(data);
    this.roomsMatter = data.roomLimits.length > 0;
  }

  /** The best that `steps` steps reach from `start`, whose unplaced exams first go where they do the least harm. */
  async improve(start: Timetable, slotCount: number, steps: number): Promise<Attempt> {
    this.load(start, slotCount, this.search.random);
    return this.resume(steps);
  }

  /** Carries the last search on for `steps` more steps. */
  async resume(steps: number): Promise<Attempt> {
    const { search } = this;
    const end = this.step + steps;
    while (this.fewestFaults > 0 && this.step < end && (await search.next())) this.walk(search.random);
    return { timetable: this.bestTimetable.slice(), faults: this.fewestFaults };
  }

  private walk(random: Random): void {
    const { examCount } = this.data;
    for (let taken = 0; taken < STEPS_PER_ITERATION && this.fewestFaults > 0; taken++, this.step++) {
      const troubled = this.findBestMoves(random);
      if (this.bestMoveCount === 0) continue;
      const cell = this.bestMoves[random.below(this.bestMoveCount)];
      const slot = (cell / examCount) | 0;
      const exam = cell - slot * examCount;
      this.tabuUntil[this.conflicts.timetable[exam] * examCount + exam] = this.step + drawTenure(troubled, random);
      this.move(exam, slot);
      if (this.faults() <= this.fewestFaults) this.remember();
    }
  }

  /** Returns the number of exams at fault. */
  private findBestMoves(random: Random): number {
    this.bestMoveCount = 0;
    this.bestChange = MANY;
    this.weighShortlist();
    const onlyUnseated = this.weighUnseated();
    if (this.bestChange > LISTED_CHANGE) this.weighUnlisted(random);
    return this.conflicts.exams.size + onlyUnseated;
  }

  /** No move off the shortlist beats one that just misses it, so the first exam with such a move ends the look. */
  private weighUnlisted(random: Random): void {
    const { members, size } = this.conflicts.exams;
    this.bestMoveCount = 0;
    this.bestChange = MANY;
    this.weighUnseated();
    for (let seen = 0, place = random.below(size); seen < size; seen++, place = place + 1 === size ? 0 : place + 1) {
      const countBefore = this.bestChange === LISTED_CHANGE + 1 ? this.bestMoveCount : 0;
      if (!this.isUnseated(members[place])) this.weighEveryMove(members[place]);
      if (this.bestChange === LISTED_CHANGE + 1 && this.bestMoveCount > countBefore) return;
    }
  }

  private weighShortlist(): void {
    this.conflicts.prune();
    const { listedCells, listedExams, listedCount, neighboursIn, neighboursBeside } = this.conflicts;
    const { tabuUntil, step } = this;
    const aspiration = this.fewestFaults - this.faults();
    for (let place = 0; place < listedCount; place++) {
      const cell = listedCells[place];
      const exam = listedExams[place];
      const change = neighboursIn[cell] - neighboursBeside[exam];
      // Most listed moves would undo a recent one, so they are turned away first.
      if (tabuUntil[cell] > step && change >= aspiration) continue;
      if (change <= this.bestChange && !this.isUnseated(exam)) this.weighMove(exam, cell, change);
    }
  }

  /** The shortlist knows nothing of rooms. Returns how many of these exams do not clash too. */
  private weighUnseated(): number {
    const { seating } = this;
    let count = 0;
    for (let slot = 0, unseen = seating.totalShortage; unseen > 0 && slot < this.slotCount; slot++) {
      if (seating.shortUpTo[slot] === 0) continue;
      unseen--;
      for (const exam of seating.members[slot]) {
        if (!this.isUnseated(exam)) break;
        this.weighEveryMove(exam);
        if (!this.conflicts.exams.has(exam)) count++;
      }
    }
    return count;
  }

  private weighEveryMove(exam: number): void {
    const { neighboursIn, neighboursBeside } = this.conflicts;
    const { examCount } = this.data;
    const relief = neighboursBeside[exam] + (this.isUnseated(exam) ? 1 : 0);
    for (let cell = exam, end = this.slotCount * examCount; cell < end; cell += examCount) {
      if (neighboursIn[cell] - relief <= this.bestChange) this.weighMove(exam, cell, neighboursIn[cell] - relief);
    }
  }

  /** `changeWithRoom` is the change in faults if the slot has a room for the exam. */
  private weighMove(exam: number, cell: number, changeWithRoom: number): void {
    const { examCount } = this.data;
    const isFull = this.roomsMatter && !this.seating.hasRoom(exam, (cell / examCount) | 0);
    const change = isFull ? changeWithRoom + 1 : changeWithRoom;
    if (this.tabuUntil[cell] > this.step && this.faults() + change >= this.fewestFaults) return;
    if (change > this.bestChange || cell === this.conflicts.timetable[exam] * examCount + exam) return;
    if (change < this.bestChange) this.bestMoveCount = 0;
    this.bestChange = change;
    this.bestMoves[this.bestMoveCount++] = cell;
  }

  /** Whether taking the exam out of its slot would ease a shortage of rooms. */
  private isUnseated(exam: number): boolean {
    const { seating } = this;
    return (
      seating.totalShortage > 0 && this.data.fittingRooms[exam] <= seating.shortUpTo[this.conflicts.timetable[exam]]
    );
  }

  private move(exam: number, to: number): void {
    if (this.roomsMatter) {
      this.seating.remove(exam, this.conflicts.timetable[exam]);
      this.seating.add(exam, to);
    }
    this.conflicts.move(exam, to);
  }

  private load(start: Timetable, slotCount: number, random: Random): void {
    const { examCount } = this.data;
    this.slotCount = slotCount;
    this.step = 0;
    this.conflicts.clear(slotCount);
    this.tabuUntil.fill(0, 0, examCount * slotCount);
    this.seating.clear();
    const unplaced: number[] = [];
    for (let exam = 0; exam < examCount; exam++) {
      if (start[exam] === UNPLACED) unplaced.push(exam);
      else this.place(exam, start[exam]);
    }
    for (const exam of random.shuffle(unplaced)) this.place(exam, this.leastHarmfulSlot(exam, random));
    this.remember();
  }

  private place(exam: number, slot: number): void {
    this.conflicts.place(exam, slot);
    if (this.roomsMatter) this.seating.add(exam, slot);
  }

  private leastHarmfulSlot(exam: number, random: Random): number {
    const { neighboursIn } = this.conflicts;
    let chosen = 0;
    for (let slot = 0, least = Infinity, ties = 0; slot < this.slotCount; slot++) {
      const harm = neighboursIn[slot * this.data.examCount + exam] + (this.seating.hasRoom(exam, slot) ? 0 : 1);
      if (harm > least) continue;
      if (harm < least) ties = 0;
      least = harm;
      if (random.below(++ties) === 0) chosen = slot;
    }
    return chosen;
  }

  private faults(): number {
    return this.conflicts.pairs + this.seating.totalShortage;
  }

  private remember(): void {
    this.fewestFaults = this.faults();
    this.bestTimetable.set(this.conflicts.timetable);
  }
}
