import type { ProblemData } from "../prepare.js";
import { ENTERING } from "../state/coverage.js";

/**
 * The augmented Lagrangian of the order (Rockafellar, 1973): a product costs the square of its shortfall plus a margin,
 * with the product's weight as the slope where it is just gathered. Unlike a penalty on what is short alone, it values a
 * shelf nearly the same when it enters as when it leaves, so shelves come and go one at a time.
 */
export class SmoothPenalty {
  /** Negative where there is some to spare. */
  readonly shortfalls: Float64Array;
  /** What a shelf that has the product holds of it, on average. */
  private readonly usualAmounts: Float64Array;
  private readonly margins: Float64Array;
  private readonly curvatures: Float64Array;

  constructor(private readonly data: ProblemData) {
    const { productCount, holdings } = data;
    const [totals, holders] = [new Float64Array(productCount), new Int32Array(productCount)];
    for (let entry = 0; entry < holdings.products.length; entry++) {
      totals[holdings.products[entry]] += holdings.amounts[entry];
      holders[holdings.products[entry]]++;
    }
    this.usualAmounts = totals.map((total, product) => total / holders[product]);
    this.shortfalls = new Float64Array(productCount);
    this.margins = new Float64Array(productCount);
    this.curvatures = new Float64Array(productCount);
  }

  load(shelves: readonly number[]): void {
    this.shortfalls.set(this.data.needs);
    for (const shelf of shelves) this.shift(shelf, ENTERING);
  }

  /** `margin` is in usual amounts. */
  setWeights(perUnit: Float64Array, margin: number): void {
    const { margins, curvatures, usualAmounts } = this;
    for (let product = 0; product < margins.length; product++) {
      margins[product] = margin * usualAmounts[product];
      curvatures[product] = perUnit[product] / (2 * margins[product]);
    }
  }

  /** The change of the penalty if the shelf entered the tour, or left it. */
  changeOf(shelf: number, sign: number): number {
    const { shortfalls, margins, curvatures } = this;
    const { starts, products, amounts } = this.data.holdings;
    let change = 0;
    for (let entry = starts[shelf], end = starts[shelf + 1]; entry < end; entry++) {
      const product = products[entry];
      const before = shortfalls[product] + margins[product];
      const after = before + sign * amounts[entry];
      // Half of x² + x|x| is the square of the positive part, without a branch to mispredict.
      change += curvatures[product] * (after * (after + Math.abs(after)) - before * (before + Math.abs(before)));
    }
    return change / 2;
  }

  shift(shelf: number, sign: number): void {
    const { shortfalls } = this;
    const { starts, products, amounts } = this.data.holdings;
    for (let entry = starts[shelf], end = starts[shelf + 1]; entry < end; entry++)
      shortfalls[products[entry]] += sign * amounts[entry];
  }
}
