import { countCores, findThreads } from "#platform";
import { now } from "../search/clock.js";
import { Phase } from "../search/phase.js";
import { isSingleWorker } from "../search/released-names.js";
import type { Solver } from "../search/solver.js";
import { type Report, Worker, type WorkerConfig, type WorkerLink } from "../search/worker.js";
import type { Verdict } from "../solution/verdict.js";
import { Portfolio } from "./portfolio.js";
import { threadDelay } from "./thread-delay.js";

/** How long to wait for a thread's last report. Its earlier ones are at most a pause old. */
const LAST_REPORT_MS = 40;

/** Where a thread finds a solver. */
export interface SolverAddress {
  readonly moduleUrl: string;
  readonly problem: string;
  readonly method: string;
}

export interface Job<Data, Solution> {
  readonly solver: Solver<Data, Solution>;
  /** A solver without an address stays on this thread. */
  readonly address?: SolverAddress;
  readonly data: Data;
  readonly signal?: AbortSignal;
  judge(solution: Solution): Verdict;
  onNews(known: Report<Solution>): void;
}

export async function runWorker<Data, Solution>(
  solver: Solver<Data, Solution>,
  data: Data,
  config: WorkerConfig<Solution>,
  link: WorkerLink<Solution>,
): Promise<Report<Solution>> {
  const worker = new Worker(config, link);
  await solver.run(data, new Phase(worker));
  return worker.report();
}

/** Runs worker 0 on this thread and the others on threads of their own. Where there are none, a repeatable run takes turns here. */
export async function runWorkers<Data, Solution>(
  job: Job<Data, Solution>,
  config: Omit<WorkerConfig<Solution>, "worker" | "workerCount">,
): Promise<Report<Solution>> {
  const { solver, address, data, signal, judge } = job;
  const repeatable = config.iterations < Infinity;
  const wantsWorkers = config.threads > 1 && !isSingleWorker(solver);
  const startThread = wantsWorkers && address ? findThreads(address) : undefined;
  const workerCount = wantsWorkers && (startThread || repeatable) ? config.threads : 1;
  const portfolio = new Portfolio(config.criteria, workerCount, repeatable, config.known, job.onNews);
  const threadsEnd = new AbortController();
  const failures: unknown[] = [];

  function run(worker: number): Promise<Report<Solution> | undefined> {
    const workerConfig = { ...config, worker, workerCount };
    const link = portfolio.link(worker);
    if (worker === 0) return runWorker(solver, data, workerConfig, { ...link, judge });
    if (portfolio.stopped || threadsEnd.signal.aborted) return Promise.resolve(undefined);
    if (startThread) return startThread(data, workerConfig, link, threadsEnd.signal);
    return runWorker(solver, data, workerConfig, link);
  }

  async function runToEnd(worker: number): Promise<void> {
    try {
      portfolio.finish(worker, await run(worker));
    } catch (error) {
      failures.push(error);
      portfolio.stop();
    }
  }

  const stop = (): void => portfolio.stop();
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  // In a repeatable run worker 0 would only wait for a late worker, and precompiled code needs no head start.
  const millisecondsLeft = repeatable || solver.precompiled ? Infinity : config.deadline - now();
  const first = runToEnd(0);
  const runLater = (worker: number): Promise<void> =>
    within(threadDelay(worker, countCores(), millisecondsLeft), first).then(() => runToEnd(worker));
  const others = Promise.all(Array.from({ length: workerCount - 1 }, (_, index) => runLater(index + 1)));
  await first;
  // Worker 0 may have had a short job, such as a bound: the others still get their budget.
  const isOver = (): boolean => portfolio.stopped || now() >= config.deadline + LAST_REPORT_MS;
  for (let ended = workerCount === 1; !ended && !isOver(); ) ended = await within(LAST_REPORT_MS / 4, others);
  portfolio.stop();
  threadsEnd.abort();
  signal?.removeEventListener("abort", stop);
  if (failures.length > 0) throw failures[0];
  return portfolio.known();
}

/** Whether `work` ends in time. */
function within(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, false);
    void work.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
