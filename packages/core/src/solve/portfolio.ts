import { isSettled, type Report, type WorkerLink } from "../search/worker.js";
import { type Criterion, compareObjectives } from "../solution/objective.js";

/** What several workers know together. A tie goes to the earlier report. */
export function merge<Solution>(
  criteria: readonly Criterion[],
  reports: readonly Report<Solution>[],
): Report<Solution> {
  return reports.reduce((known, { best, bound, provedBy, infeasible, failure, iterations, generations }) => ({
    best:
      best && (!known.best || compareObjectives(criteria, best.objective, known.best.objective) < 0)
        ? best
        : known.best,
    ...(compareObjectives(criteria, bound, known.bound) > 0
      ? { bound, provedBy }
      : { bound: known.bound, provedBy: known.provedBy }),
    infeasible: known.infeasible ?? infeasible,
    failure: known.failure ?? failure,
    iterations: known.iterations + iterations,
    generations: generations === undefined ? known.generations : (known.generations ?? 0) + generations,
  }));
}

/**
 * Gathers the workers' reports, and holds the migrations.
 *
 * In a repeatable run nothing may depend on which thread is faster: a worker waits at a migration until all have come, and
 * a proof ends the run only there. In a timed run nobody waits.
 */
export class Portfolio<Solution> {
  stopped = false;
  private readonly reports: Report<Solution>[];
  private readonly waiting: ((known: Report<Solution>) => void)[] = [];
  private running: number;

  constructor(
    private readonly criteria: readonly Criterion[],
    workerCount: number,
    private readonly repeatable: boolean,
    start: Report<Solution>,
    private readonly onNews: (known: Report<Solution>) => void,
  ) {
    this.reports = Array.from({ length: workerCount }, () => ({ ...start, iterations: 0, generations: undefined }));
    this.running = workerCount;
  }

  known(): Report<Solution> {
    return merge(this.criteria, this.reports);
  }

  link(worker: number): WorkerLink<Solution> {
    return {
      report: (report) => this.receive(worker, report),
      synchronise: (report) => {
        this.receive(worker, report);
        return new Promise((resolve) => {
          this.waiting.push(resolve);
          this.releaseIfAllWait();
        });
      },
      isStopped: () => this.stopped,
    };
  }

  finish(worker: number, report: Report<Solution> = this.reports[worker]): void {
    this.receive(worker, report);
    this.running--;
    this.releaseIfAllWait();
  }

  stop(): void {
    this.stopped = true;
    this.releaseIfAllWait();
  }

  private receive(worker: number, report: Report<Solution>): void {
    this.reports[worker] = report;
    const known = this.known();
    this.onNews(known);
    // Worker 0 wins every tie, so its own proof needs no migration.
    if (isSettled(this.criteria, this.repeatable ? this.reports[0] : known)) this.stop();
  }

  private releaseIfAllWait(): void {
    if (this.repeatable && !this.stopped && this.waiting.length < this.running) return;
    const known = this.known();
    this.stopped ||= isSettled(this.criteria, known);
    for (const resume of this.waiting.splice(0)) resume(known);
  }
}
