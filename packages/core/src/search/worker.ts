import { yieldToEventLoop } from "#platform";
import { SolverError } from "../errors.js";
import { Random } from "../random.js";
import { type Criterion, compareObjectives, type Objective } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import { now } from "./clock.js";
import type { Candidate, Scored } from "./solver.js";

/** How long a search may keep the event loop to itself. A pause costs some microseconds. */
const SLICE_MS = 10;
/** More migrations spread a good solution sooner, and leave the workers less time to differ. */
const MIGRATIONS = 10;

/** What a worker knows. */
export interface Report<Solution> {
  readonly best?: Scored<Solution>;
  readonly bound: Objective;
  /** The argument behind each criterion of the bound, where the solver named it. */
  readonly provedBy?: readonly (string | undefined)[];
  readonly infeasible?: string;
  readonly failure?: string;
  readonly iterations: number;
  readonly generations?: number;
}

/** A worker's settings: plain data, so that they reach a thread. */
export interface WorkerConfig<Solution> {
  readonly worker: number;
  readonly workerCount: number;
  readonly threads: number;
  readonly seed: number;
  /** The first of the seed's random streams that this run uses. */
  readonly firstStream: number;
  readonly criteria: readonly Criterion[];
  readonly parameters: Readonly<Record<string, number>>;
  /** On the clock of `now`. Infinite without a time limit. */
  readonly deadline: number;
  /** Infinite when the budget is a time. */
  readonly iterations: number;
  readonly known: Report<Solution>;
}

/** A worker's connection to the portfolio. */
export interface WorkerLink<Solution> {
  report(report: Report<Solution>): void;
  /** Reports, and learns what all workers know together. */
  synchronise(report: Report<Solution>): Promise<Report<Solution>>;
  isStopped(): boolean;
  judge?(solution: Solution): Verdict;
}

export function isSettled(criteria: readonly Criterion[], { best, bound, infeasible }: Report<unknown>): boolean {
  return infeasible !== undefined || (best !== undefined && compareObjectives(criteria, best.objective, bound) <= 0);
}

/** One run of a solver: its clock, its count of iterations and its incumbent. */
export class Worker<Solution> {
  readonly random: Random;
  best: Scored<Solution> | undefined;
  bound: Objective;
  migrant: Solution | undefined;
  iterations = 0;
  generations: number | undefined;
  private provedBy: Report<Solution>["provedBy"];
  private infeasible: string | undefined;
  private failure: string | undefined;
  private settled = false;
  private hasNews = false;
  private migrationsHeld = 0;
  private readonly startedAt = now();
  private readonly deadline: number;
  private now = this.startedAt;
  private sliceEnd = this.startedAt + SLICE_MS;

  constructor(
    readonly config: WorkerConfig<Solution>,
    private readonly link: WorkerLink<Solution>,
  ) {
    this.random = new Random(config.seed, config.firstStream + config.worker);
    this.deadline = config.deadline;
    this.best = config.known.best;
    this.bound = config.known.bound;
    this.provedBy = config.known.provedBy;
  }

  /** With a count of iterations the clock plays no part, so that the run can be repeated. */
  progress(): number {
    if (this.config.iterations < Infinity) return this.iterations / this.config.iterations;
    return this.now >= this.deadline ? 1 : (this.now - this.startedAt) / (this.deadline - this.startedAt);
  }

  secondsLeft(): number {
    return Math.max(0, this.deadline - now()) / 1000;
  }

  /** Spends an iteration, unless the progress has reached `end`. */
  next(end: number): boolean | Promise<boolean> {
    this.now = now();
    const progress = this.progress();
    if (progress >= end || this.settled || this.now >= this.deadline) return false;
    this.iterations++;
    if (this.config.workerCount > 1 && progress * MIGRATIONS >= this.migrationsHeld + 1) return this.synchronise();
    return this.now < this.sliceEnd || this.pause();
  }

  withinTimeLimit(): boolean | Promise<boolean> {
    this.now = now();
    const hasTime = !this.settled && this.now < this.deadline;
    return this.now < this.sliceEnd ? hasTime : this.pause().then((goesOn) => goesOn && hasTime);
  }

  offer(candidate: Candidate<Solution>): boolean {
    const objective = candidate.objective();
    if (!objective || !this.beatsBest(objective)) return false;
    const isFirst = !this.best;
    this.best = { objective: [...objective], solution: candidate.solution() };
    this.noteNews();
    if (isFirst) this.link.report(this.report());
    return true;
  }

  judge(solution: Solution): Verdict {
    if (!this.link.judge) throw new SolverError("only worker 0 can submit to the validator; other workers offer");
    return this.link.judge(solution);
  }

  /** The leading criteria that it does not tighten keep their arguments. */
  proveBound(bound: Objective, argument?: string): void {
    const tightened = bound.findIndex((value, criterion) => value !== this.bound[criterion]);
    const provedBy = bound.map((_, criterion) => (criterion < tightened ? this.provedBy?.[criterion] : argument));
    this.adoptBound({ bound, provedBy });
  }

  proveInfeasible(reason: string): void {
    this.infeasible = reason;
    this.noteNews();
  }

  reportFailure(reason: string): void {
    this.failure = reason;
  }

  report(): Report<Solution> {
    const { best, bound, provedBy, infeasible, failure, iterations, generations } = this;
    return { best, bound, provedBy, infeasible, failure, iterations, generations };
  }

  private adoptBound({ bound, provedBy }: Pick<Report<Solution>, "bound" | "provedBy">): void {
    if (compareObjectives(this.config.criteria, bound, this.bound) <= 0) return;
    this.bound = [...bound];
    this.provedBy = provedBy;
    this.noteNews();
  }

  private beatsBest(objective: Objective): boolean {
    return !this.best || compareObjectives(this.config.criteria, objective, this.best.objective) < 0;
  }

  private noteNews(): void {
    this.hasNews = true;
    this.settled ||= isSettled(this.config.criteria, this.report());
  }

  private async pause(): Promise<boolean> {
    if (this.hasNews) this.link.report(this.report());
    this.hasNews = false;
    await yieldToEventLoop();
    this.sliceEnd = now() + SLICE_MS;
    this.settled ||= this.link.isStopped();
    return !this.settled;
  }

  private async synchronise(): Promise<boolean> {
    this.migrationsHeld = Math.max(this.migrationsHeld + 1, Math.floor(this.progress() * MIGRATIONS));
    const { best, ...known } = await this.link.synchronise(this.report());
    if (best && this.beatsBest(best.objective)) {
      this.best = best;
      this.migrant = best.solution;
    }
    this.adoptBound(known);
    this.noteNews();
    return this.pause();
  }
}
