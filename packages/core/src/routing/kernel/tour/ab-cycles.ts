import { NONE } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import { type Int, type Ints, ints } from "../target.js";

/**
 * The edges in which two tours differ, split at random into cycles whose edges come from A and B in turn. A cycle is
 * kept as the slots from which it leaves along A: the mate of each is joined to the next by an edge of B.
 */
export class AbCycles {
  count: Int = 0;
  readonly starts: Ints;
  readonly slots: Ints;
  private readonly isUndirected: boolean;
  private readonly random: Xorshift;
  /** For each slot of A, and then of B: 1 while its edge is in no cycle and not in the other tour. */
  private readonly isOpen: Ints;
  /** The slots from which the walk has left, along A at even steps and along B at odd ones. */
  private readonly path: Ints;
  /** For each node, and for even and odd steps: the step at which the walk left it. */
  private readonly leftAt: Ints;

  constructor(nodeCount: Int, isUndirected: boolean, random: Xorshift) {
    this.isUndirected = isUndirected;
    this.random = random;
    this.starts = ints(nodeCount + 1);
    this.slots = ints(nodeCount);
    this.isOpen = ints(4 * nodeCount);
    this.path = ints(2 * nodeCount + 1);
    this.leftAt = ints(2 * nodeCount).fill(NONE);
  }

  find(a: Ints, b: Ints): void {
    const isOpen = this.isOpen;
    const slotCount = a.length;
    const across = this.isUndirected ? 1 : 0;
    for (let slot = 0; slot < slotCount; slot++) {
      const ofA = a[slot] >> 1;
      const ofB = b[slot] >> 1;
      const differs = ofA === ofB ? 0 : 1;
      isOpen[slot] = differs & (ofA === b[slot ^ across] >> 1 ? 0 : 1);
      isOpen[slotCount + slot] = differs & (ofB === a[slot ^ across] >> 1 ? 0 : 1);
    }
    this.count = 0;
    const first = this.random.below(slotCount);
    for (let slot = first; slot < slotCount; slot++) while (isOpen[slot] === 1) this.walk(a, b, slot, slotCount);
    for (let slot = 0; slot < first; slot++) while (isOpen[slot] === 1) this.walk(a, b, slot, slotCount);
  }

  /** Walks until it is back at its start, and cuts off a cycle whenever it meets itself. */
  private walk(a: Ints, b: Ints, start: Int, slotCount: Int): void {
    const isOpen = this.isOpen;
    let node = (this.isUndirected || (start & 1) === 1 ? start : a[start]) >> 1;
    let step = 0;
    do {
      const isOnB = step & 1;
      const offset = isOnB * slotCount;
      // In a directed tour it goes along the arcs of A, and against those of B.
      let slot = 2 * node + (this.isUndirected ? this.random.below(2) : 1 - isOnB);
      if (isOpen[offset + slot] === 0) slot ^= 1;
      const mate = isOnB === 1 ? b[slot] : a[slot];
      isOpen[offset + slot] = 0;
      isOpen[offset + mate] = 0;
      this.leftAt[2 * node + isOnB] = step;
      this.path[step++] = slot;
      node = mate >> 1;
      const metAt = this.leftAt[2 * node + (step & 1)];
      if (metAt === NONE) continue;
      this.cutOff(metAt, step);
      step = metAt;
    } while (step > 0);
  }

  private cutOff(from: Int, to: Int): void {
    let end = this.starts[this.count];
    for (let step = from; step < to; step++) {
      this.leftAt[(this.path[step] & ~1) + (step & 1)] = NONE;
      if ((step & 1) === 0) this.slots[end++] = this.path[step];
    }
    this.starts[++this.count] = end;
  }
}
