import { countCores, findThreads } from "#platform";
import type { Verdict } from "../problem/verdict.js";
import { now } from "../search/clock.js";
import { Lane, type LaneLink, type LaneOrders, type Report } from "../search/lane.js";
import { Phase } from "../search/phase.js";
import type { Solver } from "../search/solver.js";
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

export async function runLane<Data, Solution>(
  solver: Solver<Data, Solution>,
  data: Data,
  orders: LaneOrders<Solution>,
  link: LaneLink<Solution>,
): Promise<Report<Solution>> {
  const lane = new Lane(orders, link);
  await solver.run(data, new Phase(lane));
  return lane.report();
}

/** Runs lane 0 on this thread and the others on workers. Where there are none, a repeatable run takes turns here. */
export async function runLanes<Data, Solution>(
  job: Job<Data, Solution>,
  orders: Omit<LaneOrders<Solution>, "lane" | "laneCount">,
): Promise<Report<Solution>> {
  const { solver, address, data, signal, judge } = job;
  const repeatable = orders.iterations < Infinity;
  const wantsLanes = orders.threads > 1 && !solver.singleLane;
  const startThread = wantsLanes && address ? await findThreads(address) : undefined;
  const laneCount = wantsLanes && (startThread || repeatable) ? orders.threads : 1;
  const portfolio = new Portfolio(orders.criteria, laneCount, repeatable, orders.known, job.onNews);
  const threadsEnd = new AbortController();
  const failures: unknown[] = [];

  function run(lane: number): Promise<Report<Solution> | undefined> {
    const laneOrders = { ...orders, lane, laneCount };
    const link = portfolio.link(lane);
    if (lane === 0) return runLane(solver, data, laneOrders, { ...link, judge });
    if (portfolio.stopped || threadsEnd.signal.aborted) return Promise.resolve(undefined);
    if (startThread) return startThread(data, laneOrders, link, threadsEnd.signal);
    return runLane(solver, data, laneOrders, link);
  }

  async function runToEnd(lane: number): Promise<void> {
    try {
      portfolio.finish(lane, await run(lane));
    } catch (error) {
      failures.push(error);
      portfolio.stop();
    }
  }

  const stop = (): void => portfolio.stop();
  signal?.addEventListener("abort", stop);
  if (signal?.aborted) stop();
  // In a repeatable run lane 0 would only wait for a late lane.
  const millisecondsLeft = repeatable ? Infinity : orders.deadline - now();
  const first = runToEnd(0);
  const runLater = (lane: number): Promise<void> =>
    within(threadDelay(lane, countCores(), millisecondsLeft), first).then(() => runToEnd(lane));
  const others = Promise.all(Array.from({ length: laneCount - 1 }, (_, index) => runLater(index + 1)));
  await first;
  // Lane 0 may have had a short job, such as a bound: the others still get their budget.
  const isOver = (): boolean => portfolio.stopped || now() >= orders.deadline + LAST_REPORT_MS;
  for (let ended = laneCount === 1; !ended && !isOver(); ) ended = await within(LAST_REPORT_MS / 4, others);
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
