import { IndexSet } from "../../structures/index-set.js";
import { type Network, NONE } from "../network.js";

/** The total's share in the cost. More keeps the short routes short, and weighs the long ones less. */
const TOTAL_SHARE = 0.02;
/** The weights are scaled anew when the longest route has moved by this many times the softness. */
const MOST_DRIFT = 30;
/** Beyond this exponent a weight grows in a straight line, so that it stays finite. */
const STEEPEST = 100;
/** When a change leaves less than this share of the weights, their sum has lost too many digits to be used. */
const LEAST_REMAINDER = 1e-4;
/** What a unit of length above the length limit costs: so much that nothing makes up for it. */
const OVERRUN_PENALTY = 1000;

/**
 * The routes' lengths, and the cost that a search gives them. The longest route alone is a poor guide, since most moves
 * leave it as it is. So the cost is a soft maximum, the logarithm of a sum of exponentials, in which every route within
 * about `softness` of the longest counts. It is scaled so that a unit of length costs 1 on the average route.
 */
export class CostEvaluator {
  readonly lengths: Float64Array;
  /** These four hold as of the last `update`. */
  cost = 0;
  longest = 0;
  longestRoute = 0;
  shortestRoute = 0;
  /** When it is finite, the cost is only the penalty for the routes that pass it. */
  lengthLimit = Infinity;
  private readonly weights: Float64Array;
  private readonly changedRoutes: IndexSet;
  private readonly totalShare: number;
  private readonly maximumShare: number;
  private softness = 1;
  private curvature = 0.5;
  /** The length whose weight is 1. */
  private reference = 0;
  private weightSum = 1;
  private costPerWeight = 0;
  private slopePerWeight = 0;

  constructor({ vehicleCount, jobs }: Network, softness: number) {
    this.lengths = new Float64Array(vehicleCount);
    this.weights = new Float64Array(vehicleCount);
    this.changedRoutes = new IndexSet(vehicleCount);
    this.totalShare = vehicleCount === 1 ? 1 : TOTAL_SHARE;
    this.maximumShare = (1 - this.totalShare) * Math.min(vehicleCount, jobs.length);
    this.setSoftness(softness);
  }

  setSoftness(softness: number): void {
    this.softness = softness;
    this.curvature = 0.5 / softness;
    this.reference = -Infinity;
    this.update();
  }

  setLength(route: number, length: number): void {
    this.lengths[route] = length;
    this.changedRoutes.add(route);
  }

  /** Brings the weights of the changed routes up to date. Many changes to a route then cost one exponential. */
  updateWeights(): void {
    const { changedRoutes } = this;
    for (let index = 0; index < changedRoutes.size; index++) {
      const route = changedRoutes.members[index];
      this.weights[route] = this.weightOf(this.lengths[route]);
    }
    changedRoutes.clear();
  }

  /** Brings the cost and the weights up to date with the lengths. */
  update(): void {
    this.updateWeights();
    const { lengths, weights, softness } = this;
    let total = 0;
    let longestRoute = 0;
    let shortestRoute = 0;
    for (let route = 0; route < lengths.length; route++) {
      total += lengths[route];
      if (lengths[route] > lengths[longestRoute]) longestRoute = route;
      if (lengths[route] < lengths[shortestRoute]) shortestRoute = route;
    }
    this.longestRoute = longestRoute;
    this.shortestRoute = shortestRoute;
    this.longest = lengths[longestRoute];
    if (Math.abs(this.longest - this.reference) > MOST_DRIFT * softness) {
      this.reference = this.longest;
      for (let route = 0; route < lengths.length; route++) weights[route] = this.weightOf(lengths[route]);
    }
    let weightSum = 0;
    for (let route = 0; route < lengths.length; route++) weightSum += weights[route];
    this.weightSum = weightSum;
    if (this.lengthLimit < Infinity) {
      this.costPerWeight = OVERRUN_PENALTY;
      this.slopePerWeight = 0;
      this.cost = OVERRUN_PENALTY * weightSum;
    } else {
      this.slopePerWeight = this.maximumShare / weightSum;
      this.costPerWeight = this.slopePerWeight * softness;
      this.cost = this.totalShare * total + this.maximumShare * (this.reference + softness * Math.log(weightSum));
    }
  }

  /** What a unit of length costs on the route now. The cost is convex, so no change costs less than its slope says. */
  slopeOf(route: number): number {
    return this.totalShare + this.slopePerWeight * this.weights[route];
  }

  /** For comparing insertions: about what it costs to lengthen the route by `extra`. */
  deltaCost(route: number, extra: number): number {
    const weightGain = this.weightOf(this.lengths[route] + extra) - this.weights[route];
    return this.totalShare * extra + this.costPerWeight * weightGain;
  }

  /** No more than `deltaCost`, and without its exponential: the first terms of its series. */
  leastDeltaCost(route: number, extra: number): number {
    const steepening = extra > 0 ? extra * this.curvature : 0;
    return extra * (this.totalShare + this.slopePerWeight * this.weights[route] * (1 + steepening));
  }

  /** The change in cost if two routes had these lengths, without a length limit. `other` may be `NONE`. */
  changeWith(route: number, length: number, other: number, otherLength: number): number {
    const { lengths, weights, weightSum } = this;
    let extra = length - lengths[route];
    if (this.maximumShare === 0) return extra;
    let newSum = weightSum - weights[route] + this.weightOf(length);
    if (other !== NONE) {
      extra += otherLength - lengths[other];
      newSum += this.weightOf(otherLength) - weights[other];
    }
    const isSteep = Math.max(length, otherLength) - this.reference > STEEPEST * this.softness;
    const rise =
      isSteep || newSum < LEAST_REMAINDER * weightSum
        ? this.softMaximumWith(route, length, other, otherLength) - this.reference - this.softness * Math.log(weightSum)
        : this.softness * Math.log(newSum / weightSum);
    return this.totalShare * extra + this.maximumShare * rise;
  }

  private softMaximumWith(route: number, length: number, other: number, otherLength: number): number {
    const { lengths, softness } = this;
    let longest = Math.max(length, otherLength);
    for (let each = 0; each < lengths.length; each++) {
      if (each !== route && each !== other && lengths[each] > longest) longest = lengths[each];
    }
    let sum = 0;
    for (let each = 0; each < lengths.length; each++) {
      const exponent = ((each === route ? length : each === other ? otherLength : lengths[each]) - longest) / softness;
      if (exponent > -MOST_DRIFT) sum += Math.exp(exponent);
    }
    return longest + softness * Math.log(sum);
  }

  private weightOf(length: number): number {
    if (this.lengthLimit < Infinity) return Math.max(0, length - this.lengthLimit);
    if (this.maximumShare === 0) return 1;
    const exponent = (length - this.reference) / this.softness;
    return exponent < STEEPEST ? Math.exp(exponent) : Math.exp(STEEPEST) * (1 + exponent - STEEPEST);
  }
}
