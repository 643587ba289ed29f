import type { WorkMeter } from "../../../search/work-meter.js";
import { sumOf } from "../../../structures/arrays.js";
import type { Network } from "../../network.js";
import { Labels } from "../labelling/labels.js";
import { NgLabelling } from "../labelling/ng-labelling.js";
import { NgMemory } from "../labelling/ng-memory.js";
import { PricedRoutes } from "../labelling/priced-routes.js";
import type { StateSpace } from "../state-space.js";
import { NearArcs } from "./near-arcs.js";

/** They take 29 bytes each. */
const MOST_LABELS = 2_000_000;
/** The buckets of lengths: a base, and more for each stop of a route. */
const BUCKETS = 8;
const BUCKETS_PER_STOP = 2;
/** Prizes are rounded to so many steps in a stop's mean prize. Fewer mean fewer labels, and a weaker bound. */
const PRIZE_STEPS = 40;
/** In the same steps: what a heuristic label must gain, and how far below the best a route's arcs still count as near. */
const LEAST_GAIN = 8;
const NEAR_SHORTFALL = 12;
/** The arcs out of each state and into it that are near from the start. */
const NEAR_ARCS = 6;
const WORK_PER_ARC = 20;

/** Finds the routes with the most prizes: over all arcs or the near ones, and exactly or by a heuristic. */
export class Pricer {
  private readonly labels = new Labels(MOST_LABELS);
  private readonly memory: NgMemory;
  private readonly nearArcs: NearArcs;
  private readonly stopCount: number;
  private readonly bucketWidth: number;
  private readonly overAll: NgLabelling;
  private overNear: NgLabelling;

  /** No route is to be longer than about `longest`. */
  constructor(
    network: Network,
    private readonly space: StateSpace,
    readonly memorySize: number,
    longest: number,
  ) {
    this.stopCount = network.nodeCount - network.vehicleCount;
    const buckets = BUCKETS + (BUCKETS_PER_STOP * this.stopCount) / network.vehicleCount;
    // Just under the step between lengths, no arc but one of length 0 stays within a bucket.
    this.bucketWidth = Math.max(0.99 * network.costGcd, longest / buckets) || 1;
    this.memory = new NgMemory(network, memorySize);
    this.nearArcs = new NearArcs(space, network.services, NEAR_ARCS);
    this.overAll = this.labellingOf(space);
    this.overNear = this.labellingOf(this.nearArcs.toSpace());
  }

  /** The result holds until the next call. Undefined if the labels or the budget ran out. */
  async price(
    prizes: Float64Array,
    longest: number,
    { isExact, takesAllArcs }: { readonly isExact: boolean; readonly takesAllArcs: boolean },
    meter: WorkMeter,
  ): Promise<PricedRoutes | undefined> {
    // Whole numbers also make the proof exact.
    const scale = (PRIZE_STEPS * this.stopCount) / sumOf(prizes);
    const wholePrizes = Int32Array.from(prizes, (prize) => Math.round(scale * prize));
    const pricing = { prizes: wholePrizes, longest, leastGain: isExact ? undefined : LEAST_GAIN };
    if (!(await (takesAllArcs ? this.overAll : this.overNear).run(pricing, meter))) return undefined;
    const routes = new PricedRoutes(this.space, this.labels, pricing);
    meter.add(WORK_PER_ARC * this.labels.end);
    if (takesAllArcs && !isExact) {
      routes.forEachArc(scale - NEAR_SHORTFALL, (tail, head) => this.nearArcs.add(tail, head));
      this.overNear = this.labellingOf(this.nearArcs.toSpace());
    }
    return routes;
  }

  private labellingOf(space: StateSpace): NgLabelling {
    return new NgLabelling(space, this.memory, this.bucketWidth, this.labels);
  }
}
