import { type Criterion, compareObjectives, maxOf } from "@opt/core";
import { gapPercent } from "./gap.js";
import type { Measurement } from "./measure.js";
import { isPeer } from "./peers.js";

/** The runs of one row. Of several seeds, the median counts. */
export class RowRuns {
  constructor(
    readonly criteria: readonly Criterion[],
    readonly runs: readonly Measurement[],
  ) {}

  /** The runs of one problem, row by row. */
  static group(criteria: readonly Criterion[], runs: readonly Measurement[]): RowRuns[] {
    const names = [...new Set(runs.map(({ row }) => row.name))].sort(
      new Intl.Collator("en", { numeric: true }).compare,
    );
    return names.map(
      (name) =>
        new RowRuns(
          criteria,
          runs.filter(({ row }) => row.name === name),
        ),
    );
  }

  get row(): Measurement["row"] {
    return this.runs[0].row;
  }

  /** The run of each seed. One that ended with a proof stands for every longer limit. */
  standing(time: number, method: string, build?: string): Measurement[] {
    const standing = this.runs.filter(
      (run) =>
        run.method === method &&
        run.build === build &&
        (run.time === time || (run.time < time && run.status === "optimal")),
    );
    return [...new Map(standing.map((run) => [run.seed, run])).values()];
  }

  /** Of this build, or of the earlier one that is named. */
  ours(time: number, method = "auto", build?: string): Measurement | undefined {
    return this.median(this.standing(time, method, build));
  }

  /** Whether the row was to be run at this limit. Rows that only a proof carries there would flatter a figure. */
  wasAskedFor(time: number, build?: string): boolean {
    return this.runs.some(
      (run) => run.build === build && !isPeer(run.method) && (run.limits ?? [run.time]).includes(time),
    );
  }

  /** At the longest limit that the peer was given. */
  peerRuns(name: string): Measurement[] {
    const runs = this.runs.filter(({ method }) => method === name);
    const longest = maxOf(runs.map(({ time }) => time));
    return runs.filter(({ time }) => time === longest);
  }

  peer(name: string): Measurement | undefined {
    return this.median(this.peerRuns(name));
  }

  /** How much worse ours is than `rival`, in percent. No answer is worse than any. */
  gapTo(rival: readonly number[] | undefined, time: number): number {
    const objective = this.ours(time)?.objective;
    if (!objective) return Infinity;
    return rival ? gapPercent(this.criteria, objective, rival) : 0;
  }

  private median(runs: Measurement[]): Measurement | undefined {
    const order = (first: Measurement, second: Measurement): number =>
      first.objective && second.objective
        ? compareObjectives(this.criteria, first.objective, second.objective)
        : Number(!first.objective) - Number(!second.objective);
    return runs.sort(order)[Math.floor(runs.length / 2)];
  }
}
