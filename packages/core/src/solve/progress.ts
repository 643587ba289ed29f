import { type Criterion, compareObjectives, relativeGap } from "../problem/objective.js";
import { now } from "../search/clock.js";
import type { Report } from "../search/lane.js";
import type { Progress } from "./options.js";

/** Turns the lanes' reports into the trace, and into calls of `onProgress`. */
export class ProgressLog {
  readonly trace: { seconds: number; objective: number[] }[] = [];
  private lastBound: number | undefined;

  constructor(
    private readonly criteria: readonly Criterion[],
    private readonly startedAt: number,
    private readonly onProgress?: (progress: Progress) => void,
  ) {}

  record(known: Report<unknown>): void {
    const progress = this.describe(known);
    const { seconds, objective, bound } = progress;
    const last = this.trace.at(-1);
    const improved = objective && (!last || compareObjectives(this.criteria, objective, last.objective) < 0);
    if (improved) this.trace.push({ seconds, objective });
    if (improved || bound !== this.lastBound) this.onProgress?.(progress);
    this.lastBound = bound;
  }

  describe({ best, bound: [bound], infeasible }: Report<unknown>): Progress {
    const seconds = (now() - this.startedAt) / 1000;
    const objective = best && [...best.objective];
    if (infeasible !== undefined || !Number.isFinite(bound)) return { seconds, ...(objective && { objective }) };
    if (!objective) return { seconds, bound };
    const gap = relativeGap(objective[0], bound);
    return { seconds, objective, bound: gap === 0 ? objective[0] : bound, gap };
  }
}
