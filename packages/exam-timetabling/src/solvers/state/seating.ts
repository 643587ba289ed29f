import type { Random } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/**
 * Counts the exams of each slot that find no room. Rooms are nested by size, so by Hall's theorem that shortage is the
 * worst overflow, over all r, of the exams that fit only the r largest rooms.
 */
export class Seating {
  totalShortage = 0;
  /** One more exam is short of a room in the slot if it fits at most this many rooms. */
  readonly fullUpTo: Int32Array;
  /** Taking an exam out of the slot eases its shortage if it fits at most this many rooms. */
  readonly shortUpTo: Int32Array;
  /** The exams of each slot, those that fit the fewest rooms first. */
  readonly members: number[][] = [];
  private readonly shortages: Int32Array;
  private readonly fittingRooms: Int32Array;

  constructor({ examCount, fittingRooms }: ProblemData) {
    this.fittingRooms = fittingRooms;
    this.fullUpTo = new Int32Array(examCount);
    this.shortUpTo = new Int32Array(examCount);
    this.shortages = new Int32Array(examCount);
  }

  clear(): void {
    for (const counts of [this.fullUpTo, this.shortUpTo, this.shortages]) counts.fill(0, 0, this.members.length);
    this.members.length = 0;
    this.totalShortage = 0;
  }

  hasRoom(exam: number, slot: number): boolean {
    return this.fittingRooms[exam] > this.fullUpTo[slot];
  }

  /** In a slot that is short of none: whether the exam has a room once the member `leaver` has left. */
  hasRoomWithout(exam: number, slot: number, leaver: number): boolean {
    const { fittingRooms } = this;
    const members = this.members[slot];
    const end = Math.min(fittingRooms[leaver] - 1, this.fullUpTo[slot]);
    // Only rooms that are too few for the leaver stay full.
    for (let rooms = fittingRooms[exam]; rooms <= end; rooms++) {
      if (fittingRooms[members[rooms - 1]] === rooms) return false;
    }
    return true;
  }

  /** For an exam without a room in a slot that is short of none: a member whose leaving makes room for it. */
  pickContender(exam: number, slot: number, random: Random): number {
    // At least so many members fit only the rooms that are full, and they come first.
    return this.members[slot][random.below(this.fittingRooms[exam])];
  }

  add(exam: number, slot: number): void {
    const { fittingRooms } = this;
    while (this.members.length <= slot) this.members.push([]);
    const members = this.members[slot];
    let place = members.push(exam) - 1;
    for (; place > 0 && fittingRooms[members[place - 1]] > fittingRooms[exam]; place--) {
      members[place] = members[place - 1];
    }
    members[place] = exam;
    this.recount(slot);
  }

  remove(exam: number, slot: number): void {
    const members = this.members[slot];
    for (let place = members.indexOf(exam) + 1; place < members.length; place++) members[place - 1] = members[place];
    members.pop();
    this.recount(slot);
  }

  private recount(slot: number): void {
    const members = this.members[slot];
    let shortage = 0;
    let firstWorst = 0;
    let lastWorst = 0;
    for (let place = 0; place < members.length; place++) {
      const rooms = this.fittingRooms[members[place]];
      const overflow = place + 1 - rooms;
      if (overflow < shortage) continue;
      if (overflow > shortage) firstWorst = rooms;
      lastWorst = rooms;
      shortage = overflow;
    }
    this.totalShortage += shortage - this.shortages[slot];
    this.shortages[slot] = shortage;
    this.shortUpTo[slot] = firstWorst;
    this.fullUpTo[slot] = lastWorst;
  }
}

/** Undefined when no slot can be short of rooms. */
export function seatingIfNeeded(data: ProblemData): Seating | undefined {
  return data.roomLimits.length > 0 ? new Seating(data) : undefined;
}
