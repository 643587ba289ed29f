import type { ProblemData } from "../prepare.js";

/** The fields that wait to be harvested as the days pass: a binary heap, with the earliest last day on top. */
export class RipeFields {
  count = 0;
  /** The yield of the waiting fields together. */
  yield = 0;
  /** The yield of the fields that are still to ripen. */
  comingYield: number;
  private readonly heap: Int32Array;
  private nextToRipen = 0;

  constructor(private readonly data: ProblemData) {
    this.heap = new Int32Array(data.yields.length);
    this.comingYield = data.totalYield;
  }

  /** Adds the fields that have ripened by `day`, and drops those whose last day has passed. */
  advanceTo(day: number): void {
    const { firstDays, lastDays, yields } = this.data;
    while (this.nextToRipen < firstDays.length && firstDays[this.nextToRipen] <= day) {
      this.comingYield -= yields[this.nextToRipen];
      this.push(this.nextToRipen++);
    }
    while (this.count > 0 && lastDays[this.mostUrgent()] < day) this.pop();
  }

  mostUrgent(): number {
    return this.heap[0];
  }

  /** The field at a place of the heap. The second most urgent is at place 1 or 2. */
  at(place: number): number {
    return this.heap[place];
  }

  push(field: number): void {
    const { heap } = this;
    const { lastDays, yields } = this.data;
    let place = this.count++;
    for (; place > 0 && lastDays[heap[(place - 1) >> 1]] > lastDays[field]; place = (place - 1) >> 1) {
      heap[place] = heap[(place - 1) >> 1];
    }
    heap[place] = field;
    this.yield += yields[field];
  }

  /** Removes the field at place 0, 1 or 2: from those, what takes its place never has to rise. */
  pop(from = 0): number {
    const { heap } = this;
    const { lastDays, yields } = this.data;
    const removed = heap[from];
    const sinking = heap[--this.count];
    let place = from;
    for (let child = 2 * place + 1; child < this.count; child = 2 * place + 1) {
      if (child + 1 < this.count && lastDays[heap[child + 1]] < lastDays[heap[child]]) child++;
      if (lastDays[heap[child]] >= lastDays[sinking]) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = sinking;
    this.yield -= yields[removed];
    return removed;
  }
}
