import type { Random } from "../search/random.js";
import { NEGLIGIBLE } from "./descent.js";

/** The share by which a taken step lowers the temperature: larger follows the target sooner, smaller more steadily. */
const RESPONSE = 0.02;
/** Beyond this many temperatures a step has no real chance, which saves the exponential. */
const HOPELESS = 20;
/** The worsenings that are refused at the start, to learn their scale from a quantile that a sentinel cannot move. */
const SAMPLE_SIZE = 8;
/** A worsening this many times the least of the sample is taken for a sentinel or a penalty. */
const OUTLIER = 1e4;

/** The rule of Metropolis: a worsening is taken with probability exp(-change / temperature). */
export function metropolis(change: number, temperature: number, random: Random): boolean {
  if (change <= NEGLIGIBLE) return true;
  return change < HOPELESS * temperature && random.fraction() < Math.exp(-change / temperature);
}

/** The value that falls geometrically from `start` to `end` as `progress` goes from 0 to 1. */
export function cooled(start: number, end: number, progress: number): number {
  return start * (end / start) ** progress;
}

/**
 * A temperature that needs no knowledge of the costs' scale. It is steered so that a falling share of the worsening
 * steps is taken: each one taken cools it a little, each one refused warms it far less. Steering by the share is the idea
 * of the modified Lam schedule (Swartz, 1993; Boyan, 1998), which aims at another curve.
 */
export class Thermostat {
  private temperature = 0;
  private warming = 1;
  private readonly firstChanges: number[] = [];

  constructor(
    private readonly startAcceptance: number,
    private readonly endAcceptance: number,
  ) {
    this.follow(0);
  }

  follow(progress: number): void {
    const target = cooled(this.startAcceptance, this.endAcceptance, progress);
    this.warming = 1 + (RESPONSE * target) / (1 - target);
  }

  accepts(change: number, random: Random): boolean {
    if (change <= NEGLIGIBLE) return true;
    if (change === Infinity) return false;
    if (this.temperature === 0) {
      this.calibrate(change);
      return false;
    }
    const taken = metropolis(change, this.temperature, random);
    this.temperature *= taken ? 1 - RESPONSE : this.warming;
    return taken;
  }

  /** Starting cold keeps a good first solution; the warming soon finds the right level. */
  private calibrate(change: number): void {
    const { firstChanges } = this;
    if (firstChanges.push(change) < SAMPLE_SIZE) return;
    firstChanges.sort((first, second) => first - second);
    const middle = firstChanges[SAMPLE_SIZE / 2];
    const usual = firstChanges.findLast((other) => other <= Math.min(middle, OUTLIER * firstChanges[0])) as number;
    this.temperature = usual / HOPELESS;
  }
}
