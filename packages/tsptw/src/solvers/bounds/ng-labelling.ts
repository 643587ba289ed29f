import { lowestBit, type Search } from "@opt/core";
import { CompletionBounds } from "./completion.js";
import type { Direction, NgGraph } from "./ng-graph.js";

const NONE = -1;
/** At most 60 MB. Only a cycle that takes no time, or an instance far beyond a proof, needs more. */
const [LABELS_PER_POINT, MOST_LABELS] = [30_000, 2_000_000];
const ARCS_PER_ITERATION = 4000;

/** Drops the labels that cannot end below `cutoff`, and finds the cheapest path through each arc. */
export interface Pruning {
  readonly completion: CompletionBounds;
  readonly cutoff: number;
  /** By the arc's place. It stays as it is where no path is below the cutoff. */
  readonly costsThrough: Float64Array;
}

/**
 * The cheapest ng-path from the depot back to it, where each visit earns the customer's multiplier. Labels are settled
 * in the order of time, so one is dominated if a settled label at its point costs no more and remembers no more.
 */
export class NgLabelling {
  /** Of the last run's cheapest path. */
  cost = Infinity;
  private work = 0;
  private count = 0;
  private lastLabel = NONE;
  private tick = 0;
  private readonly points: Int32Array;
  private readonly memories: Uint16Array;
  private readonly ticks: Int32Array;
  private readonly costs: Float64Array;
  private readonly parents: Int32Array;
  private readonly nextInTick: Int32Array;
  private readonly firstInTick: Int32Array;
  private readonly settled: Int32Array;
  private settledCount = 0;
  private extendedCount = 0;
  /** A state is a point and a memory. For each, the least cost that is settled, and the label that was queued last. */
  private readonly firstStates: Int32Array;
  private leastCosts = new Float64Array(0);
  private lastQueued = new Int32Array(0);

  constructor(
    private readonly graph: NgGraph,
    private readonly multipliers: Float64Array,
  ) {
    const room = Math.min(MOST_LABELS, LABELS_PER_POINT * graph.data.pointCount);
    this.points = new Int32Array(room);
    this.memories = new Uint16Array(room);
    this.ticks = new Int32Array(room);
    this.costs = new Float64Array(room);
    this.parents = new Int32Array(room);
    this.nextInTick = new Int32Array(room);
    this.settled = new Int32Array(room);
    this.firstInTick = new Int32Array(graph.lastTick + 1);
    this.firstStates = new Int32Array(graph.data.pointCount + 1);
  }

  /** False if the budget or the room ends first. */
  async run(direction: Direction, search: Pick<Search<unknown>, "next">, pruning?: Pruning): Promise<boolean> {
    this.reset();
    this.queue(NONE, 0, 0, 0, 0);
    while (await search.next()) {
      if (this.advance(direction, pruning)) return true;
      if (this.isFull()) break;
    }
    return false;
  }

  /** The customers on the cheapest path, from its end. */
  path(): number[] {
    const path: number[] = [];
    for (let label = this.lastLabel; label > 0; label = this.parents[label]) path.push(this.points[label]);
    return path;
  }

  /** After a backward run, what its labels say of the ways to the end of the tour. */
  completionBounds(search: Pick<Search<unknown>, "next">): Promise<CompletionBounds | undefined> {
    const { points, memories, ticks, costs } = this;
    const labels = this.settled.subarray(1, this.settledCount);
    return CompletionBounds.of(this.graph, this.multipliers, labels, { points, memories, ticks, costs }, search);
  }

  private reset(): void {
    const { firstStates } = this;
    for (const [point, { length }] of this.graph.neighbours.entries())
      firstStates[point + 1] = firstStates[point] + (1 << length);
    const stateCount = firstStates[firstStates.length - 1];
    if (stateCount > this.leastCosts.length)
      [this.leastCosts, this.lastQueued] = [new Float64Array(stateCount), new Int32Array(stateCount)];
    this.leastCosts.fill(Infinity);
    this.lastQueued.fill(NONE);
    this.firstInTick.fill(NONE);
    this.count = this.settledCount = this.extendedCount = this.tick = this.work = 0;
    this.cost = Infinity;
    this.lastLabel = NONE;
  }

  private isFull(): boolean {
    return this.count + this.graph.data.pointCount > this.points.length;
  }

  /** An iteration's work. True when no label is left. */
  private advance(direction: Direction, pruning: Pruning | undefined): boolean {
    const { firstInTick } = this;
    for (const end = this.work + ARCS_PER_ITERATION; this.work < end && !this.isFull(); ) {
      if (this.extendedCount < this.settledCount) {
        this.extend(this.settled[this.extendedCount++], direction, pruning);
        continue;
      }
      let { tick } = this;
      while (tick < firstInTick.length && firstInTick[tick] === NONE) tick++;
      if (tick === firstInTick.length) return true;
      this.tick = tick;
      this.settleTick();
    }
    return false;
  }

  /** Settles the labels that wait at this tick, but for the dominated ones. */
  private settleTick(): void {
    const { points, memories, costs, settled, leastCosts, firstStates, nextInTick } = this;
    let end = this.settledCount;
    for (let label = this.firstInTick[this.tick]; label !== NONE; label = nextInTick[label]) {
      const state = firstStates[points[label]] + memories[label];
      if (costs[label] >= leastCosts[state]) continue;
      leastCosts[state] = costs[label];
      settled[end++] = label;
    }
    this.firstInTick[this.tick] = NONE;
    for (let index = this.settledCount; index < end; index++) {
      const label = settled[index];
      const [first, memory, cost] = [firstStates[points[label]], memories[label], costs[label]];
      let isDominated = leastCosts[first + memory] < cost;
      for (let subset = memory; subset !== 0 && !isDominated; ) {
        subset = (subset - 1) & memory;
        isDominated = leastCosts[first + subset] <= cost;
        if (isDominated) leastCosts[first + memory] = leastCosts[first + subset];
      }
      if (!isDominated) settled[this.settledCount++] = label;
    }
  }

  private extend(label: number, direction: Direction, pruning: Pruning | undefined): void {
    const { firstArcs, heads, durations, travel, headBits, tailBits, keptBits, openings, closings } = direction;
    const { multipliers, leastCosts, firstStates } = this;
    const { bits, data } = this.graph;
    const point = this.points[label];
    const memory = this.memories[label];
    const neighbours = this.graph.neighbours[point];
    const costSoFar = this.costs[label] - multipliers[point];
    this.work += 1 + firstArcs[point + 1] - firstArcs[point];
    for (let arc = firstArcs[point], end = firstArcs[point + 1]; arc < end; arc++) {
      const head = heads[arc];
      const tick = Math.max(this.tick + durations[arc], openings[head]);
      if (tick > closings[head] || (memory & headBits[arc]) !== 0) continue;
      const cost = costSoFar + travel[arc];
      if (!pruning && cost >= leastCosts[firstStates[head]] && head !== 0) continue;
      let nextMemory = tailBits[arc];
      for (let kept = memory & keptBits[arc]; kept !== 0; kept &= kept - 1)
        nextMemory |= bits[head * data.pointCount + neighbours[lowestBit(kept)]];
      if (pruning) {
        const total = cost + pruning.completion.from(head, tick, nextMemory, pruning.cutoff - cost);
        if (total >= pruning.cutoff) continue;
        const place = direction.places[arc];
        if (total < pruning.costsThrough[place]) pruning.costsThrough[place] = total;
      }
      if (head !== 0) this.queue(label, head, nextMemory, tick, cost);
      else if (cost < this.cost) {
        this.cost = cost;
        this.lastLabel = label;
      }
    }
  }

  private queue(parent: number, point: number, memory: number, tick: number, cost: number): void {
    const state = this.firstStates[point] + memory;
    if (cost >= this.leastCosts[state]) return;
    let label = this.lastQueued[state];
    if (label !== NONE && this.ticks[label] <= tick && this.costs[label] <= cost) return;
    if (label === NONE || this.ticks[label] !== tick || tick === this.tick) {
      label = this.lastQueued[state] = this.count++;
      this.points[label] = point;
      this.memories[label] = memory;
      this.ticks[label] = tick;
      this.nextInTick[label] = this.firstInTick[tick];
      this.firstInTick[tick] = label;
    }
    this.costs[label] = cost;
    this.parents[label] = parent;
  }
}
