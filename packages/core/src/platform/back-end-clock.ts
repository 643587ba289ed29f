// The clock of a back end's process. CP-SAT measures its time limit by `Date.now`, in each of its threads.
import { getEnvironmentData, isMainThread, setEnvironmentData } from "node:worker_threads";
import { LONGEST_RUN_MS } from "../exact/protocol.js";
import { now } from "../search/clock.js";

const LEAPS = "@opt/core clock leaps";
/**
 * CP-SAT adds the longest gap between two readings to the time, in 64 bits of nanoseconds, which hold about 920 leaps.
 * If that sum overflows, a limit that was reached no longer is, and it aborts on a model that it has loaded in part.
 */
const MOST_LEAPS = 256;

// How often the clock has leapt since the request was stopped. Each new thread inherits it, whoever starts the thread.
if (isMainThread) setEnvironmentData(LEAPS, new Int32Array(new SharedArrayBuffer(4)));
const leaps = getEnvironmentData(LEAPS) as Int32Array;

export function isStopped(): boolean {
  return Atomics.load(leaps, 0) > 0;
}

export function setStopped(stopped: boolean): void {
  Atomics.store(leaps, 0, stopped ? 1 : 0);
}

/**
 * Makes this thread's date monotonic, and puts it past every time limit while the request is stopped. CP-SAT's own
 * interrupt is of no use: its thread runs our code only to read the clock, often under the lock that the interrupt takes.
 */
export function replaceDate(): void {
  Date.now = () => {
    const count = Atomics.load(leaps, 0);
    // One leap would not do: CP-SAT may start to count its time after it.
    if (count > 0 && count < MOST_LEAPS) Atomics.compareExchange(leaps, 0, count, count + 1);
    return Math.floor(now()) + count * LONGEST_RUN_MS;
  };
}
