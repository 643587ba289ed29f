// What differs between Node and a browser, for Node. The package's `imports` field picks this file or browser.ts.
import { isAscii as isAsciiBuffer } from "node:buffer";
import { availableParallelism } from "node:os";
import type { BackEndRun, Reply, Request } from "../exact/protocol.js";

export { findThreads } from "./threads.js";

export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

const systemClock = (): number => Number(process.hrtime.bigint()) / 1e6;

/**
 * What to add to `performance.now()` to get the system's monotonic clock, in milliseconds. All threads and processes
 * agree on that clock, and setting the date does not move it.
 */
export const CLOCK_OFFSET: number = -performance.now() + systemClock();

export const countCores: () => number = availableParallelism;

export const isAscii: (bytes: Uint8Array) => boolean = isAsciiBuffer;

export async function startBackEnd(request: Request, onReply: (reply: Reply) => void): Promise<BackEndRun> {
  return (await import("./back-end-pool.js")).runInProcess(request, onReply);
}
