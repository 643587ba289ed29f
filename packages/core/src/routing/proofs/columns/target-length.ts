import { sumOf } from "../../../structures/arrays.js";
import type { Network } from "../../network.js";
import type { StateSpace } from "../state-space.js";

/** The bound is first expected at this share of the best solution. */
const FIRST_SHARE = 0.97;
/** The routes should need this share more than the fleet, since the last prizes are not quite the best. */
const MARGIN = 0.005;
/** The share of the estimated step that is taken. A short one still comes close, and an overshoot costs columns. */
const DAMPING = 0.7;
const LEAST_ELASTICITY = 0.1;
/** The points of the progress at which it moves. After the last, the prizes settle. */
const MOVES = [0.2, 0.34, 0.48, 0.62];

/** The length that the prizes are fitted to: about the greatest at which the fleet is too small. */
export class TargetLength {
  value: number;
  private moves = 0;

  /** It stays from `least` to `most`. */
  constructor(
    private readonly network: Network,
    private readonly space: StateSpace,
    private readonly least: number,
    private readonly most: number,
  ) {
    this.value = this.clamped(FIRST_SHARE * most);
  }

  /** The master's prizes add up to the number of routes that it needs. */
  update(prizes: Float64Array, progress: number): void {
    if (!(progress > MOVES[this.moves])) return;
    this.moves++;
    const excess = sumOf(prizes) / this.network.vehicleCount / (1 + MARGIN);
    this.value = this.clamped(this.value * excess ** (DAMPING * this.elasticity(prizes)) + this.network.costGcd / 3);
  }

  /** By what share the length falls for each share more of routes: only the part that is no trip from the depot shrinks. */
  private elasticity(prizes: Float64Array): number {
    const { stopOf, shortestStarts, endLengths } = this.space;
    let [trips, weight] = [0, 0];
    for (const [state, stop] of stopOf.entries()) {
      const trip = shortestStarts[state] + endLengths[state] - this.network.services[stop];
      if (trip <= this.value) [trips, weight] = [trips + prizes[stop] * trip, weight + prizes[stop]];
    }
    return Math.max(LEAST_ELASTICITY, 1 - trips / (weight * this.value || 1));
  }

  private clamped(length: number): number {
    const { costGcd } = this.network;
    return Math.min(this.most, Math.max(this.least, costGcd > 0 ? Math.floor(length / costGcd) * costGcd : length));
  }
}
