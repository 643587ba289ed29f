import type { ProblemData } from "../problem-data.js";
import { type Float, type Floats, floats, type Int, type Ints, ints } from "../target.js";

/**
 * Tours through all nodes. Node v has two slots, 2v towards its predecessor and 2v + 1 towards its successor, and a tour
 * is a matching of slots. The members' links at one slot lie side by side, so that an edge's frequency is quickly counted.
 */
export class Population {
  size: Int = 0;
  readonly lengths: Floats;
  private readonly data: ProblemData;
  private readonly capacity: Int;
  private readonly links: Ints;
  /** The harmonic numbers: but for a constant, the entropy that one more copy of an edge takes away. */
  private readonly harmonics: Floats;

  constructor(data: ProblemData, capacity: Int) {
    const harmonics = floats(capacity + 1);
    let count: Float = 1;
    for (let index = 1; index <= capacity; index++, count += 1) harmonics[index] = harmonics[index - 1] + 1 / count;
    this.data = data;
    this.capacity = capacity;
    this.lengths = floats(capacity);
    this.links = ints(2 * data.nodeCount * capacity);
    this.harmonics = harmonics;
  }

  successor(member: Int, node: Int): Int {
    return this.links[2 * (node * this.capacity + member) + 1];
  }

  readMates(member: Int, mates: Ints): void {
    const links = this.links;
    const stride = 2 * this.capacity;
    for (let slot = 0, at = 2 * member; slot < mates.length; slot += 2, at += stride) {
      mates[slot] = 2 * links[at] + 1;
      mates[slot + 1] = 2 * links[at + 1];
    }
  }

  write(member: Int, successors: Ints, length: Float): void {
    const links = this.links;
    const capacity = this.capacity;
    for (let node = 0; node < successors.length; node++) {
      links[2 * (node * capacity + member) + 1] = successors[node];
      links[2 * (successors[node] * capacity + member)] = node;
    }
    this.lengths[member] = length;
  }

  /** The last member takes its place. */
  remove(member: Int): void {
    const last = --this.size;
    for (let start = 0; start < this.links.length; start += 2 * this.capacity) {
      this.links[start + 2 * member] = this.links[start + 2 * last];
      this.links[start + 2 * member + 1] = this.links[start + 2 * last + 1];
    }
    this.lengths[member] = this.lengths[last];
  }

  /** The shortest member for the sign 1, and the longest for -1. */
  extreme(sign: Float): Int {
    let found = 0;
    for (let member = 1; member < this.size; member++) {
      if (sign * this.lengths[member] < sign * this.lengths[found]) found = member;
    }
    return found;
  }

  /** The entropy of the edges' frequencies that is lost when a member takes the one edge for the other. */
  entropyLoss(slot: Int, oldMate: Int, newMate: Int): Float {
    return this.harmonics[this.frequency(slot, newMate >> 1)] - this.harmonics[this.frequency(slot, oldMate >> 1) - 1];
  }

  private frequency(slot: Int, other: Int): Int {
    const links = this.links;
    const step = this.data.isUndirected() ? 1 : 2;
    const start = 2 * (slot >> 1) * this.capacity;
    let count = 0;
    for (let at = start + (step === 1 ? 0 : slot & 1), end = start + 2 * this.size; at < end; at += step) {
      count += links[at] === other ? 1 : 0;
    }
    return count;
  }
}
