import type { Term } from "./model.js";

export const BACK_END_TITLES = { highs: "HiGHS", "cp-sat": "CP-SAT" } as const;

/** A model and one objective to minimise, as plain data for the process that runs the back end. */
export interface Request {
  readonly backEnd: keyof typeof BACK_END_TITLES;
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly isInteger: readonly boolean[];
  readonly rowLower: readonly number[];
  readonly rowUpper: readonly number[];
  readonly rowStarts: readonly number[];
  readonly rowVariables: readonly number[];
  readonly rowCoefficients: readonly number[];
  /** CP-SAT's other constraints, as its protocol buffer has them. */
  readonly constraints: readonly object[];
  readonly objective: readonly Term[];
  readonly hint: ReadonlyMap<number, number>;
  /** On the clock of `now`; infinite without a time limit. */
  readonly deadline: number;
  /** Infinite when the budget is a time. */
  readonly iterations: number;
  readonly seed: number;
  readonly threads: number;
}

/** What a back end has found so far. Its last message has an `end`. */
export interface Reply {
  readonly values?: ArrayLike<number>;
  readonly bound?: number;
  readonly end?: "optimal" | "infeasible" | "stopped" | "failed";
  readonly failure?: string;
}

export type BackEnd = (request: Request, reply: (reply: Reply) => void, isStopped: () => boolean) => Promise<void>;

/** A request under way. */
export interface BackEndRun {
  /** Asks for the last reply now. */
  interrupt(): void;
  /** Ends the back end, whatever it is doing. */
  kill(): void;
}
