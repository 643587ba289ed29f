/** A thread takes about this long to start, so an answer that comes sooner is better off without one. */
const LEAST_DELAY_MS = 25;
/** About how long the JavaScript compiler is busy with a solver's hot code, on a core of its own. */
const COMPILING_MS = 400;
/** In a longer run, slow code at the start costs next to nothing. */
const SHORT_RUN_MS = 3000;

/**
 * How many milliseconds after worker 0 another worker starts. In a short run the last core goes to the compiler first: a
 * worker there would keep worker 0 on slow code, and lose more than it finds.
 */
export function threadDelay(worker: number, coreCount: number, millisecondsLeft: number): number {
  if (worker < coreCount - 1 || millisecondsLeft > SHORT_RUN_MS) return LEAST_DELAY_MS;
  return Math.max(LEAST_DELAY_MS, Math.min(COMPILING_MS, millisecondsLeft / 2));
}
