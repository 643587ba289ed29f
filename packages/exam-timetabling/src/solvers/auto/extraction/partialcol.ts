import { lowestBit, type Random, range } from "@opt/core";
import { areNeighbours, neighboursOf, setBit } from "../../prepare/conflict-graph.js";
import type { ProblemData } from "../../prepare.js";
import { NeighbourCounts } from "../../state/neighbour-counts.js";
import { Seating } from "../../state/seating.js";
import { type Timetable, UNPLACED } from "../../state/timetable.js";
import { ReactiveTenure } from "../repair/tenure.js";

/**
 * PartialCol with the reactive tenure (Blöchliger and Zufferey, 2008): no rule is ever broken, and as few exams wait as
 * can be. Each step places the waiting exam that evicts the fewest, up to two, and bars its neighbours from that slot.
 */
export class PartialCol {
  /** The timetable with the fewest waiting exams so far, and their number. */
  readonly best: Timetable;
  fewestWaiting: number;
  private readonly timetable: Timetable;
  private readonly seating: Seating;
  private readonly counts: NeighbourCounts[];
  /** The set of the waiting exams. */
  private readonly waiting: Int32Array;
  private waitingCount: number;
  /** For each cell, `slot * examCount + exam`: the step from which the exam may enter the slot. */
  private readonly tabuUntil: Float64Array;
  private readonly moves: Int32Array;
  private readonly tenure = new ReactiveTenure();
  private step = 0;

  constructor(
    private readonly data: ProblemData,
    readonly slotCount: number,
  ) {
    const { examCount } = data;
    this.timetable = new Int32Array(examCount).fill(UNPLACED);
    this.best = this.timetable.slice();
    this.seating = new Seating(data);
    this.counts = range(slotCount).map(() => new NeighbourCounts(data));
    this.waiting = new Int32Array(data.words);
    for (let exam = 0; exam < examCount; exam++) setBit(this.waiting, 0, exam);
    this.waitingCount = examCount;
    this.fewestWaiting = examCount;
    this.tabuUntil = new Float64Array(examCount * slotCount);
    this.moves = new Int32Array(examCount * slotCount);
  }

  walk(steps: number, random: Random): void {
    const { examCount } = this.data;
    for (let taken = 0; taken < steps && this.waitingCount > 0; taken++, this.step++) {
      this.tenure.observe(this.waitingCount, random);
      let cell = this.moveEvictingAtMostOne(random);
      if (cell < 0) cell = this.moveEvictingTwo(random);
      if (cell < 0) continue;
      this.place(cell % examCount, (cell / examCount) | 0, random);
      if (this.waitingCount >= this.fewestWaiting) continue;
      this.fewestWaiting = this.waitingCount;
      this.best.set(this.timetable);
    }
  }

  /** The cell of one of the best moves, or -1. */
  private moveEvictingAtMostOne(random: Random): number {
    const { waiting, tabuUntil, moves, step, seating } = this;
    const { words, examCount } = this.data;
    const aspires = this.waitingCount === this.fewestWaiting;
    let additions = 0;
    let swaps = 0;
    for (let slot = 0; slot < this.slotCount; slot++) {
      const { odd, several } = this.counts[slot];
      for (let word = 0; word < words; word++) {
        for (let bits = waiting[word] & ~several[word]; bits !== 0; bits &= bits - 1) {
          const exam = 32 * word + lowestBit(bits);
          const cell = slot * examCount + exam;
          const isAllowed = tabuUntil[cell] <= step;
          if ((odd[word] & bits & -bits) === 0 && seating.hasRoom(exam, slot)) {
            if (isAllowed || aspires) moves[additions++] = cell;
          } else if (isAllowed) moves[moves.length - ++swaps] = cell;
        }
      }
    }
    if (additions > 0) return moves[random.below(additions)];
    return swaps > 0 ? moves[moves.length - 1 - random.below(swaps)] : -1;
  }

  /** From the first slot that has such a move, counting from a random one. -1 if none has. */
  private moveEvictingTwo(random: Random): number {
    const { waiting, tabuUntil, moves, step, slotCount } = this;
    const { words, examCount } = this.data;
    let count = 0;
    for (let tried = 0, first = random.below(slotCount); tried < slotCount && count === 0; tried++) {
      const slot = (first + tried) % slotCount;
      for (let word = 0; word < words; word++) {
        for (let bits = waiting[word] & this.counts[slot].exactlyTwo(word); bits !== 0; bits &= bits - 1) {
          const cell = slot * examCount + 32 * word + lowestBit(bits);
          if (tabuUntil[cell] <= step) moves[count++] = cell;
        }
      }
    }
    return count > 0 ? moves[random.below(count)] : -1;
  }

  private place(exam: number, slot: number, random: Random): void {
    const { data, seating, tabuUntil } = this;
    const members = seating.members[slot] ?? [];
    for (let place = members.length - 1; place >= 0; place--) {
      if (areNeighbours(data, exam, members[place])) this.evict(members[place], slot);
    }
    const until = this.step + this.tenure.draw(random);
    if (!seating.hasRoom(exam, slot)) {
      const contender = seating.pickContender(exam, slot, random);
      this.evict(contender, slot);
      tabuUntil[slot * data.examCount + contender] = until;
    }
    const neighbours = neighboursOf(data, exam);
    for (let index = 0, row = slot * data.examCount; index < neighbours.length; index++) {
      tabuUntil[row + neighbours[index]] = until;
    }
    seating.add(exam, slot);
    this.timetable[exam] = slot;
    this.counts[slot].count(exam, 1);
    this.waiting[exam >> 5] ^= 1 << exam;
    this.waitingCount--;
  }

  private evict(exam: number, slot: number): void {
    this.seating.remove(exam, slot);
    this.timetable[exam] = UNPLACED;
    this.counts[slot].count(exam, -1);
    setBit(this.waiting, 0, exam);
    this.waitingCount++;
  }
}
