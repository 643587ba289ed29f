import { exceeds, gcd } from "./rounding.js";

/** What every sum of `values` is a multiple of: their greatest common divisor if they are whole, and otherwise 0. */
export function grainOf(values: Iterable<number>): number {
  let grain = 0;
  for (const value of values) {
    if (!Number.isInteger(value)) return 0;
    if (grain !== 1) grain = gcd(value, grain);
  }
  return grain || 1;
}

/** The tightest limit that lets the same multiples of `grain` pass: `down` for a maximum, `up` for a minimum. */
export function roundLimit(limit: number, direction: "down" | "up", grain: number): number {
  if (grain === 0) return limit;
  const count = Math.round(limit / grain);
  if (direction === "down") return grain * (exceeds(count * grain, limit) ? count - 1 : count);
  return grain * (exceeds(limit, count * grain) ? count + 1 : count);
}
