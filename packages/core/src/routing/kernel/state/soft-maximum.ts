import { type Float, type Floats, floats, type Int } from "../target.js";

/** The norm is centred anew when the longest route has moved by this share of its range. */
const MOST_DRIFT: Float = 0.02;
/** The height, in ranges, above which a weight no longer grows, so that it stays finite. */
const HIGHEST: Float = 1e15;
/** What a unit of length above the length limit costs: so much that nothing makes up for it. */
const OVERRUN_PENALTY: Float = 1000;

/**
 * The routes' lengths and their cost: a share of the total, and a soft maximum in which every route within about
 * `softness` of the longest counts. Where `CostEvaluator` sums exponentials, this takes the 16-norm of the lengths above
 * a floor: that needs only products and square roots, which are quick and which both targets round alike.
 */
export class SoftMaximum {
  readonly lengths: Floats;
  /** What a unit of length costs on each route now. The cost is convex, so no change costs less than its slope says. */
  readonly slopes: Floats;
  /** When it is finite, the cost is only the penalty for the routes that pass it. */
  lengthLimit: Float = Infinity;
  total: Float = 0;
  weightSum: Float = 0;
  private readonly weights: Floats;
  private readonly busyCount: Int;
  private totalShare: Float = 1;
  private maximumShare: Float = 0;
  private range: Float = 1;
  private perRange: Float = 1;
  private floor: Float = 0;
  private centredNorm: Float = 1;
  private costPerWeight: Float = 0;

  /** `busyCount` routes can be in use at once. It scales the cost, so that a unit of length costs 1 on average. */
  constructor(vehicleCount: Int, busyCount: Int) {
    this.lengths = floats(vehicleCount);
    this.weights = floats(vehicleCount);
    this.slopes = floats(vehicleCount).fill(1);
    this.busyCount = busyCount;
  }

  setShape(softness: Float, totalShare: Float): void {
    this.totalShare = this.lengths.length === 1 ? 1 : totalShare;
    this.maximumShare = (1 - this.totalShare) * this.busyCount;
    this.range = 16 * softness;
    this.perRange = 1 / this.range;
    this.centre();
  }

  setLength(route: Int, length: Float): void {
    this.total += length - this.lengths[route];
    this.lengths[route] = length;
    if (this.maximumShare === 0 && this.lengthLimit === Infinity) return;
    const weight = this.weightOf(length);
    this.weightSum += weight - this.weights[route];
    this.weights[route] = weight;
    const derivative = weight > 0 && this.lengthLimit === Infinity ? (16 * weight) / (length - this.floor) : 0;
    this.slopes[route] = this.totalShare + this.costPerWeight * derivative;
  }

  cost(): Float {
    return this.costWith(this.total, this.weightSum);
  }

  /** It leaves out a constant, which changes only in `settle`. */
  costWith(total: Float, weightSum: Float): Float {
    if (this.lengthLimit < Infinity) return OVERRUN_PENALTY * weightSum;
    if (this.maximumShare === 0) return total;
    return this.totalShare * total + this.maximumShare * this.range * sixteenthRoot(weightSum);
  }

  weightChange(route: Int, length: Float): Float {
    return this.weightOf(length) - this.weights[route];
  }

  /** For comparing insertions: about what it costs to lengthen the route by `extra`. */
  deltaCost(route: Int, extra: Float): Float {
    if (this.costPerWeight === 0) return extra;
    return this.totalShare * extra + this.costPerWeight * this.weightChange(route, this.lengths[route] + extra);
  }

  /** To be called between two steps, if the first has changed a length. */
  settle(): void {
    if (this.costPerWeight === 0 || this.lengthLimit < Infinity) return;
    if (Math.abs(sixteenthRoot(this.weightSum) - this.centredNorm) > MOST_DRIFT) this.centre();
  }

  longestRoute(): Int {
    const lengths = this.lengths;
    let longest = 0;
    for (let route = 1; route < lengths.length; route++) if (lengths[route] > lengths[longest]) longest = route;
    return longest;
  }

  /** Gives the longest route the weight 1, and sums afresh. */
  private centre(): void {
    const lengths = this.lengths;
    this.floor = lengths[this.longestRoute()] - this.range;
    this.weightSum = 0;
    this.total = 0;
    for (let route = 0; route < lengths.length; route++) {
      this.weights[route] = this.weightOf(lengths[route]);
      this.weightSum += this.weights[route];
      this.total += lengths[route];
    }
    this.centredNorm = sixteenthRoot(this.weightSum);
    const perWeight = this.weightSum > 0 ? (this.range * this.centredNorm) / (16 * this.weightSum) : 0;
    this.costPerWeight = this.lengthLimit < Infinity ? OVERRUN_PENALTY : this.maximumShare * perWeight;
    for (let route = 0; route < lengths.length; route++) this.setLength(route, lengths[route]);
  }

  private weightOf(length: Float): Float {
    if (this.lengthLimit < Infinity) return Math.max(0, length - this.lengthLimit);
    const height = (length - this.floor) * this.perRange;
    if (height <= 0) return 0;
    const square = height < HIGHEST ? height * height : HIGHEST * HIGHEST;
    const fourth = square * square;
    const eighth = fourth * fourth;
    return eighth * eighth;
  }
}

function sixteenthRoot(value: Float): Float {
  return value > 0 ? Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value)))) : 0;
}
