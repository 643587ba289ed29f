import { drawThreshold, type Random } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, PICKER, type ProblemData } from "../prepare.js";
import { ENTERING, LEAVING } from "../state/coverage.js";
import { MonotonePaths } from "./monotone-paths.js";
import { OrderedTour } from "./ordered-tour.js";
import { SmoothPenalty } from "./smooth-penalty.js";

/** The neighbours that a step tries. More share its threshold and its list, and leave fewer steps. */
const NEIGHBOURS_PER_STEP = 3;
/** The shelves in a row that a path may replace. */
const [SHORTEST_STRING, LONGEST_STRING] = [3, 25];
/** The share of the penalty's curvature that a new path pays. The rest of the tour soon makes up for what it lacks. */
const CURVATURE_SHARE = 0.5;

/** A tour that pays a `SmoothPenalty` for the order, with few and plain moves: they are quick, and soon compiled. */
export class RelaxedWalk {
  readonly penalty: SmoothPenalty;
  readonly paths: MonotonePaths;
  readonly isSymmetric: boolean;
  private readonly tour: OrderedTour;
  private readonly successors: Neighbours;
  private readonly string: number[] = [];

  constructor(private readonly data: ProblemData) {
    const neighbourLists = NeighbourLists.of(data);
    this.penalty = new SmoothPenalty(data);
    this.paths = new MonotonePaths(data);
    this.tour = new OrderedTour(data);
    this.successors = neighbourLists.successors;
    // A symmetric table is its own transpose.
    this.isSymmetric = neighbourLists.inboundCosts() === data.costs;
  }

  load(solution: Solution): void {
    const shelves = codec.toRoutes(solution)[PICKER];
    this.tour.load(shelves);
    this.penalty.load(shelves);
  }

  solution(): Solution {
    return codec.toSolution([this.tour.shelves()]);
  }

  meanArc(): number {
    const { points, arcs } = this.tour;
    let length = 0;
    for (let index = 0; index < points.size; index++) length += arcs[points.members[index]];
    return length / points.size;
  }

  run(steps: number, temperature: number, random: Random): void {
    for (let step = 0; step < steps; step++) this.step(drawThreshold(temperature, random), random);
  }

  /** Replaces a string of the tour by the best path between its ends. Single shelves hardly ever take it across a gap. */
  tryPath(threshold: number, random: Random): void {
    const { tour, paths, penalty, string } = this;
    const tail = tour.points.pick(random);
    let head = tour.next[tail];
    let length = tour.arcs[tail];
    string.length = 0;
    for (let left = random.between(SHORTEST_STRING, LONGEST_STRING); left > 0 && head !== DOOR; left--) {
      string.push(head);
      length += tour.arcs[head];
      head = tour.next[head];
    }
    for (const shelf of string) tour.points.delete(shelf);
    let change = paths.find(tail, head, length, tour.points) - length;
    for (const shelf of string) {
      tour.points.add(shelf);
      change += paths.prizeOf(shelf);
    }
    if (change > threshold) return;
    change += CURVATURE_SHARE * (this.shiftAll(string, LEAVING) + this.shiftAll(paths.shelves, ENTERING));
    if (change > threshold) {
      for (const shelf of string) penalty.shift(shelf, ENTERING);
      for (const shelf of paths.shelves) penalty.shift(shelf, LEAVING);
      return;
    }
    for (const shelf of string) tour.remove(shelf);
    for (const shelf of paths.shelves) tour.insert(shelf, tail);
  }

  /** Returns what the penalty changes by beyond the shelves' prizes. */
  private shiftAll(shelves: readonly number[], sign: number): number {
    let change = 0;
    for (const shelf of shelves) {
      change += this.penalty.changeOf(shelf, sign) - sign * this.paths.prizeOf(shelf);
      this.penalty.shift(shelf, sign);
    }
    return change;
  }

  /** Draws a point of the tour, and makes the first move there that raises the cost by no more than `threshold`. */
  private step(threshold: number, random: Random): void {
    const { points } = this.tour;
    const point = points.pick(random);
    if (point !== DOOR && this.tryDrop(point, threshold)) return;
    for (let tried = 0; tried < NEIGHBOURS_PER_STEP; tried++) {
      const shelf = this.drawNear(point, random);
      if (points.has(shelf) ? this.tryJoin(point, shelf, threshold, random) : this.tryAdd(shelf, point, threshold))
        return;
    }
  }

  private tryDrop(shelf: number, threshold: number): boolean {
    const { data, tour, penalty } = this;
    const before = tour.previous[shelf];
    const saving = tour.arcs[before] + tour.arcs[shelf] - travel(data, before, tour.next[shelf]);
    if (penalty.changeOf(shelf, LEAVING) - saving > threshold) return false;
    penalty.shift(shelf, LEAVING);
    tour.remove(shelf);
    return true;
  }

  /** The shelf enters on the better side of a point, or else in its place. */
  private tryAdd(shelf: number, point: number, threshold: number): boolean {
    const { data, tour, penalty } = this;
    const { arcs } = tour;
    const before = tour.previous[point];
    const legIn = travel(data, before, shelf);
    const legOut = travel(data, shelf, tour.next[point]);
    const detourBefore = legIn + travel(data, shelf, point) - arcs[before];
    const detourAfter = travel(data, point, shelf) + legOut - arcs[point];
    const allowed = threshold - penalty.changeOf(shelf, ENTERING);
    if (Math.min(detourBefore, detourAfter) > allowed) {
      const lengthening = legIn + legOut - arcs[before] - arcs[point];
      return point !== DOOR && lengthening <= allowed && this.tryReplace(shelf, point, allowed - lengthening);
    }
    penalty.shift(shelf, ENTERING);
    tour.insert(shelf, detourBefore < detourAfter ? before : point);
    return true;
  }

  /** `allowed` is the most that the leaving shelf may add to the penalty. */
  private tryReplace(entering: number, leaving: number, allowed: number): boolean {
    const { tour, penalty } = this;
    penalty.shift(entering, ENTERING);
    const isMade = penalty.changeOf(leaving, LEAVING) <= allowed;
    penalty.shift(isMade ? leaving : entering, LEAVING);
    if (!isMade) return false;
    tour.remove(leaving);
    tour.insert(entering, tour.previous[leaving]);
    return true;
  }

  /** Joins two points by 2-opt, or by moving a segment that starts at `head` behind `tail`. */
  private tryJoin(tail: number, head: number, threshold: number, random: Random): boolean {
    const { data, tour } = this;
    const { next, previous, keys, arcs } = tour;
    if (head === tail || head === next[tail]) return false;
    const allowed = threshold - travel(data, tail, head);
    if (this.isSymmetric) {
      const early = keys[tail] < keys[head] ? tail : head;
      const late = tail + head - early;
      if (allowed + arcs[tail] > 0 && this.tryReversal(next[early], late, threshold)) return true;
      const mayEndBefore = early !== DOOR && allowed + arcs[previous[tail]] > 0;
      if (mayEndBefore && this.tryReversal(early, previous[late], threshold)) return true;
    }
    const gain = allowed + arcs[tail] + arcs[previous[head]];
    if (gain < 0) return false;
    const beyond = random.chance(0.5) ? next[head] : this.drawNear(previous[head], random);
    if (!tour.points.has(beyond)) return false;
    const last = previous[beyond];
    if (keys[last] < keys[head] || (keys[head] <= keys[tail] && keys[tail] <= keys[last])) return false;
    if (travel(data, last, next[tail]) + travel(data, previous[head], beyond) - arcs[last] > gain) return false;
    tour.move(head, last, tail);
    return true;
  }

  private tryReversal(first: number, last: number, threshold: number): boolean {
    const { data, tour } = this;
    const before = tour.previous[first];
    const added = travel(data, before, last) + travel(data, first, tour.next[last]);
    if (first === last || added - tour.arcs[before] - tour.arcs[last] > threshold) return false;
    tour.reverse(first, last);
    return true;
  }

  /** The nearest are drawn more often. A point without neighbours gets itself. */
  private drawNear(point: number, random: Random): number {
    const { successors } = this;
    const draw = random.fraction();
    return successors.nodes[successors.startOf(point) + ((draw * draw * successors.countOf(point)) | 0)];
  }
}
