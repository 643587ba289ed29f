import { NONE } from "../../network.js";
import type { Labels } from "./labels.js";

/** The most labels of one state in a bucket. */
const MOST_OF_STATE = 2048;
/** Many times the prizes of all stops. Only a cycle of next to no length gathers more. */
const MOST_PRIZES = 2 ** 18;

/** The labels within one range of lengths that do not dominate one another. They are offered to one state at a time. */
export class Bucket {
  isFull = false;
  private work = 0;
  private memoryMask = 0;
  private leastGain = 0;
  /** By state: its labels, by rising length. */
  private readonly members: number[][];
  private readonly touched: number[] = [];
  /** The open state's paths, by rising length. Those that are new have no label yet. */
  private state = NONE;
  private count = 0;
  private readonly lengths = new Float64Array(MOST_OF_STATE);
  private readonly prizes = new Int32Array(MOST_OF_STATE);
  private readonly memories = new Int32Array(MOST_OF_STATE);
  private readonly parents = new Int32Array(MOST_OF_STATE);
  private readonly ids = new Int32Array(MOST_OF_STATE);
  private isChanged = false;

  constructor(
    private readonly labels: Labels,
    stateCount: number,
  ) {
    this.members = Array.from({ length: stateCount }, () => []);
  }

  /** Only the bits of `memoryMask` count, and a label must beat a shorter one by more than `leastGain`. */
  clear(memoryMask: number, leastGain: number): void {
    [this.memoryMask, this.leastGain, this.isFull] = [memoryMask, leastGain, false];
    for (const state of this.touched.splice(0)) this.members[state].length = 0;
  }

  open(state: number): void {
    const { labels } = this;
    const members = this.members[state];
    this.state = state;
    this.count = members.length;
    this.isChanged = false;
    for (let place = 0; place < members.length; place++) {
      const label = members[place];
      this.put(
        place,
        labels.lengths[label],
        labels.prizes[label],
        labels.memories[label],
        labels.parents[label],
        label,
      );
    }
    this.work += members.length;
  }

  offer(length: number, prize: number, memory: number, parent: number): void {
    const { lengths, prizes, memories, memoryMask, leastGain, count } = this;
    let place = 0;
    this.work += 4 + count;
    for (; place < count && lengths[place] <= length; place++) {
      const gain = lengths[place] < length ? leastGain : 0;
      if (prize <= prizes[place] + gain && (memories[place] & ~memory & memoryMask) === 0) return;
    }
    while (place > 0 && lengths[place - 1] === length) place--;
    let kept = place;
    for (let other = place; other < count; other++) {
      if (prizes[other] > prize + leastGain || (memory & ~memories[other] & memoryMask) !== 0) this.move(other, kept++);
    }
    this.isFull ||= kept === MOST_OF_STATE || prize > MOST_PRIZES;
    if (this.isFull) return;
    for (let other = kept; other > place; other--) this.move(other - 1, other);
    this.put(place, length, prize, memory, parent, NONE);
    this.count = kept + 1;
    this.isChanged = true;
  }

  /** Gives the open state's new paths their labels. */
  close(): void {
    const { labels, ids, state } = this;
    this.isFull ||= labels.end + this.count > labels.capacity;
    if (!this.isChanged || this.isFull) return;
    const members = this.members[state];
    if (members.length === 0) this.touched.push(state);
    for (let place = 0; place < this.count; place++) {
      members[place] =
        ids[place] === NONE
          ? labels.add(state, this.lengths[place], this.prizes[place], this.memories[place], this.parents[place])
          : ids[place];
    }
    if (members.length > this.count) members.length = this.count;
  }

  /** Settles all its labels, and is then empty. */
  settle(onSettled: (label: number) => void): void {
    for (const state of this.touched.splice(0)) {
      const members = this.members[state];
      for (let place = 0; place < members.length; place++) {
        this.labels.settle(members[place]);
        onSettled(members[place]);
      }
      while (members.length > 0) members.pop();
    }
  }

  takeWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }

  private move(from: number, to: number): void {
    this.put(to, this.lengths[from], this.prizes[from], this.memories[from], this.parents[from], this.ids[from]);
  }

  private put(place: number, length: number, prize: number, memory: number, parent: number, id: number): void {
    this.lengths[place] = length;
    this.prizes[place] = prize;
    this.memories[place] = memory;
    this.parents[place] = parent;
    this.ids[place] = id;
  }
}
