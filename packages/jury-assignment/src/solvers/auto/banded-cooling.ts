import { geometricDecay } from "@opt/core";

/** The share by which a losing step lowers the temperature. More follows the band sooner, and less steadily. */
const RESPONSE = 0.003;
/** How far the temperature may leave the schedule, as factors. Much more heat would only undo the penalty. */
const [LEAST_FACTOR, MOST_FACTOR] = [1e-9, 2];

/** A point of a schedule: a temperature, and the band for the share of the steps that lose. */
export interface Level {
  readonly temperature: number;
  readonly fewestLosses: number;
  readonly mostLosses: number;
}

/**
 * Geometric cooling that leaves its schedule where too many steps lose, or too few. No one scale fits all the ways
 * that gains can be spread: a few huge ones, for one, would keep all the others molten.
 */
export class BandedCooling {
  private factor = 1;
  private scheduled = 0;
  private warmingBelow = 1;
  private warmingAbove = 1;

  get temperature(): number {
    return this.factor * this.scheduled;
  }

  setProgress(from: Level, to: Level, progress: number): void {
    const warmingFor = (share: number): number => 1 + (RESPONSE * share) / (1 - share);
    this.scheduled = geometricDecay(from.temperature, to.temperature, progress);
    this.warmingBelow = warmingFor(geometricDecay(from.mostLosses, to.mostLosses, progress));
    this.warmingAbove = warmingFor(geometricDecay(from.fewestLosses, to.fewestLosses, progress));
  }

  register(isLoss: boolean): void {
    const warming = this.factor < 1 ? this.warmingBelow : this.warmingAbove;
    this.factor = Math.max(LEAST_FACTOR, Math.min(MOST_FACTOR, this.factor * (isLoss ? 1 - RESPONSE : warming)));
  }
}
