import type { Search } from "../search/solver.js";
import { geometricDecay } from "./cooling.js";

interface MultiplierSettings {
  /** The share of the last direction that the next keeps, which damps the zigzag (Volgenant and Jonker, 1982). */
  readonly momentum: number;
  /**
   * With it, each direction is divided by the root of its subgradient's running mean square, so that slight and gross
   * violations move alike, as in Adam (Kingma and Ba, 2015). It is the share of that mean that a step keeps.
   */
  readonly scaling?: number;
  readonly min: number;
  readonly max?: number;
}

/** The Lagrange multipliers of one family of relaxed constraints. */
export class Multipliers {
  readonly values: Float64Array;
  /** By how much the last relaxed solution violates each constraint. The relaxation fills it. */
  readonly subgradient: Float64Array;
  /** The settings' `min`, unless the relaxation sets a multiplier's own. */
  readonly lowerLimits: Float64Array;
  private readonly directions: Float64Array;
  private readonly meanSquares: Float64Array;

  constructor(
    count: number,
    private readonly settings: MultiplierSettings,
  ) {
    this.values = new Float64Array(count);
    this.subgradient = new Float64Array(count);
    this.lowerLimits = new Float64Array(count).fill(settings.min);
    this.directions = new Float64Array(count);
    this.meanSquares = new Float64Array(count).fill(settings.scaling === undefined ? 1 : 0);
  }

  /** A projected subgradient step. */
  step(size: number): void {
    const { values, subgradient, lowerLimits, directions, meanSquares } = this;
    const { momentum, scaling = 1, max = Infinity } = this.settings;
    for (let index = 0; index < values.length; index++) {
      const violation = subgradient[index];
      if (violation <= 0 && values[index] === lowerLimits[index]) continue;
      meanSquares[index] = scaling * meanSquares[index] + (1 - scaling) * violation * violation;
      if (meanSquares[index] === 0) continue;
      directions[index] = momentum * directions[index] + (1 - momentum) * violation;
      const moved = values[index] + (size * directions[index]) / Math.sqrt(meanSquares[index]);
      values[index] = Math.max(lowerLimits[index], Math.min(max, moved));
    }
  }
}

export interface Relaxation {
  /** Solves it at the present multipliers, records the bound, and fills the subgradients. False if no step can help. */
  solve(): boolean;
  /** Moves all its multipliers. */
  step(size: number): void;
}

interface StepSizes {
  readonly rounds: number;
  readonly firstStep: number;
  readonly lastStep: number;
}

/**
 * The subgradient method (Held, Wolfe and Crowder, 1974), at an iteration a round. The steps shrink geometrically over
 * the rounds, or over the budget if that ends first.
 */
export async function subgradientMethod(
  relaxation: Relaxation,
  search: Pick<Search<unknown>, "next" | "progress">,
  { rounds, firstStep, lastStep }: StepSizes,
): Promise<void> {
  const startedAt = search.progress();
  for (let round = 0; round < rounds && (await search.next()) && relaxation.solve(); round++) {
    const spent = (search.progress() - startedAt) / (1 - startedAt) || 0;
    relaxation.step(geometricDecay(firstStep, lastStep, Math.max(round / rounds, spent)));
  }
}
