import { yieldToEventLoop } from "#platform";
import { SolverError } from "../errors.js";
import { type Criterion, compareObjectives, type Objective } from "../problem/objective.js";
import type { Verdict } from "../problem/verdict.js";
import { now } from "./clock.js";
import { Random } from "./random.js";
import type { Candidate, Scored } from "./solver.js";

/** How long a search may keep the event loop to itself. A pause costs some microseconds. */
const SLICE_MS = 10;
/** More meetings spread a good solution sooner, and leave the lanes less time to differ. */
const MEETINGS = 10;

/** What a lane knows. */
export interface Report<Solution> {
  readonly best?: Scored<Solution>;
  readonly bound: Objective;
  readonly infeasible?: string;
  readonly explanation?: string;
  readonly iterations: number;
}

/** A lane's orders: plain data, so that they reach a thread. */
export interface LaneOrders<Solution> {
  readonly lane: number;
  readonly laneCount: number;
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

/** A lane's line to the portfolio. */
export interface LaneLink<Solution> {
  report(report: Report<Solution>): void;
  /** Reports, and learns what all lanes know together. */
  meet(report: Report<Solution>): Promise<Report<Solution>>;
  isStopped(): boolean;
  judge?(solution: Solution): Verdict;
}

export function isSettled(criteria: readonly Criterion[], { best, bound, infeasible }: Report<unknown>): boolean {
  return infeasible !== undefined || (best !== undefined && compareObjectives(criteria, best.objective, bound) <= 0);
}

/** One run of a solver: its clock, its count of iterations and its incumbent. */
export class Lane<Solution> {
  readonly random: Random;
  best: Scored<Solution> | undefined;
  bound: Objective;
  rival: Solution | undefined;
  iterations = 0;
  private infeasible: string | undefined;
  private explanation: string | undefined;
  private settled = false;
  private hasNews = false;
  private meetingsHeld = 0;
  private readonly startedAt = now();
  private readonly deadline: number;
  private now = this.startedAt;
  private sliceEnd = this.startedAt + SLICE_MS;

  constructor(
    readonly orders: LaneOrders<Solution>,
    private readonly link: LaneLink<Solution>,
  ) {
    this.random = new Random(orders.seed, orders.firstStream + orders.lane);
    this.deadline = orders.deadline;
    this.best = orders.known.best;
    this.bound = orders.known.bound;
  }

  /** With a count of iterations the clock plays no part, so that the run can be repeated. */
  progress(): number {
    if (this.orders.iterations < Infinity) return this.iterations / this.orders.iterations;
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
    if (this.orders.laneCount > 1 && progress * MEETINGS >= this.meetingsHeld + 1) return this.meet();
    return this.now < this.sliceEnd || this.pause();
  }

  breathe(): boolean | Promise<boolean> {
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
    if (!this.link.judge) throw new SolverError("only lane 0 can submit to the validator; other lanes offer");
    return this.link.judge(solution);
  }

  proveBound(bound: Objective): void {
    if (compareObjectives(this.orders.criteria, bound, this.bound) <= 0) return;
    this.bound = [...bound];
    this.noteNews();
  }

  proveInfeasible(reason: string): void {
    this.infeasible = reason;
    this.noteNews();
  }

  explain(reason: string): void {
    this.explanation = reason;
  }

  report(): Report<Solution> {
    const { best, bound, infeasible, explanation, iterations } = this;
    return { best, bound, infeasible, explanation, iterations };
  }

  private beatsBest(objective: Objective): boolean {
    return !this.best || compareObjectives(this.orders.criteria, objective, this.best.objective) < 0;
  }

  private noteNews(): void {
    this.hasNews = true;
    this.settled ||= isSettled(this.orders.criteria, this.report());
  }

  private async pause(): Promise<boolean> {
    if (this.hasNews) this.link.report(this.report());
    this.hasNews = false;
    await yieldToEventLoop();
    this.sliceEnd = now() + SLICE_MS;
    this.settled ||= this.link.isStopped();
    return !this.settled;
  }

  private async meet(): Promise<boolean> {
    this.meetingsHeld = Math.max(this.meetingsHeld + 1, Math.floor(this.progress() * MEETINGS));
    const { best, bound } = await this.link.meet(this.report());
    if (best && this.beatsBest(best.objective)) {
      this.best = best;
      this.rival = best.solution;
    }
    this.proveBound(bound);
    this.noteNews();
    return this.pause();
  }
}
