import type { WorkMeter } from "../../../search/work-meter.js";
import { NONE } from "../../network.js";
import type { StateSpace } from "../state-space.js";
import { Bucket } from "./bucket.js";
import { ALL, FRONT, type Labels } from "./labels.js";
import { FORBIDDEN, type NgMemory } from "./ng-memory.js";

/** In buckets: the longest arc that may stay within one. It is above 1, since a sum of lengths is rounded. */
const SHORT = 1.001;
const [WORK_PER_ARC, WORK_PER_EXTENSION, WORK_PER_LABEL] = [2, 3, 40];

export interface Pricing {
  /** By node: whole numbers, from 0. */
  readonly prizes: Int32Array;
  readonly longest: number;
  /**
   * With it the labelling is a heuristic: a label must beat all shorter ones at its state by this much, whatever they
   * remember.
   */
  readonly leastGain?: number;
}

/**
 * The ng-routes that gather the most prizes for their length, by labelling from a route's end back to its start, one
 * bucket of lengths after another (Sadykov, Uchoa and Pessoa, 2021). A label is dominated by one at its state that is no
 * longer, has as many prizes, and remembers no more.
 */
export class NgLabelling {
  private readonly bucket: Bucket;
  /** By state and memory: the most prizes of a label of an earlier bucket that remembers no more. */
  private readonly mostPrizes: Int32Array;
  /** By arc: where its table starts, and the last link of its head that was extended along it. */
  private readonly tables: Int32Array;
  private readonly extended: Int32Array;
  /** For each state, the arcs into it that may stay within a bucket, and their tails. */
  private readonly shortArcs: { arc: number; tail: number }[][];
  private pricing: Pricing = { prizes: new Int32Array(0), longest: 0 };
  private memoryMask = 0;

  /** A wider bucket looks at each arc less often, and compares more labels in pairs. */
  constructor(
    private readonly space: StateSpace,
    private readonly memory: NgMemory,
    private readonly bucketWidth: number,
    private readonly labels: Labels,
  ) {
    const { stateCount, stopOf, firstArcs, heads, lengths } = space;
    this.bucket = new Bucket(labels, stateCount);
    this.mostPrizes = new Int32Array(stateCount << memory.size);
    this.tables = new Int32Array(heads.length);
    this.extended = new Int32Array(heads.length);
    this.shortArcs = Array.from({ length: stateCount }, () => []);
    for (let tail = 0; tail < stateCount; tail++) {
      for (let arc = firstArcs[tail]; arc < firstArcs[tail + 1]; arc++) {
        this.tables[arc] = memory.tableOf(stopOf[tail], stopOf[heads[arc]]);
        if (lengths[arc] <= SHORT * bucketWidth) this.shortArcs[heads[arc]].push({ arc, tail });
      }
    }
  }

  /** Fills the labels. False if they or the budget ran out. */
  async run(pricing: Pricing, meter: WorkMeter): Promise<boolean> {
    const { space, labels, bucket, bucketWidth } = this;
    this.start(pricing);
    for (let index = 0; index * bucketWidth <= pricing.longest; index++) {
      const [start, end] = [index * bucketWidth, (index + 1) * bucketWidth];
      const firstLabel = labels.end;
      for (let state = 0; state < space.stateCount; state++) {
        if (start + this.space.shortestStarts[state] <= pricing.longest + bucketWidth)
          meter.add(this.gather(state, start, end));
        if (bucket.isFull || (meter.isDue() && !(await meter.pay()))) return false;
      }
      for (let label = firstLabel; label < labels.end; label++) {
        meter.add(this.extendWithin(label, end));
        if (bucket.isFull || (meter.isDue() && !(await meter.pay()))) return false;
      }
      bucket.settle((label) => this.noteSettled(label));
      meter.add(bucket.takeWork());
    }
    return true;
  }

  private start(pricing: Pricing): void {
    const { extended, tables } = this;
    const { heads, stateCount } = this.space;
    this.pricing = pricing;
    this.memoryMask = pricing.leastGain === undefined ? FORBIDDEN : 0;
    this.mostPrizes.fill(-1);
    // Along an arc that forgets everything, only the labels with the most prizes matter.
    for (let arc = 0; arc < heads.length; arc++) extended[arc] = 2 * heads[arc] + (tables[arc] === 0 ? FRONT : ALL);
    this.labels.clear(stateCount);
    this.bucket.clear(this.memoryMask, pricing.leastGain ?? 0);
  }

  /** Extends the labels of earlier buckets to the state `tail`, where that gives a length in this one. Returns the work. */
  private gather(tail: number, start: number, end: number): number {
    const { firstArcs, heads, lengths, stopOf, endLengths } = this.space;
    const { extended, tables, mostPrizes, memoryMask, bucket } = this;
    const { nextLinks, lengths: labelLengths, prizes, memories } = this.labels;
    const translations = this.memory.tables;
    const stopPrizes = this.pricing.prizes;
    const room = this.pricing.longest - this.space.shortestStarts[tail];
    const ownRow = tail << this.memory.size;
    let extensions = 0;
    bucket.open(tail);
    if (endLengths[tail] >= start && endLengths[tail] < end && endLengths[tail] <= room)
      bucket.offer(endLengths[tail], 0, 0, NONE);
    for (let arc = firstArcs[tail], lastArc = firstArcs[tail + 1]; arc < lastArc; arc++) {
      for (let link = nextLinks[extended[arc]]; link !== NONE; link = nextLinks[link]) {
        const label = link >> 1;
        const length = labelLengths[label] + lengths[arc];
        if (length >= end) break;
        extended[arc] = link;
        extensions++;
        const memory = translations[tables[arc] + memories[label]];
        const prize = prizes[label] + stopPrizes[stopOf[heads[arc]]];
        if (memory === FORBIDDEN || prize <= mostPrizes[ownRow + (memory & memoryMask)]) continue;
        if (length >= start && length <= room) bucket.offer(length, prize, memory, label);
      }
    }
    bucket.close();
    return WORK_PER_ARC * (firstArcs[tail + 1] - firstArcs[tail]) + WORK_PER_EXTENSION * extensions;
  }

  /** Extends a label of this bucket along the arcs that keep it there. Returns the work. */
  private extendWithin(label: number, end: number): number {
    const { labels, bucket, pricing, memory } = this;
    const state = labels.states[label];
    const prize = labels.prizes[label] + pricing.prizes[this.space.stopOf[state]];
    const arcs = this.shortArcs[state];
    for (let index = 0; index < arcs.length; index++) {
      const { arc, tail } = arcs[index];
      const length = labels.lengths[label] + this.space.lengths[arc];
      if (length >= end || length + this.space.shortestStarts[tail] > pricing.longest) continue;
      const next = memory.tables[this.tables[arc] + labels.memories[label]];
      if (next === FORBIDDEN || prize <= this.mostPrizes[(tail << memory.size) + (next & this.memoryMask)]) continue;
      bucket.open(tail);
      bucket.offer(length, prize, next, label);
      bucket.close();
    }
    return WORK_PER_LABEL + WORK_PER_EXTENSION * arcs.length;
  }

  private noteSettled(label: number): void {
    const { mostPrizes, labels } = this;
    const { size } = this.memory;
    const [ownRow, memory, prize] = [labels.states[label] << size, labels.memories[label], labels.prizes[label]];
    if (this.pricing.leastGain !== undefined)
      mostPrizes[ownRow] = Math.max(mostPrizes[ownRow], prize + this.pricing.leastGain);
    else {
      for (let superset = memory; superset < 1 << size; superset = (superset + 1) | memory)
        if (mostPrizes[ownRow + superset] < prize) mostPrizes[ownRow + superset] = prize;
    }
  }
}
