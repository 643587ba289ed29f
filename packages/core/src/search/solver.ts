import type { NumberSetting } from "../input/settings.js";
import type { Random } from "../random.js";
import type { Objective } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import type { ReleasedSearch, ReleasedSolver } from "./released-names.js";

/** Anything that stands for a solution. Neither function changes it, nor forgets a proposed move. */
export interface Candidate<Solution> {
  /** Undefined while it breaks a rule. */
  objective(): Objective | undefined;
  /** A fresh copy that shares nothing with the candidate. */
  solution(): Solution;
}

export interface Scored<Solution> {
  readonly objective: Objective;
  readonly solution: Solution;
}

/**
 * What a solver is given: its budget, its randomness, and where to hand in what it finds. With several threads, each
 * is a worker that runs the solver on its own, as in an island model.
 */
export interface Search<Solution> extends ReleasedSearch<Solution> {
  readonly random: Random;
  /** The solver's parameters, with their defaults filled in. */
  readonly parameters: Readonly<Record<string, number>>;
  /** From 0 to `workerCount` - 1. A recipe may give the workers different jobs. */
  readonly worker: number;
  readonly workerCount: number;
  /** How many threads the user allows. A solver with a single worker may give them to its back end. */
  readonly threads: number;
  /** The best solution so far: at the start, the user's warm start. It must not be changed. */
  best(): Scored<Solution> | undefined;
  /** The tightest bound so far. */
  bound(): Objective;

  /**
   * Spends one iteration: `while (await search.next())`. False once the budget is spent or the best is proved optimal.
   * An iteration is worth about a hundred simple moves, and never takes more than a few milliseconds.
   */
  next(): boolean | Promise<boolean>;
  /** As `next`, but free: for long work that must be finished to be of any use. False when time is up. */
  withinTimeLimit(): boolean | Promise<boolean>;
  /** The share of the budget that is spent, from 0 to 1. */
  progress(): number;
  /**
   * The same search, with `share` of the budget that is left, and a `progress` of its own. With `maxIterations` it also
   * ends after so many, and its progress is by whichever end is nearer.
   */
  phase(share: number, maxIterations?: number): Search<Solution>;
  /** Seconds until the time limit; infinite without one. Deciding anything by it makes a run unrepeatable. */
  secondsLeft(): number;
  /** Infinite when the budget is a time. */
  iterationsLeft(): number;

  /** Keeps a copy of the candidate if it is feasible and the best so far, and says whether it was. */
  offer(candidate: Candidate<Solution>): boolean;
  /** Has the validator score a solution, and offers it if it is feasible. Slower than `offer`, and only in worker 0. */
  submit(solution: Solution): Verdict;
  /** Another worker's better solution, once, after a migration. There is one after every tenth of the budget. */
  takeMigrant(): Solution | undefined;

  /**
   * No solution beats `bound`. To prove the best optimal, pass its objective. `argument` completes "proved by …" in the
   * result, as "the assignment relaxation" does. Default: the method's name.
   */
  proveBound(bound: Objective, argument?: string): void;
  proveInfeasible(reason: string): void;
  /** Why the solver ends without a solution or a proof. */
  reportFailure(reason: string): void;
  /** Adds to the generations that the result reports. */
  countGenerations(count: number): void;
}

/** A method. */
export interface Solver<Data, Solution> extends ReleasedSolver {
  /** One line, for `opt describe`. */
  readonly summary: string;
  readonly parameters?: Readonly<Record<string, NumberSetting>>;
  /** Set when more workers would only repeat the first. */
  readonly singleWorker?: boolean;
  /** Set when its inner loops are WebAssembly: no core is then left to the JavaScript compiler in a short run. */
  readonly precompiled?: boolean;
  /** Set when it solves a model: it gets the whole budget in one run, and experiments run it once. */
  readonly exact?: boolean;
  run(data: Data, search: Search<Solution>): Promise<void> | void;
}
