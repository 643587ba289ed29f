import { drawThreshold, type Random } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, PICKER, type ProblemData } from "../prepare.js";
import { ENTERING, LEAVING } from "../state/coverage.js";
import { SmoothPenalty } from "./smooth-penalty.js";

const UNVISITED = -1;
/** The neighbours that a step tries. More share its threshold and its list, and leave fewer steps. */
const NEIGHBOURS_PER_STEP = 3;

/** A tour that pays a `SmoothPenalty` for the order, with few and plain moves: they are quick, and soon compiled. */
export class RelaxedWalk {
  readonly penalty: SmoothPenalty;
  /** The door stands at place 0 and at place `end`. */
  private readonly points: Int32Array;
  private readonly placeOf: Int32Array;
  /** The arc out of each visited point: looking it up in a large matrix again would miss the cache. */
  private readonly arcs: Float64Array;
  private readonly successors: Neighbours;
  readonly isSymmetric: boolean;
  private end = 1;

  constructor(private readonly data: ProblemData) {
    const neighbourLists = NeighbourLists.of(data);
    this.penalty = new SmoothPenalty(data);
    this.points = new Int32Array(data.nodeCount + 1);
    this.placeOf = new Int32Array(data.nodeCount);
    this.arcs = new Float64Array(data.nodeCount);
    this.successors = neighbourLists.successors;
    // A symmetric table is its own transpose.
    this.isSymmetric = neighbourLists.inboundCosts() === data.costs;
  }

  load(solution: Solution): void {
    const tour = codec.toRoutes(solution)[PICKER];
    this.points.set(tour, 1);
    this.end = tour.length + 1;
    this.points[this.end] = DOOR;
    this.placeOf.fill(UNVISITED);
    this.renumber(0, tour.length);
    this.measure(0, tour.length);
    this.penalty.load(tour);
  }

  solution(): Solution {
    return codec.toSolution([Array.from(this.points.subarray(1, this.end))]);
  }

  meanArc(): number {
    let length = 0;
    for (let place = 0; place < this.end; place++) length += this.arcAfter(place);
    return length / this.end;
  }

  run(steps: number, temperature: number, random: Random): void {
    for (let step = 0; step < steps; step++) this.step(temperature, random);
  }

  /** Draws a point of the tour, and makes the first move there that the Metropolis rule takes. */
  private step(temperature: number, random: Random): void {
    const { placeOf } = this;
    const threshold = drawThreshold(temperature, random);
    const place = random.below(this.end);
    if (place > 0 && this.tryDrop(place, threshold)) return;
    for (let tried = 0; tried < NEIGHBOURS_PER_STEP; tried++) {
      const shelf = this.drawNear(place, random);
      const isMade =
        placeOf[shelf] === UNVISITED
          ? this.tryAdd(shelf, place, threshold)
          : this.tryJoin(place, placeOf[shelf], threshold, random);
      if (isMade) return;
    }
  }

  private tryDrop(place: number, threshold: number): boolean {
    const { points, penalty } = this;
    const shelf = points[place];
    const saving = this.arcAfter(place - 1) + this.arcAfter(place) - this.arc(place - 1, place + 1);
    if (penalty.changeOf(shelf, LEAVING) - saving > threshold) return false;
    penalty.shift(shelf, LEAVING);
    this.placeOf[shelf] = UNVISITED;
    points.copyWithin(place, place + 1, this.end + 1);
    this.renumber(place, --this.end - 1);
    this.measure(place - 1, place - 1);
    return true;
  }

  /** The shelf enters on the better side of a place, or else instead of the shelf there. */
  private tryAdd(shelf: number, place: number, threshold: number): boolean {
    const { data, points, penalty } = this;
    const before = (place || this.end) - 1;
    const legIn = travel(data, points[before], shelf);
    const legOut = travel(data, shelf, points[place + 1]);
    const detourBefore = legIn + travel(data, shelf, points[place]) - this.arcAfter(before);
    const detourAfter = travel(data, points[place], shelf) + legOut - this.arcAfter(place);
    const allowed = threshold - penalty.changeOf(shelf, ENTERING);
    if (Math.min(detourBefore, detourAfter) > allowed) {
      const lengthening = legIn + legOut - this.arcAfter(before) - this.arcAfter(place);
      return place > 0 && lengthening <= allowed && this.tryReplace(shelf, place, allowed - lengthening);
    }
    const target = 1 + (detourBefore < detourAfter ? before : place);
    penalty.shift(shelf, ENTERING);
    points.copyWithin(target + 1, target, this.end + 1);
    points[target] = shelf;
    this.renumber(target, this.end++);
    this.measure(target - 1, target);
    return true;
  }

  /** `allowed` is the most that the leaving shelf may add to the penalty. */
  private tryReplace(shelf: number, place: number, allowed: number): boolean {
    const { points, penalty } = this;
    const leaving = points[place];
    penalty.shift(shelf, ENTERING);
    const isMade = penalty.changeOf(leaving, LEAVING) <= allowed;
    penalty.shift(isMade ? leaving : shelf, LEAVING);
    if (!isMade) return false;
    points[place] = shelf;
    this.placeOf[leaving] = UNVISITED;
    this.placeOf[shelf] = place;
    this.measure(place - 1, place);
    return true;
  }

  /** Joins two places by 2-opt, or by moving a segment that starts at `head` behind `tail`. */
  private tryJoin(tail: number, head: number, threshold: number, random: Random): boolean {
    if (head === tail || head === tail + 1) return false;
    const allowed = threshold - this.arc(tail, head);
    if (this.isSymmetric) {
      const low = Math.min(tail, head);
      const high = Math.max(tail, head);
      if (allowed + this.arcAfter(tail) > 0 && this.tryReversal(low + 1, high, threshold)) return true;
      if (low > 0 && allowed + this.arcAfter(tail - 1) > 0 && this.tryReversal(low, high - 1, threshold)) return true;
    }
    const gain = allowed + this.arcAfter(tail) + this.arcAfter(head - 1);
    if (gain < 0) return false;
    const last = random.chance(0.5) ? head : this.placeOf[this.drawNear(head - 1, random)] - 1;
    if (last < head || (head <= tail && tail <= last)) return false;
    if (this.arc(last, tail + 1) + this.arc(head - 1, last + 1) - this.arcAfter(last) > gain) return false;
    if (tail < head) this.exchangeSegments(tail + 1, head, last);
    else this.exchangeSegments(head, last + 1, tail);
    return true;
  }

  private tryReversal(first: number, last: number, threshold: number): boolean {
    const added = this.arc(first - 1, last) + this.arc(first, last + 1);
    if (first === last || added - this.arcAfter(first - 1) - this.arcAfter(last) > threshold) return false;
    const { arcs, points } = this;
    for (let place = last; place > first; place--) arcs[points[place]] = arcs[points[place - 1]];
    this.reverse(first, last);
    this.renumber(first, last);
    this.measure(first - 1, first - 1);
    this.measure(last, last);
    return true;
  }

  /** The segment from `middle` to `last` goes before the one that starts at `first`. */
  private exchangeSegments(first: number, middle: number, last: number): void {
    this.reverse(first, middle - 1);
    this.reverse(middle, last);
    this.reverse(first, last);
    this.renumber(first, last);
    this.measure(first - 1, first - 1);
    this.measure(first + last - middle, first + last - middle);
    this.measure(last, last);
  }

  private reverse(first: number, last: number): void {
    const { points } = this;
    for (let low = first, high = last; low < high; low++, high--) {
      const point = points[low];
      points[low] = points[high];
      points[high] = point;
    }
  }

  private renumber(first: number, last: number): void {
    const { points, placeOf } = this;
    for (let place = first; place <= last; place++) placeOf[points[place]] = place;
  }

  private measure(first: number, last: number): void {
    for (let place = first; place <= last; place++) this.arcs[this.points[place]] = this.arc(place, place + 1);
  }

  /** The nearest are drawn more often. A point without neighbours gets itself. */
  private drawNear(place: number, random: Random): number {
    const { successors } = this;
    const point = this.points[place];
    const draw = random.fraction();
    return successors.nodes[successors.startOf(point) + ((draw * draw * successors.countOf(point)) | 0)];
  }

  private arc(fromPlace: number, toPlace: number): number {
    return travel(this.data, this.points[fromPlace], this.points[toPlace]);
  }

  private arcAfter(place: number): number {
    return this.arcs[this.points[place]];
  }
}
