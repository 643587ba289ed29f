import { messageOf } from "../errors.js";
import type { Term } from "../model/model.js";

export const BACK_END_TITLES = { highs: "HiGHS", "cp-sat": "CP-SAT" } as const;

/** The time limit of a back end that has none, and so how far its clock leaps to stop it: nearly four months. */
export const LONGEST_RUN_MS = 1e10;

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
  /** How far HiGHS may miss a row or a whole number, if not by its usual. */
  readonly tolerance?: number;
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
  /** With a failure: the back end is not installed. */
  readonly isMissing?: boolean;
  /** The search has begun, and its solutions come only with the last reply. */
  readonly withholds?: boolean;
}

/** The back end's package or file is not there. */
export class BackEndMissing extends Error {}

/** The last reply of a back end that threw. */
export function failureOf(backEnd: Request["backEnd"], error: unknown): Reply {
  const failure = `${BACK_END_TITLES[backEnd]} failed: ${messageOf(error).split("\n")[0]}`;
  return { end: "failed", failure, isMissing: error instanceof BackEndMissing };
}

export type BackEnd = (request: Request, reply: (reply: Reply) => void, isStopped: () => boolean) => Promise<void>;

/** A request under way. */
export interface BackEndRun {
  /** Asks for the last reply now. */
  interrupt(): void;
  /** Ends the back end, whatever it is doing. */
  kill(): void;
}
