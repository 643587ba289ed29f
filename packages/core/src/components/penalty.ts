interface PenaltySettings {
  /** The share of the solutions that should keep the constraint. At 1 the weight never falls. */
  readonly feasibleShare: number;
  /** The share by which a solution that breaks it raises the weight. More follows the search sooner, and less steadily. */
  readonly step: number;
  readonly min: number;
  readonly max: number;
}

/**
 * The weight of a relaxed constraint in the cost. It is steered so that a given share of the search's solutions keeps
 * the constraint, as in the hybrid genetic search (Vidal, 2022).
 */
export class AdaptivePenalty {
  feasibleShare: number;

  constructor(
    public weight: number,
    private readonly settings: PenaltySettings,
  ) {
    this.feasibleShare = settings.feasibleShare;
  }

  /** Notes whether the current solution keeps the constraint, and returns the new weight. */
  register(isFeasible: boolean): number {
    const { step, min, max } = this.settings;
    const factor = isFeasible ? 1 - (step * (1 - this.feasibleShare)) / this.feasibleShare : 1 + step;
    this.weight = Math.max(min, Math.min(max, this.weight * factor));
    return this.weight;
  }
}
