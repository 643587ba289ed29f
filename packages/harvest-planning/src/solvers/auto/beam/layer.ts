/** A plan up to some day, summed up in the fields that are ripe and still wait. */
export interface PartialPlan {
  readonly parent: PartialPlan | undefined;
  /** The fields that the last day chose from, most urgent first. */
  readonly ripe: readonly number[];
  /** A bit for each place of `ripe` that the last day harvested. */
  readonly taken: number;
  /** The yield of the fields whose last day has passed. */
  readonly lost: number;
  /** A hash of the waiting fields. */
  readonly key: number;
  readonly cost: number;
}

/** The bits of `taken`: a day chooses among so many of the most urgent fields. */
export const MOST_CHOICES = 30;

export const isTaken = (taken: number, place: number): boolean => place < MOST_CHOICES && ((taken >> place) & 1) === 1;

/**
 * The partial plans kept for one day: the `width` cheapest at each level of waiting yield. Levels do not compete, since
 * only the days to come tell whether it is better to have much in stock or little.
 */
export class Layer {
  private readonly levels: PartialPlan[][] = [];
  private readonly cutoffs: number[] = [];

  constructor(
    private readonly width: number,
    private readonly mostLevels: number,
  ) {}

  admits(level: number, cost: number): boolean {
    return level >= this.cutoffs.length || cost < this.cutoffs[level];
  }

  add(level: number, plan: PartialPlan): void {
    while (this.levels.length <= level) {
      this.levels.push([]);
      this.cutoffs.push(Infinity);
    }
    if (this.levels[level].push(plan) > 2 * this.width + 2) this.trim(level);
  }

  /** Those of the lowest `mostLevels` levels. */
  plans(): PartialPlan[] {
    const plans: PartialPlan[] = [];
    const lowest = Math.max(
      0,
      this.levels.findIndex((level) => level.length > 0),
    );
    for (let level = lowest; level < Math.min(this.levels.length, lowest + this.mostLevels); level++) {
      for (const plan of this.trim(level)) plans.push(plan);
    }
    return plans;
  }

  private trim(level: number): PartialPlan[] {
    const plans = this.levels[level];
    if (plans.length < 2) return plans;
    plans.sort((one, other) => one.cost - other.cost);
    const keys = new Set<number>();
    let count = 0;
    for (let place = 0; place < plans.length && count < this.width; place++) {
      if (keys.add(plans[place].key).size > count) plans[count++] = plans[place];
    }
    plans.length = count;
    if (count === this.width) this.cutoffs[level] = plans[count - 1].cost;
    return plans;
  }
}
