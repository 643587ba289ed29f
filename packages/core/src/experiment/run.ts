import type { Result, Status } from "../problem/options.js";

/** One method on one instance with one seed. */
export interface Task {
  readonly instance: string;
  readonly method: string;
  readonly seed: number;
}

/** How a task ended. A result of `solve` is one. */
export interface Outcome<Solution = unknown>
  extends Pick<Result<Solution>, "solution" | "objective" | "bound" | "reason" | "seconds">,
    Partial<Pick<Result<Solution>, "trace">> {
  /** Beside those of `solve`: the validator refused the answer, the run threw or died, or it passed its time limit. */
  readonly status: Status | "invalid" | "crashed" | "overran";
}

/** A finished task. It has an objective only if its answer passed the validator. */
export interface Run<Solution = unknown> extends Task, Outcome<Solution> {}
