import { IndexSet, type Moves, type Objective, type Random, range, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { areNeighbours, degreeOf } from "../prepare/conflict-graph.js";
import type { ProblemData } from "../prepare.js";
import { Seating } from "../state/seating.js";
import { objectiveOf, solutionOf, type Timetable, timetableOf } from "../state/timetable.js";

/**
 * Kempe chains: an exam moves to another slot, its neighbours there move to the one that it left, and so on. No rule is ever
 * broken. Few moves empty a slot, so the cost also rewards the squares of the slots' weights, which makes heavy slots
 * heavier and light ones lighter (Johnson, Aragon, McGeoch and Schevon, 1991).
 */
export class KempeMoves implements Moves<Solution> {
  readonly size: number;
  private timetable: Timetable = new Int32Array();
  private readonly seating: Seating;
  private readonly usedSlots: IndexSet;
  /** How hard each exam is to place: roughly, the exams that it contends with for a slot or a room. */
  private readonly weights: Float64Array;
  private readonly totalWeight: number;
  private readonly slotWeights: Float64Array;
  private squaredWeights = 0;
  /** The proposal: the exams of `chain` change sides between the slots `from` and `to`. */
  private readonly chain: IndexSet;
  private from = 0;
  private to = 0;

  constructor(private readonly data: ProblemData) {
    const { examCount, fittingRooms } = data;
    this.size = examCount;
    this.seating = new Seating(data);
    this.usedSlots = new IndexSet(examCount);
    this.chain = new IndexSet(examCount);
    this.weights = Float64Array.from(
      range(examCount),
      (exam) => degreeOf(data, exam) + Math.ceil(examCount / fittingRooms[exam]),
    );
    this.totalWeight = sumOf(this.weights);
    this.slotWeights = new Float64Array(examCount);
  }

  load(solution: Solution): void {
    this.timetable = timetableOf(solution);
    this.seating.clear();
    this.usedSlots.clear();
    this.slotWeights.fill(0);
    this.squaredWeights = 0;
    for (let exam = 0; exam < this.size; exam++) this.enter(exam, this.timetable[exam]);
  }

  cost(): number {
    return this.usedSlots.size * this.totalWeight - this.squaredWeights / this.totalWeight;
  }

  objective(): Objective {
    return objectiveOf(this.usedSlots.size);
  }

  solution(): Solution {
    return solutionOf(this.data, this.timetable);
  }

  propose(random: Random): number {
    const exam = random.below(this.size);
    this.chain.clear();
    this.from = this.timetable[exam];
    this.to = this.usedSlots.pick(random);
    if (this.from === this.to) return Infinity;
    const { members } = this.seating;
    const together = members[this.from].length + members[this.to].length;
    this.extendChain(exam, together);
    if (this.chain.size < together && !this.hasRooms()) {
      // A second chain, from the other side, may make room.
      this.extendChain(random.pick(members[this.to]), together);
      if (!this.hasRooms()) return Infinity;
    }
    return this.chain.size === together ? Infinity : this.changeInCost();
  }

  apply(): void {
    for (let place = 0; place < this.chain.size; place++) {
      const exam = this.chain.members[place];
      const slot = this.timetable[exam];
      this.seating.remove(exam, slot);
      this.addWeight(slot, -this.weights[exam]);
      this.enter(exam, this.from + this.to - slot);
    }
  }

  tabuAttributes(): Int32Array {
    return this.chain.members.subarray(0, this.chain.size);
  }

  private extendChain(start: number, together: number): void {
    const { chain, data } = this;
    let place = chain.size;
    for (chain.add(start); place < chain.size && chain.size < together; place++) {
      const exam = chain.members[place];
      const others = this.seating.members[this.from + this.to - this.timetable[exam]];
      for (let index = 0; index < others.length; index++) {
        if (areNeighbours(data, exam, others[index])) chain.add(others[index]);
      }
    }
  }

  private hasRooms(): boolean {
    if (this.data.roomLimits.length === 0) return true;
    return this.wouldSeat(this.from, this.to) && this.wouldSeat(this.to, this.from);
  }

  /** Merges those that stay in `slot` with those that come from `other`: the nth must fit at least n rooms. */
  private wouldSeat(slot: number, other: number): boolean {
    const { fittingRooms } = this.data;
    const here = this.seating.members[slot];
    const there = this.seating.members[other];
    for (let inHere = 0, inThere = 0, seated = 0; inHere < here.length || inThere < there.length; ) {
      const isHere =
        inThere === there.length ||
        (inHere < here.length && fittingRooms[here[inHere]] <= fittingRooms[there[inThere]]);
      const exam = isHere ? here[inHere++] : there[inThere++];
      if (this.chain.has(exam) !== isHere && ++seated > fittingRooms[exam]) return false;
    }
    return true;
  }

  private changeInCost(): number {
    let shifted = 0;
    for (let place = 0; place < this.chain.size; place++) {
      const exam = this.chain.members[place];
      shifted += this.timetable[exam] === this.from ? this.weights[exam] : -this.weights[exam];
    }
    const fromWeight = this.slotWeights[this.from];
    const toWeight = this.slotWeights[this.to];
    const emptiesSlot = shifted === fromWeight || -shifted === toWeight;
    return (emptiesSlot ? -this.totalWeight : 0) - (2 * shifted * (toWeight - fromWeight + shifted)) / this.totalWeight;
  }

  private enter(exam: number, slot: number): void {
    this.timetable[exam] = slot;
    this.seating.add(exam, slot);
    this.addWeight(slot, this.weights[exam]);
  }

  private addWeight(slot: number, weight: number): void {
    this.squaredWeights += weight * (2 * this.slotWeights[slot] + weight);
    this.slotWeights[slot] += weight;
    if (this.slotWeights[slot] > 0) this.usedSlots.add(slot);
    else this.usedSlots.delete(slot);
  }
}
