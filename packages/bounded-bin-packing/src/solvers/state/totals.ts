/** Running sums that do not drift: each keeps its rounding error, by Knuth's two-sum, and takes it back in. */
export class Totals {
  readonly sums: Float64Array;
  private readonly errors: Float64Array;

  constructor(count: number) {
    this.sums = new Float64Array(count);
    this.errors = new Float64Array(count);
  }

  clear(): void {
    this.sums.fill(0);
    this.errors.fill(0);
  }

  add(index: number, amount: number): void {
    const before = this.sums[index];
    const rounded = before + amount;
    const added = rounded - before;
    const error = this.errors[index] + (before - (rounded - added) + (amount - added));
    this.sums[index] = rounded + error;
    this.errors[index] = error - (this.sums[index] - rounded);
  }
}
