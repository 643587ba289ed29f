import type { Progress } from "../problem/options.js";
import { now } from "../search/clock.js";
import type { Report } from "../search/worker.js";
import { type Criterion, compareObjectives, type Objective, relativeGap } from "../solution/objective.js";

/** Turns the workers' reports into the trace, and into calls of `onProgress`. */
export class ProgressLog {
  readonly trace: { seconds: number; objective: number[] }[] = [];
  private lastObjective: Objective | undefined;
  private lastBound: number | undefined;

  constructor(
    private readonly criteria: readonly Criterion[],
    private readonly startedAt: number,
    /** From the solvers' units to the user's. */
    private readonly convert: (objective: Objective) => number[],
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  record(known: Report<unknown>): void {
    const progress = this.describe(known);
    const { seconds, objective, bound } = progress;
    const [best, last] = [known.best?.objective, this.lastObjective];
    const improved = objective && best && (!last || compareObjectives(this.criteria, best, last) < 0);
    if (improved) {
      this.trace.push({ seconds, objective });
      this.lastObjective = best;
    }
    if (improved || bound !== this.lastBound) this.onProgress?.(progress);
    this.lastBound = bound;
  }

  describe({ best, bound: bounds, infeasible }: Report<unknown>): Progress {
    const seconds = (now() - this.startedAt) / 1000;
    const objective = best && this.convert(best.objective);
    const [bound] = this.convert(bounds);
    if (infeasible !== undefined || !Number.isFinite(bound)) return { seconds, ...(objective && { objective }) };
    if (!best || !objective) return { seconds, bound };
    const gap = relativeGap(best.objective[0], bounds[0]);
    return { seconds, objective, bound: gap === 0 ? objective[0] : bound, gap };
  }
}
