import type { Random } from "../random.js";
import type { Objective } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import { ReleasedSearch } from "./released-names.js";
import type { Candidate, Scored, Search } from "./solver.js";
import type { Worker } from "./worker.js";

/** A solver's view of its worker, for the part of the budget from `start` to `end`, or up to `lastIteration`. */
export class Phase<Solution> extends ReleasedSearch<Solution> implements Search<Solution> {
  readonly random: Random;
  readonly parameters: Readonly<Record<string, number>>;
  readonly worker: number;
  readonly workerCount: number;
  readonly threads: number;
  private readonly firstIteration: number;

  constructor(
    private readonly run: Worker<Solution>,
    private readonly start = 0,
    private readonly end = 1,
    private readonly lastIteration = Infinity,
  ) {
    super();
    this.firstIteration = run.iterations;
    this.random = run.random;
    this.parameters = run.config.parameters;
    this.worker = run.config.worker;
    this.workerCount = run.config.workerCount;
    this.threads = run.config.threads;
  }

  best(): Scored<Solution> | undefined {
    return this.run.best;
  }

  bound(): Objective {
    return this.run.bound;
  }

  next(): boolean | Promise<boolean> {
    return this.run.iterations < this.lastIteration && this.run.next(this.end);
  }

  withinTimeLimit(): boolean | Promise<boolean> {
    return this.run.withinTimeLimit();
  }

  progress(): number {
    const progress = this.run.progress();
    const { iterations } = this.run;
    if (progress >= this.end || iterations >= this.lastIteration) return 1;
    const counted = (iterations - this.firstIteration) / (this.lastIteration - this.firstIteration);
    return Math.max(counted, (progress - this.start) / (this.end - this.start));
  }

  phase(share: number, maxIterations = Infinity): Search<Solution> {
    const start = Math.min(this.run.progress(), this.end);
    const end = share >= 1 ? this.end : start + share * (this.end - start);
    const left = this.lastIteration - this.run.iterations;
    const count = Math.min(maxIterations, left === Infinity ? left : Math.min(1, share) * left);
    return new Phase(this.run, start, end, this.run.iterations + Math.ceil(count));
  }

  secondsLeft(): number {
    const seconds = this.run.secondsLeft();
    if (this.end === 1 || this.run.config.iterations < Infinity) return seconds;
    const progress = this.run.progress();
    return progress >= this.end ? 0 : (seconds * (this.end - progress)) / (1 - progress);
  }

  iterationsLeft(): number {
    return Math.max(
      0,
      Math.min(this.lastIteration, Math.ceil(this.end * this.run.config.iterations)) - this.run.iterations,
    );
  }

  offer(candidate: Candidate<Solution>): boolean {
    return this.run.offer(candidate);
  }

  submit(solution: Solution): Verdict {
    const verdict = this.run.judge(solution);
    if (verdict.feasible) this.offer({ objective: () => verdict.objective, solution: () => structuredClone(solution) });
    return verdict;
  }

  takeMigrant(): Solution | undefined {
    const { migrant } = this.run;
    this.run.migrant = undefined;
    return migrant;
  }

  proveBound(bound: Objective, argument?: string): void {
    this.run.proveBound(bound, argument);
  }

  proveInfeasible(reason: string): void {
    this.run.proveInfeasible(reason);
  }

  reportFailure(reason: string): void {
    this.run.reportFailure(reason);
  }

  countGenerations(count: number): void {
    this.run.generations = (this.run.generations ?? 0) + count;
  }
}
