import { CLOCK_OFFSET } from "#platform";

/** Milliseconds on the one clock of every deadline. It is monotonic, and the same in all threads and processes. */
export function now(): number {
  return performance.now() + CLOCK_OFFSET;
}
