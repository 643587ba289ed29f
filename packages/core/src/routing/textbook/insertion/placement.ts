import type { Random } from "../../../random.js";
import { NONE } from "../../network.js";

/** How often a place that would win is overlooked, so that the same ruin can end in different ways. */
const BLINK_RATE = 0.0125;

/** The cheapest place that has been found for the job that is being inserted. */
export class Placement {
  deltaCost = Infinity;
  arc = NONE;
  /** The job itself when its delivery comes straight after it. */
  deliveryArc = NONE;
  private placesUntilBlink = 0;

  /** Starts from the beginning of a route, where the vehicle is empty. */
  reset(job: number, route: number, random: Random): void {
    this.keep(Infinity, route, job);
    if (this.placesUntilBlink <= 0) this.placesUntilBlink = 1 + random.below(2 / BLINK_RATE);
  }

  /** Whether to overlook this place. Counting down to the next blink spares a random number for each. */
  blinks(): boolean {
    return --this.placesUntilBlink === 0;
  }

  keep(deltaCost: number, arc: number, deliveryArc: number): void {
    this.deltaCost = deltaCost;
    this.arc = arc;
    this.deliveryArc = deliveryArc;
  }
}
