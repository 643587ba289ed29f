import type { Random } from "../../random.js";

/** Nearly all moves are refused, so a few can share an allowance and its logarithm. */
export const MOVES_PER_ALLOWANCE = 8;

/** The rule of Metropolis, drawn before the step: the most by which it may raise the cost. */
export function drawAllowance(temperature: number, random: Random): number {
  return -temperature * Math.log(1 - random.fraction());
}
