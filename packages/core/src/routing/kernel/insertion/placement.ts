import { IndexList } from "../index-list.js";
import { NONE, type ProblemData } from "../problem-data.js";
import type { Xorshift } from "../random.js";
import type { Float, Int } from "../target.js";

/** A place that would win is overlooked once in about this many, so that the same ruin can end in different ways. */
const BLINK_PERIOD: Int = 40;

/** Where a job may go besides the places near it, and the cheapest place that has been found. */
export class Placement {
  readonly candidateArcs: IndexList;
  readonly candidateRoutes: IndexList;
  deltaCost: Float = Infinity;
  arc: Int = NONE;
  /** The job itself when its delivery comes straight after it. */
  deliveryArc: Int = NONE;
  private untilBlink: Int = 0;

  constructor(data: ProblemData) {
    this.candidateArcs = new IndexList(data.nodeCount);
    this.candidateRoutes = new IndexList(data.vehicleCount);
  }

  /** Only a place that costs less than `limit` is kept. */
  reset(limit: Float, random: Xorshift): void {
    this.keep(limit, NONE, NONE);
    if (this.untilBlink <= 0) this.untilBlink = 1 + random.below(2 * BLINK_PERIOD);
  }

  blinks(): boolean {
    return --this.untilBlink === 0;
  }

  keep(deltaCost: Float, arc: Int, deliveryArc: Int): void {
    this.deltaCost = deltaCost;
    this.arc = arc;
    this.deliveryArc = deliveryArc;
  }
}
