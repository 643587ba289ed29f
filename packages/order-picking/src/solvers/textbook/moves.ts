import type { Moves, Objective, Random } from "@opt/core";
import { ArrayRoutes, keepsToRoads, NeighbourLists, Proposal, Segment } from "@opt/core/internal";
import { type Neighbours, travel } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { codec, DOOR, PICKER, type ProblemData } from "../prepare.js";
import { Coverage } from "../state/coverage.js";
import { PenaltyWeights } from "../state/penalty-weights.js";

/** How often a move drops a shelf, and how often it reaches for any shelf instead of a near one. */
const [DROP_RATE, FAR_RATE] = [0.1, 0.03];
/** When a shelf enters: how often the one beside it leaves, and how often any other does. */
const [REPLACE_RATE, EXCHANGE_RATE] = [0.3, 0.45];
/** When the tour is reordered: how often a segment is reversed, and how often a short one moves. The rest are long. */
const [REVERSAL_RATE, SHORT_RATE] = [0.3, 0.35];
const SHORT = 3;
/** How often a move starts at a closed arc, while the tour has one. */
const CLOSED_ARC_RATE = 0.3;

/**
 * Each move joins a point of the tour to a near shelf. If that shelf is visited, a segment of the tour moves or turns.
 * If not, it enters, and another may leave. Other moves drop a shelf.
 */
export class PickingMoves implements Moves<Solution> {
  readonly size: number;
  readonly coverage: Coverage;
  private readonly arrays: ArrayRoutes;
  private readonly proposal: Proposal;
  private readonly neighbourLists: NeighbourLists;
  private readonly gap = new Segment();
  private readonly segment = new Segment();
  private readonly inserted = new Int32Array(1);
  private penalty = 0;
  private drawn = 1;
  /** The last proposal. It is a reordering if no shelf enters or leaves. */
  private entering = DOOR;
  private leaving = DOOR;
  private entersAfter = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly weights = new PenaltyWeights(data),
  ) {
    this.size = data.jobs.length;
    this.coverage = new Coverage(data);
    this.arrays = new ArrayRoutes(data);
    this.proposal = new Proposal(this.arrays);
    this.neighbourLists = NeighbourLists.of(data);
  }

  load(solution: Solution): void {
    const routes = codec.toRoutes(solution);
    this.arrays.load(routes);
    this.coverage.load(routes[PICKER]);
    this.updatePenalty();
  }

  /** To be called when the weights have changed. */
  updatePenalty(): void {
    this.penalty = this.coverage.penalty(this.weights.perUnit);
  }

  cost(): number {
    return this.arrays.evaluator.lengths[PICKER] + this.penalty;
  }

  objective(): Objective | undefined {
    const length = this.arrays.evaluator.lengths[PICKER];
    return this.coverage.isComplete() && keepsToRoads(this.data, length) ? [length] : undefined;
  }

  solution(): Solution {
    return codec.toSolution(this.arrays.routes());
  }

  propose(random: Random): number {
    return this.proposeWithin(this.neighbourLists.largestStep, random);
  }

  /** As `propose`, for a caller who knows what it will accept: a change above `limit` is infinite, and quick. */
  proposeWithin(limit: number, random: Random): number {
    const visitCount = this.arrays.stopCounts[PICKER];
    const place = this.drawPlace(random);
    const point = this.pointAt(place);
    const kind = random.fraction();
    this.entering = this.leaving = DOOR;
    if (kind < DROP_RATE) {
      this.leaving = point;
      return point === DOOR ? Infinity : this.withPenalty(-this.savingAt(place), limit);
    }
    const follows = random.chance(0.5);
    const neighbours = follows ? this.neighbourLists.successors : this.neighbourLists.predecessors;
    this.drawn = kind < DROP_RATE + FAR_RATE ? 1 + random.below(this.size) : drawNear(point, neighbours, random);
    if (this.drawn === point) return Infinity;
    const after = follows ? place : (place || visitCount + 1) - 1;
    if (!this.coverage.isVisited[this.drawn]) return this.withPenalty(this.chooseEntry(after, follows, random), limit);
    return this.chooseReordering(after, follows, random) ? this.proposal.change(limit) : Infinity;
  }

  apply(): void {
    const { arrays, entering, leaving, entersAfter } = this;
    if (entering === DOOR && leaving === DOOR) {
      this.proposal.apply();
      return;
    }
    this.inserted[0] = entering;
    if (entering !== DOOR) arrays.replace(PICKER, entersAfter, entersAfter + 1, this.inserted, 1);
    const place = arrays.placeOf[leaving];
    if (leaving !== DOOR) {
      arrays.replace(PICKER, place - 1, place + 1, this.inserted, 0);
      arrays.forget(leaving);
    }
    this.coverage.exchange(entering, leaving);
    this.updatePenalty();
  }

  tabuAttributes(): number[] {
    const exchanged = [this.entering, this.leaving].filter((shelf) => shelf !== DOOR);
    return (exchanged.length > 0 ? exchanged : this.proposal.movedStops()).map((shelf) => shelf - 1);
  }

  private drawPlace(random: Random): number {
    const { arrays } = this;
    if (arrays.closedArcs.size === 0 || !random.chance(CLOSED_ARC_RATE))
      return random.below(arrays.stopCounts[PICKER] + 1);
    const head = arrays.closedArcs.pick(random);
    return arrays.placeOf[random.chance(0.5) ? head : arrays.before(head)];
  }

  /** The drawn shelf enters after the place `after`. Returns the change in length. */
  private chooseEntry(after: number, follows: boolean, random: Random): number {
    const kind = random.fraction();
    let place = 0;
    if (kind < REPLACE_RATE) place = follows ? after + 1 : after;
    else if (kind < REPLACE_RATE + EXCHANGE_RATE) place = 1 + random.below(this.arrays.stopCounts[PICKER]);
    this.entering = this.drawn;
    this.entersAfter = after;
    this.leaving = this.pointAt(place);
    if (this.leaving === DOOR) return this.detour(after, this.entering, after + 1);
    const isBeside = place === after || place === after + 1;
    const detour = this.detour(isBeside ? place - 1 : after, this.entering, isBeside ? place + 1 : after + 1);
    return detour - this.savingAt(place);
  }

  /** A segment with the drawn shelf at one end goes after the place `after`, that end first if it `follows`. */
  private chooseReordering(after: number, follows: boolean, random: Random): boolean {
    const { placeOf } = this.arrays;
    const place = placeOf[this.drawn];
    const kind = random.fraction();
    if (kind < REVERSAL_RATE) {
      const end = follows ? place : place - 1;
      const from = Math.min(after, end) + 1;
      this.gap.set(PICKER, from, from - 1);
      return this.proposal.exchange(this.gap, this.segment.set(PICKER, from, Math.max(after, end), true));
    }
    let end = place + random.between(1 - SHORT, SHORT - 1);
    if (kind >= REVERSAL_RATE + SHORT_RATE) {
      const neighbours = follows ? this.neighbourLists.predecessors : this.neighbourLists.successors;
      const last = drawNear(this.pointAt(follows ? after + 1 : after), neighbours, random);
      if (this.coverage.isVisited[last]) end = placeOf[last];
    }
    this.segment.set(PICKER, Math.min(place, end), Math.max(place, end), follows ? end < place : end > place);
    return this.proposal.exchange(this.gap.set(PICKER, after + 1, after), this.segment);
  }

  private withPenalty(lengthening: number, limit: number): number {
    const { coverage, entering, leaving, penalty } = this;
    const { perUnit, isStrict } = this.weights;
    const affordable = limit - lengthening + penalty;
    if (affordable < 0) return Infinity;
    const change =
      leaving === DOOR
        ? lengthening - coverage.gainOf(entering, perUnit)
        : lengthening + coverage.penaltyAfter(entering, leaving, perUnit, isStrict ? penalty : affordable) - penalty;
    return change > limit ? Infinity : change;
  }

  private savingAt(place: number): number {
    return this.detour(place - 1, this.pointAt(place), place + 1);
  }

  private detour(fromPlace: number, shelf: number, toPlace: number): number {
    const { data } = this;
    const from = this.pointAt(fromPlace);
    const to = this.pointAt(toPlace);
    return travel(data, from, shelf) + travel(data, shelf, to) - travel(data, from, to);
  }

  private pointAt(place: number): number {
    return this.arrays.nodes[PICKER][place];
  }
}

/** The nearest are drawn far more often. A point without neighbours gets itself. */
function drawNear(point: number, neighbours: Neighbours, random: Random): number {
  const draw = random.fraction();
  return neighbours.nodes[neighbours.startOf(point) + ((draw * draw * draw * neighbours.countOf(point)) | 0)];
}
