import type { ParameterNames } from "../frameworks/parameters.js";
import type { SettingValues } from "../input/settings.js";
import type { Solver } from "../search/solver.js";

/** A solver of the user's own. It is given the instance itself, and runs on the calling thread. */
export interface CustomSolver<Instance, Solution> extends Pick<Solver<Instance, Solution>, "parameters" | "run"> {
  readonly name: string;
}

/** The parameters of a method, by its name. Numbers may come as text, as on a command line. */
type ParametersOf<Name extends string> = Name extends keyof ParameterNames
  ? { readonly [Parameter in ParameterNames[Name]]?: number | string }
  : SettingValues;

export interface SolveOptions<Instance = unknown, Solution = unknown, Name extends string = string> {
  /** A name from `problem.methods`, or a solver of your own. Default `auto`. */
  readonly method?: Name | CustomSolver<Instance, Solution>;
  /** Seconds. With neither limit, the search stops at a proved optimum, when it has stalled, or after 10 s. */
  readonly timeLimit?: number;
  /** For each thread. The same seed, iterations and threads give the same answer, unless `timeLimit` ends the run. */
  readonly iterations?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Default 1. */
  readonly threads?: number;
  readonly parameters?: ParametersOf<Name>;
  /** A feasible solution to start from. The result is never worse. */
  readonly initial?: Solution;
  /** Stops the search, which then returns the best so far. */
  readonly signal?: AbortSignal;
  /** Called when the best solution or the bound improves. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly seconds: number;
  readonly objective?: number[];
  /** No solution beats this on the first criterion. */
  readonly bound?: number;
  /** The distance from the first criterion to its bound, as a share of the larger of the two. */
  readonly gap?: number;
}

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

export interface Result<Solution = unknown> extends Progress {
  /** `optimal` and `infeasible` are proved. `unknown` means that nothing was found. */
  readonly status: Status;
  /** It has passed the validator. */
  readonly solution?: Solution;
  /** Why there is no solution; or, with a feasible one, what kept the method from a proof, if not its limit. */
  readonly reason?: string;
  /** The argument behind `bound`, in a few words. */
  readonly provedBy?: string;
  readonly method: string;
  readonly seed: number;
  /** Summed over the threads. */
  readonly iterations: number;
  /** Those that `ga` or `aco` completed, summed over the threads. */
  readonly generations?: number;
  /** Each improvement, in order. */
  readonly trace: readonly { readonly seconds: number; readonly objective: number[] }[];
}
