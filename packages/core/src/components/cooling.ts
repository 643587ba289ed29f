import type { Random } from "../random.js";
import { HOPELESS, metropolis, NEGLIGIBLE } from "./acceptance.js";

/** The share by which a taken step lowers the temperature: larger follows the target sooner, smaller more steadily. */
const RESPONSE = 0.02;
/** The worsenings that are refused at the start, to learn their scale from a quantile that a sentinel cannot move. */
const SAMPLE_SIZE = 8;
/** A worsening this many times the least of the sample is taken for a sentinel or a penalty. */
const OUTLIER = 1e4;

/** A cooling schedule, with the acceptance rule at its temperature. */
export interface Cooling {
  /** The share of the run that is done, from 0 to 1. */
  setProgress(progress: number): void;
  accepts(change: number, random: Random): boolean;
}

/** The value that falls geometrically from `start` to `end` as `progress` goes from 0 to 1. */
export function geometricDecay(start: number, end: number, progress: number): number {
  return start * (end / start) ** progress;
}

/** The textbook's schedule, T ← αT, with α set so that the run ends at `end`. Without an `end` it is constant. */
export class GeometricCooling implements Cooling {
  temperature: number;

  constructor(
    private readonly start: number,
    private readonly end: number = start,
  ) {
    this.temperature = start;
  }

  setProgress(progress: number): void {
    if (this.end !== this.start) this.temperature = geometricDecay(this.start, this.end, progress);
  }

  accepts(change: number, random: Random): boolean {
    return metropolis(change, this.temperature, random);
  }
}

/** The temperature at which the share `acceptance` of `worsenings` would be taken (Ben-Ameur, 2004), by bisection. */
export function temperatureFor(acceptance: number, worsenings: Float64Array): number {
  let [cold, hot] = [NEGLIGIBLE / HOPELESS, Number.MAX_SAFE_INTEGER];
  while (hot > 1.01 * cold) {
    const middle = Math.sqrt(cold * hot);
    const taken = worsenings.reduce((sum, change) => sum + Math.exp(-change / middle), 0);
    if (taken < acceptance * worsenings.length) cold = middle;
    else hot = middle;
  }
  return hot;
}

/**
 * A temperature that needs no knowledge of the costs' scale. It is steered so that a falling share of the worsening
 * steps is taken: each one taken lowers it a little, each one refused raises it far less. Steering by the share is the
 * idea of the modified Lam schedule (Swartz, 1993; Boyan, 1998), which aims at another curve.
 */
export class AdaptiveCooling implements Cooling {
  private temperature = 0;
  private warming: number;
  private readonly firstChanges: number[] = [];

  constructor(
    private readonly startAcceptance: number,
    private readonly endAcceptance: number,
  ) {
    this.warming = warmingFor(startAcceptance);
  }

  setProgress(progress: number): void {
    this.warming = warmingFor(geometricDecay(this.startAcceptance, this.endAcceptance, progress));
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
    const limit = Math.min(firstChanges[SAMPLE_SIZE / 2], OUTLIER * firstChanges[0]);
    this.temperature = (firstChanges.findLast((other) => other <= limit) as number) / HOPELESS;
  }
}

/** The factor for a refused step under which the temperature holds when the share `acceptance` is taken. */
function warmingFor(acceptance: number): number {
  return 1 + (RESPONSE * acceptance) / (1 - acceptance);
}
