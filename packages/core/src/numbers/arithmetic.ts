import { isNearlyWhole, toleranceAt } from "./rounding.js";

/** For validators: sums and comparisons in one measure of one instance, exact on its decimals as they are written. */
export interface Arithmetic {
  /** 0.1 and 0.7 make 0.8. A term may be negative or infinite. */
  sum(terms: Iterable<number>): number;
  /** A difference in the instance's last decimal place counts, however large the two numbers are. */
  exceeds(value: number, limit: number): boolean;
}

/** By the names of the measures. */
export type Arithmetics = Readonly<Record<string, Arithmetic>>;

/** `factor` makes the measure's numbers whole. A term with more decimals, as a solution may have, is added as it is. */
export function arithmeticFor(factor = 1): Arithmetic {
  return {
    sum(terms) {
      let [wholePart, rest] = [0, 0];
      for (const term of terms) {
        if (factor > 1 && isNearlyWhole(term * factor)) wholePart += Math.round(term * factor);
        else rest += term;
      }
      return wholePart / factor + rest;
    },
    exceeds: (value, limit) => value > limit && value - limit > toleranceAt(limit, 1 / factor),
  };
}
