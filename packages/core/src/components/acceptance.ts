import type { Random } from "../random.js";

/** A change in cost smaller than this is rounding, not progress. */
export const NEGLIGIBLE = 1e-9;
/** Beyond this many temperatures a step has no real chance, which saves the exponential. */
export const HOPELESS = 20;

/** The rule of Metropolis: a worsening is taken with probability exp(-change / temperature). */
export function metropolis(change: number, temperature: number, random: Random): boolean {
  if (change <= NEGLIGIBLE) return true;
  return change < HOPELESS * temperature && random.fraction() < Math.exp(-change / temperature);
}

/** The same rule, drawn before the step: the most by which it may raise the cost. A step can then be given up early. */
export function drawThreshold(temperature: number, random: Random): number {
  return -temperature * Math.log(1 - random.fraction());
}
