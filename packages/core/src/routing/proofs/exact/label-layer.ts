import { grown } from "../../../structures/arrays.js";
import { NONE } from "../../network.js";

const FIRST_CAPACITY = 256;

/** Paths of one number of stops, in a hash table by the jobs that they have started and left open, and their last node. */
export class LabelLayer {
  size = 0;
  started = new Int32Array(FIRST_CAPACITY);
  open = new Int32Array(FIRST_CAPACITY);
  nodes = new Int32Array(FIRST_CAPACITY);
  lengths = new Float64Array(FIRST_CAPACITY);
  secondTotals = new Float64Array(FIRST_CAPACITY);
  /** The label in the layer before. */
  parents = new Int32Array(FIRST_CAPACITY);
  /** The state of a completion bound. */
  states = new Int32Array(FIRST_CAPACITY);
  /** Open addressing, at most half full. */
  private slots = new Int32Array(2 * FIRST_CAPACITY).fill(NONE);

  clear(): void {
    this.size = 0;
    this.slots.fill(NONE);
  }

  /** Keeps the path unless one is as good on both criteria. It takes the place of one that it beats. */
  offer(
    started: number,
    open: number,
    node: number,
    length: number,
    secondTotal: number,
    parent: number,
    state: number,
  ): void {
    if (this.size === this.nodes.length) this.grow();
    const { slots } = this;
    let slot = this.slotOf(started, open, node);
    for (; slots[slot] !== NONE; slot = (slot + 1) & (slots.length - 1)) {
      const other = slots[slot];
      if (this.started[other] !== started || this.open[other] !== open || this.nodes[other] !== node) continue;
      if (this.lengths[other] <= length && this.secondTotals[other] <= secondTotal) return;
      if (this.lengths[other] >= length && this.secondTotals[other] >= secondTotal) break;
    }
    if (slots[slot] === NONE) slots[slot] = this.size++;
    const label = slots[slot];
    this.started[label] = started;
    this.open[label] = open;
    this.nodes[label] = node;
    this.lengths[label] = length;
    this.secondTotals[label] = secondTotal;
    this.parents[label] = parent;
    this.states[label] = state;
  }

  private slotOf(started: number, open: number, node: number): number {
    const hash = Math.imul(started ^ Math.imul(open + node * 0x632be5ab, 0x85ebca6b), 0x9e3779b1);
    return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> (Math.clz32(this.slots.length) + 1);
  }

  private grow(): void {
    const capacity = 2 * this.size;
    this.started = grown(this.started, capacity);
    this.open = grown(this.open, capacity);
    this.nodes = grown(this.nodes, capacity);
    this.lengths = grown(this.lengths, capacity);
    this.secondTotals = grown(this.secondTotals, capacity);
    this.parents = grown(this.parents, capacity);
    this.states = grown(this.states, capacity);
    this.slots = new Int32Array(2 * capacity).fill(NONE);
    for (let label = 0; label < this.size; label++) {
      let slot = this.slotOf(this.started[label], this.open[label], this.nodes[label]);
      while (this.slots[slot] !== NONE) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = label;
    }
  }
}
