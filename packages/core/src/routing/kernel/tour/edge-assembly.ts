import type { Neighbourhood } from "../neighbours.js";
import type { ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import { type Float, type Int, type Ints, ints } from "../target.js";
import { AbCycles } from "./ab-cycles.js";
import { Offspring } from "./offspring.js";
import { Population } from "./population.js";

/** The most children of one pair of parents. */
const CHILDREN: Int = 20;
/** A child that loses no entropy is scored as if it lost this little. */
const LEAST_LOSS: Float = 1e-6;
/** A gain below this share of the length may be the rounding of decimals. */
export const LEAST_GAIN: Float = 1e-12;

/** Edge assembly crossover, with the selection that keeps the entropy of edges (Nagata and Kobayashi, 2013). */
export class EdgeAssembly {
  readonly population: Population;
  readonly successors: Ints;
  readonly child: Offspring;
  private readonly random: Xorshift;
  private readonly a: Ints;
  private readonly b: Ints;
  private readonly cycles: AbCycles;
  private readonly shuffled: Ints;
  private lastCycle: Int = 0;
  private lastState: Int = 0;
  private keptCycle: Int = 0;
  private keptState: Int = 0;

  constructor(data: ProblemData, near: Neighbourhood, random: Xorshift, capacity: Int) {
    const a = ints(2 * data.nodeCount);
    this.population = new Population(data, capacity);
    this.successors = ints(data.nodeCount);
    this.random = random;
    this.a = a;
    this.b = ints(2 * data.nodeCount);
    this.cycles = new AbCycles(data.nodeCount, data.isUndirected(), random);
    this.shuffled = ints(data.nodeCount);
    this.child = new Offspring(data, near.successors, a);
  }

  /**
   * Replaces the member by its best child with the other, if one is shorter. A child takes one AB-cycle, or with
   * `isGlobal` each by even chances. Returns the number of cycles.
   */
  cross(member: Int, other: Int, isGlobal: boolean): Int {
    const cycleCount = this.pair(member, other);
    if (cycleCount < 2) return cycleCount;
    const child = this.child;
    const length = this.population.lengths[member];
    let bestScore: Float = 0;
    for (let born = 0; born < CHILDREN && (isGlobal || born < cycleCount); born++) {
      this.drawChild(born, isGlobal);
      if (child.gain <= LEAST_GAIN * length) continue;
      const score = child.gain / Math.max(LEAST_LOSS, this.entropyLoss());
      if (score <= bestScore) continue;
      bestScore = score;
      this.keepChild();
    }
    if (bestScore === 0) return cycleCount;
    this.restoreChild(isGlobal);
    this.population.write(member, this.childTour(), length - child.gain);
    return cycleCount;
  }

  /** Takes two members as the parents A and B, and returns the number of their AB-cycles. With one, the child is B. */
  pair(member: Int, other: Int): Int {
    this.population.readMates(member, this.a);
    this.population.readMates(other, this.b);
    this.cycles.find(this.a, this.b);
    if (this.cycles.count > 1) this.child.loadParent();
    for (let cycle = 0; cycle < this.cycles.count; cycle++) this.shuffled[cycle] = cycle;
    return this.cycles.count;
  }

  /** `born` counts the children before it, whose single cycles are not drawn again. */
  drawChild(born: Int, isGlobal: boolean): void {
    this.lastCycle = isGlobal ? this.random.below(this.cycles.count) : this.drawCycle(born);
    this.lastState = this.random.state;
    this.makeChild(this.lastCycle, isGlobal);
  }

  /** Notes how the child was drawn: making the best one again is cheaper than copying each that leads for a while. */
  keepChild(): void {
    this.keptCycle = this.lastCycle;
    this.keptState = this.lastState;
  }

  restoreChild(isGlobal: boolean): void {
    const state = this.random.state;
    this.random.state = this.keptState;
    this.makeChild(this.keptCycle, isGlobal);
    this.random.state = state;
  }

  private drawCycle(drawn: Int): Int {
    const index = drawn + this.random.below(this.cycles.count - drawn);
    const cycle = this.shuffled[index];
    this.shuffled[index] = this.shuffled[drawn];
    return cycle;
  }

  private makeChild(cycle: Int, isGlobal: boolean): void {
    const child = this.child;
    child.reset();
    child.apply(this.cycles, cycle);
    for (let other = 0; isGlobal && other < this.cycles.count; other++) {
      if (other !== cycle && this.random.chance(0.5)) child.apply(this.cycles, other);
    }
    child.joinSubtours();
  }

  private entropyLoss(): Float {
    const changed = this.child.changed;
    let loss: Float = 0;
    for (let index = 0; index < changed.size; index++) {
      const slot = changed.members[index];
      const mate = this.child.mates[slot];
      if (mate !== this.a[slot]) loss += this.population.entropyLoss(slot, this.a[slot], mate);
    }
    return loss;
  }

  /** The child, as each node's successor. */
  childTour(): Ints {
    const mates = this.child.mates;
    for (let place = 0, slot = 1; place < this.successors.length; place++, slot = mates[slot] ^ 1) {
      this.successors[slot >> 1] = mates[slot] >> 1;
    }
    return this.successors;
  }
}
