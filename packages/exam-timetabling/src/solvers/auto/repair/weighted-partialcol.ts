import type { Random, Search } from "@opt/core";
import type { Solution } from "../../../types.js";
import { areNeighbours } from "../../prepare/conflict-graph.js";
import type { ProblemData } from "../../prepare.js";
import { Seating } from "../../state/seating.js";
import { type Timetable, UNPLACED } from "../../state/timetable.js";
import { drawTenure } from "./tenure.js";

/** Steps between two looks at the budget. */
const STEPS_PER_ITERATION = 100;
/** The most that noise adds to the weight of a slot, as a share. */
const NOISE = 0.5;

/** What keeps the search from undoing its last steps. Tabu does better on geometric graphs, and noise on sparse ones. */
export type Diversification = "tabu" | "noise";

/**
 * PartialCol (Blöchliger and Zufferey, 2008) with the weights of conflict optimisation (Crombez and others, 2022): no rule
 * is ever broken, but exams may wait in a queue. The first takes the slot where it evicts the least weight, and gains
 * weight itself. The weights lead out of the local optima that trap TabuCol.
 */
export class WeightedPartialCol {
  private readonly timetable: Timetable;
  private readonly seating: Seating;
  /** A ring of `waitingCount` exams that starts at `head`. */
  private readonly queue: Int32Array;
  private head = 0;
  private waitingCount = 0;
  private readonly weights: Float64Array;
  /** At `slot + 1`, so that waiting neighbours have a place too: the weight of one exam's neighbours in the slot. */
  private readonly neighbourWeights: Float64Array;
  /** At `exam * slotCount + slot`: the step from which the exam may return to the slot. */
  private readonly tabuUntil: Float64Array;
  private step = 0;

  /** The exams that are unplaced in `start` wait. */
  constructor(
    private readonly data: ProblemData,
    start: Timetable,
    private readonly slotCount: number,
    private readonly diversification: Diversification,
  ) {
    const { examCount } = data;
    this.timetable = new Int32Array(examCount).fill(UNPLACED);
    this.seating = new Seating(data);
    this.queue = new Int32Array(examCount);
    this.weights = new Float64Array(examCount).fill(1);
    this.neighbourWeights = new Float64Array(slotCount + 1);
    this.tabuUntil = new Float64Array(examCount * slotCount);
    for (let exam = 0; exam < examCount; exam++) {
      if (start[exam] === UNPLACED) this.enqueue(exam);
      else this.place(exam, start[exam], 0);
    }
  }

  /** The timetable, if no exam waits within `steps` more steps. */
  async placeAll(steps: number, search: Search<Solution>): Promise<Timetable | undefined> {
    const end = this.step + steps;
    while (this.waitingCount > 0 && this.step < end && (await search.next())) this.walk(search.random);
    return this.waitingCount === 0 ? this.timetable : undefined;
  }

  private walk(random: Random): void {
    const { queue, weights } = this;
    const hasTabu = this.diversification === "tabu";
    for (let taken = 0; taken < STEPS_PER_ITERATION && this.waitingCount > 0; taken++, this.step++) {
      const exam = queue[this.head];
      const tenure = hasTabu ? drawTenure(this.waitingCount, random) : 0;
      this.head = (this.head + 1) % queue.length;
      this.waitingCount--;
      // A weight grows a little faster than the number of evictions, so that the old ones never outweigh the new.
      weights[exam] += Math.sqrt(Math.sqrt(weights[exam]));
      this.place(exam, this.lightestSlot(exam, hasTabu ? 0 : NOISE, random), tenure);
    }
  }

  private lightestSlot(exam: number, noise: number, random: Random): number {
    const { neighbourWeights, timetable, weights, slotCount } = this;
    const { neighbours, neighboursStart } = this.data;
    neighbourWeights.fill(0);
    for (let index = neighboursStart[exam], end = neighboursStart[exam + 1]; index < end; index++) {
      neighbourWeights[timetable[neighbours[index]] + 1] += weights[neighbours[index]];
    }
    let chosen = random.below(slotCount);
    for (let slot = 0, least = Infinity, ties = 0; slot < slotCount; slot++) {
      // Making room evicts an exam too, which is taken to weigh as much as this one.
      let evicted = Math.max(neighbourWeights[slot + 1], this.seating.hasRoom(exam, slot) ? 0 : weights[exam]);
      if (evicted > least || this.tabuUntil[exam * slotCount + slot] > this.step) continue;
      if (noise > 0) evicted *= 1 + noise * random.fraction();
      if (evicted > least) continue;
      if (evicted < least) ties = 0;
      least = evicted;
      if (random.below(++ties) === 0) chosen = slot;
    }
    return chosen;
  }

  private place(exam: number, slot: number, tenure: number): void {
    const { seating, weights } = this;
    this.timetable[exam] = slot;
    seating.add(exam, slot);
    const members = seating.members[slot];
    for (let place = members.length - 1; place >= 0; place--) {
      if (areNeighbours(this.data, exam, members[place])) this.evict(members[place], tenure);
    }
    if (seating.totalShortage === 0) return;
    const contenders = members.filter(
      (other) => other !== exam && this.data.fittingRooms[other] <= seating.shortUpTo[slot],
    );
    this.evict(
      contenders.reduce((lightest, other) => (weights[other] < weights[lightest] ? other : lightest)),
      tenure,
    );
  }

  private evict(exam: number, tenure: number): void {
    const slot = this.timetable[exam];
    this.seating.remove(exam, slot);
    this.tabuUntil[exam * this.slotCount + slot] = this.step + tenure;
    this.timetable[exam] = UNPLACED;
    this.enqueue(exam);
  }

  private enqueue(exam: number): void {
    this.queue[(this.head + this.waitingCount++) % this.queue.length] = exam;
  }
}
