import { IndexSet } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { ENTERING, LEAVING } from "../state/coverage.js";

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
  private readonly largestAmounts: Float64Array;
  /** All the products that one shelf could bring within their margin. On a dense stock they are often few. */
  private readonly scarce: IndexSet;

  constructor(private readonly data: ProblemData) {
    const { productCount, holdings } = data;
    const [totals, holders] = [new Float64Array(productCount), new Int32Array(productCount)];
    this.largestAmounts = new Float64Array(productCount);
    for (let entry = 0; entry < holdings.products.length; entry++) {
      const product = holdings.products[entry];
      totals[product] += holdings.amounts[entry];
      holders[product]++;
      this.largestAmounts[product] = Math.max(this.largestAmounts[product], holdings.amounts[entry]);
    }
    this.usualAmounts = totals.map((total, product) => total / holders[product]);
    this.shortfalls = new Float64Array(productCount);
    this.scarce = new IndexSet(productCount);
    this.margins = new Float64Array(productCount);
    this.curvatures = new Float64Array(productCount);
  }

  load(shelves: readonly number[]): void {
    this.shortfalls.set(this.data.needs);
    for (const shelf of shelves) this.shift(shelf, ENTERING);
  }

  /** To be called after `load`. `margin` is in usual amounts. */
  setWeights(perUnit: Float64Array, margin: number): void {
    const { margins, curvatures, usualAmounts } = this;
    this.scarce.clear();
    for (let product = 0; product < margins.length; product++) {
      margins[product] = margin * usualAmounts[product];
      curvatures[product] = perUnit[product] / (2 * margins[product]);
      this.noteIfScarce(product);
    }
  }

  /** The change of the penalty if the shelf entered the tour, or left it. */
  changeOf(shelf: number, sign: number): number {
    const { members: scarce, size: scarceCount } = this.scarce;
    const { stock, productCount, holdings } = this.data;
    const { starts, products, amounts } = holdings;
    const end = starts[shelf + 1];
    let change = 0;
    if (scarceCount < end - starts[shelf]) {
      for (let index = 0; index < scarceCount; index++)
        change += this.changeBy(scarce[index], sign * stock[shelf * productCount + scarce[index]]);
    } else
      for (let entry = starts[shelf]; entry < end; entry++)
        change += this.changeBy(products[entry], sign * amounts[entry]);
    return change / 2;
  }

  shift(shelf: number, sign: number): void {
    const { shortfalls } = this;
    const { starts, products, amounts } = this.data.holdings;
    for (let entry = starts[shelf], end = starts[shelf + 1]; entry < end; entry++) {
      shortfalls[products[entry]] += sign * amounts[entry];
      if (sign === LEAVING) this.noteIfScarce(products[entry]);
    }
  }

  private noteIfScarce(product: number): void {
    if (this.shortfalls[product] + this.margins[product] + this.largestAmounts[product] > 0) this.scarce.add(product);
  }

  /** Twice the change of a product's penalty: x² + x|x| is twice the square of the positive part, without a branch. */
  private changeBy(product: number, amount: number): number {
    const before = this.shortfalls[product] + this.margins[product];
    const after = before + amount;
    return this.curvatures[product] * (after * (after + Math.abs(after)) - before * (before + Math.abs(before)));
  }
}
