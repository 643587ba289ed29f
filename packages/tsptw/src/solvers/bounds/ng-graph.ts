import { maxOf, range, sumOf, toleranceAt } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** The clock of the relaxation has at most this many ticks for each point. More lose less time to rounding. */
const TICKS_PER_POINT = 256;
/** A label's memory is a bit for each neighbour of its point, and each point has a table over all memories. */
const [FIRST_NEIGHBOURS, MOST_NEIGHBOURS] = [3, 12];

export interface Arc {
  readonly from: number;
  readonly to: number;
}

/** Arcs by their tails, and the windows in ticks, with time running one way or the other. */
export interface Direction {
  readonly firstArcs: Int32Array;
  readonly heads: Int32Array;
  readonly durations: Int32Array;
  readonly travel: Float64Array;
  /** Each arc's place in the list that it was built from. */
  readonly places: Int32Array;
  /** The bit of the head in the tail's memory, of the tail in the head's, and the tail's bits that the head keeps. */
  readonly headBits: Int32Array;
  readonly tailBits: Int32Array;
  readonly keptBits: Int32Array;
  readonly openings: Int32Array;
  readonly closings: Int32Array;
}

/**
 * What ng-paths run on (Baldacci, Mingozzi and Roberti, 2011). A path remembers a customer for as long as it stays
 * among points that have that customer as a neighbour, and never returns to one that it remembers. Times are rounded
 * down to ticks, so every tour in time is such a path.
 */
export class NgGraph {
  readonly neighbours: number[][];
  /** For each point and each customer, the customer's bit in the memory at that point, or 0. */
  readonly bits: Uint16Array;
  readonly lastTick: number;
  /** A power of two, so that dividing by it is exact. */
  private readonly tick: number;
  private readonly firstTick: number;
  private readonly openings: Int32Array;
  private readonly closings: Int32Array;

  /** It holds the tours whose travel is at most `mostTravel`. */
  constructor(
    readonly data: ProblemData,
    arcs: readonly Arc[],
    mostTravel: number,
  ) {
    const { pointCount, openings, deadlines, services } = data;
    const first = -maxOf(openings.subarray(1).map((opening) => -opening));
    const end = maxOf(openings) + sumOf(services) + mostTravel;
    const last = Math.min(maxOf(deadlines.subarray(1)), end + toleranceAt(end, Infinity));
    const exponent = Math.ceil(Math.log2((last - first || 1) / (TICKS_PER_POINT * pointCount)));
    const isWhole = data.hasWholeObjective && services.every(Number.isInteger);
    this.tick = 2 ** (isWhole ? Math.max(0, exponent) : exponent);
    this.firstTick = Math.floor(first / this.tick);
    this.lastTick = this.tickAt(last);
    this.openings = Int32Array.from(openings, (time) => Math.max(0, this.tickAt(time)));
    this.closings = Int32Array.from(deadlines, (time) => Math.min(this.lastTick, this.tickAt(time)));
    this.neighbours = range(pointCount).map(() => []);
    this.bits = new Uint16Array(pointCount * pointCount);
    this.rememberNearest(arcs);
  }

  tickAt(time: number): number {
    return Math.floor(time / this.tick) - this.firstTick;
  }

  /** Those of the points that do not have the customer as a neighbour, each once and in order. */
  forgetting(customer: number, points: readonly number[]): number[] {
    const forgetful = points.filter((point) => this.bits[point * this.data.pointCount + customer] === 0);
    return [...new Set(forgetful)].sort((first, second) => first - second);
  }

  /** Makes the customer a neighbour of all the points, unless one has no room. Returns how many gained it. */
  remember(customer: number, points: readonly number[]): number {
    const { neighbours, bits, data } = this;
    const forgetful = this.forgetting(customer, points);
    if (forgetful.some((point) => neighbours[point].length === MOST_NEIGHBOURS)) return 0;
    for (const point of forgetful) {
      bits[point * data.pointCount + customer] = 1 << neighbours[point].length;
      neighbours[point].push(customer);
    }
    return forgetful.length;
  }

  /** It is out of date once a point remembers more. */
  direction(arcs: readonly Arc[], way: "forward" | "backward"): Direction {
    const { bits, neighbours, lastTick } = this;
    const { pointCount } = this.data;
    const isForward = way === "forward";
    const firstArcs = new Int32Array(pointCount + 1);
    for (const { from, to } of arcs) firstArcs[(isForward ? from : to) + 1]++;
    for (let point = 0; point < pointCount; point++) firstArcs[point + 1] += firstArcs[point];
    const nextArcs = firstArcs.slice();
    const [heads, durations, places, headBits, tailBits, keptBits] = range(6).map(() => new Int32Array(arcs.length));
    const travel = new Float64Array(arcs.length);
    for (let place = 0; place < arcs.length; place++) {
      const { from, to } = arcs[place];
      const [tail, head] = isForward ? [from, to] : [to, from];
      const arc = nextArcs[tail]++;
      heads[arc] = head;
      places[arc] = place;
      durations[arc] = this.durationOf(from, to);
      travel[arc] = this.data.travel[from * pointCount + to];
      headBits[arc] = bits[tail * pointCount + head];
      tailBits[arc] = bits[head * pointCount + tail];
      for (const customer of neighbours[tail])
        if (bits[head * pointCount + customer] !== 0) keptBits[arc] |= bits[tail * pointCount + customer];
    }
    const openings = isForward ? this.openings : this.closings.map((tick) => lastTick - tick);
    const closings = isForward ? this.closings : this.openings.map((tick) => lastTick - tick);
    return { firstArcs, heads, durations, travel, places, headBits, tailBits, keptBits, openings, closings };
  }

  /** A point starts with the customers of its shortest round trips, and with all of those that take no time. */
  private rememberNearest(arcs: readonly Arc[]): void {
    const { pointCount, travel } = this.data;
    const cells = new Set(arcs.map(({ from, to }) => from * pointCount + to));
    const roundTrip = ({ from, to }: Arc): number => travel[from * pointCount + to] + travel[to * pointCount + from];
    const twoWay = arcs.filter(({ from, to }) => from !== 0 && to !== 0 && cells.has(to * pointCount + from));
    for (const { from, to } of twoWay.sort((first, second) => roundTrip(first) - roundTrip(second))) {
      const takesNoTime = this.durationOf(from, to) + this.durationOf(to, from) === 0;
      if (takesNoTime || this.neighbours[from].length < FIRST_NEIGHBOURS) this.remember(to, [from]);
    }
  }

  private durationOf(from: number, to: number): number {
    const { pointCount, travel, services, openings } = this.data;
    if (to === 0) return 0;
    const time = travel[from * pointCount + to];
    const ticks =
      from === 0
        ? this.tickAt(openings[0] + time)
        : Math.floor(services[from] / this.tick) + Math.floor(time / this.tick);
    return Math.max(0, Math.min(this.lastTick + 1, ticks));
  }
}
