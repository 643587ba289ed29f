import { IndexSet, type Random, range } from "@opt/core";
import { areNeighbours, degreeOf } from "../../prepare/conflict-graph.js";
import type { ProblemData } from "../../prepare.js";
import { NeighbourCounts } from "../../state/neighbour-counts.js";
import { Seating } from "../../state/seating.js";
import { type Timetable, UNPLACED } from "../../state/timetable.js";

/**
 * Annealing on timetables in which exams may wait (Morgenstern and Shapiro, 1990). A waiting exam takes a free place or
 * another exam's, and now and then evicts two. Where rooms fill every slot, such moves are so few that a tabu list would
 * bar most of them and force the search uphill.
 */
export class PartialAnnealing {
  private readonly timetable: Timetable;
  private readonly seating: Seating;
  private readonly counts: NeighbourCounts[];
  private readonly waiting: IndexSet;
  /** The slots that one exam can enter by evicting one other. */
  private readonly swaps: Int32Array;

  /** The exams that are unplaced in `start` wait. */
  constructor(
    private readonly data: ProblemData,
    start: Timetable,
    private readonly slotCount: number,
  ) {
    const { examCount } = data;
    this.timetable = new Int32Array(examCount).fill(UNPLACED);
    this.seating = new Seating(data);
    this.counts = range(slotCount).map(() => new NeighbourCounts(data));
    this.waiting = new IndexSet(examCount);
    this.swaps = new Int32Array(slotCount);
    for (let exam = 0; exam < examCount; exam++) {
      if (start[exam] === UNPLACED) this.waiting.add(exam);
      else this.enter(exam, start[exam]);
    }
  }

  /** The timetable, if no exam waits within `steps` steps. `uphill` is the chance that a step evicts two. */
  walk(steps: number, uphill: number, random: Random): Timetable | undefined {
    const { waiting } = this;
    for (let step = 0; step < steps && waiting.size > 0; step++) {
      const exam = this.pickWaiting(random);
      const slot = random.chance(uphill)
        ? this.slotEvictingTwo(exam, random)
        : this.slotEvictingAtMostOne(exam, random);
      if (slot >= 0) this.place(exam, slot, random);
    }
    return waiting.size === 0 ? this.timetable : undefined;
  }

  /** The one of two with more neighbours, so that those left waiting are the easier to place. */
  private pickWaiting(random: Random): number {
    const first = this.waiting.pick(random);
    const second = this.waiting.pick(random);
    return degreeOf(this.data, second) > degreeOf(this.data, first) ? second : first;
  }

  /** -1 if there is none. */
  private slotEvictingAtMostOne(exam: number, random: Random): number {
    const { counts, seating, swaps, slotCount } = this;
    const word = exam >> 5;
    const bit = 1 << exam;
    let swapCount = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      if ((counts[slot].several[word] & bit) !== 0) continue;
      const hasNeighbour = (counts[slot].odd[word] & bit) !== 0;
      const hasRoom = seating.hasRoom(exam, slot);
      if (hasRoom && !hasNeighbour) return slot;
      if (hasRoom || !hasNeighbour || seating.hasRoomWithout(exam, slot, this.neighbourIn(slot, exam))) {
        swaps[swapCount++] = slot;
      }
    }
    return swapCount > 0 ? swaps[random.below(swapCount)] : -1;
  }

  /** A slot with one or two neighbours, or failing that any: an exam that fits nowhere must not wait for ever. */
  private slotEvictingTwo(exam: number, random: Random): number {
    const { counts, swaps, slotCount } = this;
    const word = exam >> 5;
    let count = 0;
    for (let slot = 0; slot < slotCount; slot++) {
      if (((counts[slot].exactlyTwo(word) | ~counts[slot].several[word]) & (1 << exam)) !== 0) swaps[count++] = slot;
    }
    return count > 0 ? swaps[random.below(count)] : random.below(slotCount);
  }

  /** The exam must have one there. */
  private neighbourIn(slot: number, exam: number): number {
    const members = this.seating.members[slot];
    let place = 0;
    while (!areNeighbours(this.data, exam, members[place])) place++;
    return members[place];
  }

  private place(exam: number, slot: number, random: Random): void {
    const { seating } = this;
    const members = seating.members[slot] ?? [];
    for (let place = members.length - 1; place >= 0; place--) {
      if (areNeighbours(this.data, exam, members[place])) this.evict(members[place], slot);
    }
    if (!seating.hasRoom(exam, slot)) this.evict(seating.pickContender(exam, slot, random), slot);
    this.enter(exam, slot);
  }

  private enter(exam: number, slot: number): void {
    this.seating.add(exam, slot);
    this.timetable[exam] = slot;
    this.counts[slot].count(exam, 1);
    this.waiting.delete(exam);
  }

  private evict(exam: number, slot: number): void {
    this.seating.remove(exam, slot);
    this.timetable[exam] = UNPLACED;
    this.counts[slot].count(exam, -1);
    this.waiting.add(exam);
  }
}
