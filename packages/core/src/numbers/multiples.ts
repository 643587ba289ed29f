import { exceeds, gcd } from "./rounding.js";

/** What every sum of `values` is a multiple of: their greatest common divisor if they are whole, and otherwise 0. */
export function gcdOf(values: Iterable<number>): number {
  let divisor = 0;
  for (const value of values) {
    if (!Number.isInteger(value)) return 0;
    if (divisor !== 1) divisor = gcd(value, divisor);
  }
  return divisor || 1;
}

/** The tightest limit that lets the same multiples of `step` pass: `down` for a maximum, `up` for a minimum. */
export function roundLimit(limit: number, direction: "down" | "up", step: number): number {
  if (step === 0) return limit;
  const count = Math.round(limit / step);
  if (direction === "down") return step * (exceeds(count * step, limit) ? count - 1 : count);
  return step * (exceeds(limit, count * step) ? count + 1 : count);
}
