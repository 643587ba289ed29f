import { range } from "@opt/core";
import type { LinearProgram } from "@opt/core/internal";

/** The columns that are tried at a node, and the pivots that each side gets. */
const [PROBED_COLUMNS, PROBE_PIVOTS] = [4, 12];
/** A value that is nearer to 0 or 1 counts as whole. */
const LEAST_FRACTION = 1e-5;
/** A side counts as gaining at least this share of the gap, so that the other still matters. */
const LEAST_GAIN = 0.001;

export type Fixing = readonly [column: number, value: number];

/** Strong branching (Applegate, Bixby, Chvátal and Cook, 1995), on the visits and then on the edges. */
export class StrongBranching {
  /** What each column gained for a unit of its fraction, when it was last tried. */
  private readonly pseudoCosts = new Map<number, number>();

  constructor(
    private readonly lp: LinearProgram,
    private readonly nodeCount: number,
  ) {}

  freeColumns(): number[] {
    const { lp } = this;
    return range(lp.columnCount).filter((column) => lp.lowerOf(column) < lp.upperOf(column));
  }

  isFractional(): boolean {
    return this.freeColumns().some((column) => this.fractionOf(column) > LEAST_FRACTION);
  }

  /** The side with the lower bound comes first. There are none if every column is fixed. */
  chooseSides(cutoff: number): Fixing[] {
    const { lp } = this;
    const before = lp.objective;
    let [best, highest]: [Fixing[], number] = [[], -Infinity];
    for (const column of this.candidates()) {
      const gains = [0, 1].map((value) => {
        const reached = lp.probe(() => lp.setBounds(column, value, value), cutoff, PROBE_PIVOTS);
        return Math.max(reached - before, LEAST_GAIN * (cutoff - before));
      });
      const score = Math.sqrt(gains[0] * gains[1]) || 0;
      this.pseudoCosts.set(column, score / Math.max(LEAST_FRACTION, this.fractionOf(column)));
      if (score <= highest) continue;
      highest = score;
      best = (gains[0] < gains[1] ? [0, 1] : [1, 0]).map((value) => [column, value]);
    }
    return best;
  }

  /** Where the solution is whole, and rounding keeps it from being cut off: one of the edges that it uses. */
  private candidates(): number[] {
    const free = this.freeColumns();
    const fractional = free.filter((column) => this.fractionOf(column) > LEAST_FRACTION);
    if (fractional.length === 0) {
      const used = free.filter((column) => this.lp.valueOf(column) > 0.5);
      return (used.length > 0 ? used : free).slice(-1);
    }
    const visits = fractional.filter((column) => column < this.nodeCount);
    const promise = (column: number): number =>
      this.fractionOf(column) * (this.pseudoCosts.get(column) ?? this.lp.objective);
    return (visits.length > 0 ? visits : fractional)
      .sort((one, other) => promise(other) - promise(one))
      .slice(0, PROBED_COLUMNS);
  }

  private fractionOf(column: number): number {
    return Math.min(this.lp.valueOf(column), 1 - this.lp.valueOf(column));
  }
}
