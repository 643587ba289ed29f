import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { LARGEST_INPUT_BYTES } from "@opt/core";
import { type Job, Worker } from "bullmq";
import type { Delivery, Order } from "../experiment/orders.js";
import { ProcessPool } from "../experiment/process-pool.js";
import type { Assignments } from "../flags.js";
import { warn } from "../terminal/status-line.js";
import { startHeartbeat } from "./heartbeat.js";
import { instanceKey, OWN_QUEUE, PREFIX, queueName, releaseOf, UNVERSIONED_QUEUE } from "./names.js";
import { causeOf, connectTo } from "./redis.js";

/**
 * A run goes back to the queue this long after its worker last gave a sign of life. It can be short, because runs have
 * processes of their own and never hold up the worker's.
 */
const LOCK_MS = 6000;
const STALL_CHECK_MS = 1000;
/** A run that has outlived this many workers is given up. */
const MOST_STALLS = 10;
/** BullMQ reports a lost connection on every try. */
const REPEATED_WARNING_MS = 60_000;
const UNVERSIONED_CHECK_MS = 2000;

/** Takes runs from the queues of the built-in methods and of `externals`, until the returned function is called. */
export async function serve(url: URL, jobs: number, externals: Assignments): Promise<() => Promise<void>> {
  const redis = await connectTo(url);
  const pool = new ProcessPool(jobs, externals);
  const methods = [undefined, ...Object.keys(externals)];
  let stopping = false;
  let warnedAt = -Infinity;

  async function fetchInstance(hash: string): Promise<Uint8Array> {
    const packed = await redis.getBuffer(instanceKey(hash));
    if (!packed) throw new Error("the instance is no longer in Redis");
    return promisify(gunzip)(packed, { maxOutputLength: LARGEST_INPUT_BYTES });
  }

  async function doRun({ data: order }: Job<Order>): Promise<Delivery> {
    const delivery = await pool.execute(order, () => fetchInstance(order.instanceHash));
    // A run that was cut short has no result. Left unanswered, it is done again elsewhere.
    if (stopping) return new Promise(() => {});
    warn(`${order.problem}, ${order.method}, seed ${order.seed}: ${delivery.status}`);
    return delivery;
  }

  function onError(error: Error): void {
    if (stopping || performance.now() < warnedAt + REPEATED_WARNING_MS) return;
    warnedAt = performance.now();
    warn(`the queue failed, and is tried again: ${causeOf(error, url)}`);
  }

  /** An experiment of the first release cannot tell its user why this worker takes none of its runs. */
  async function reportUnversionedRuns(): Promise<void> {
    const keys = methods.map((method) => `${PREFIX}:${queueName(method, UNVERSIONED_QUEUE)}:wait`);
    for (let wereWaiting = false; !stopping; await sleep(UNVERSIONED_CHECK_MS)) {
      const areWaiting = (await redis.exists(keys)) > 0;
      if (areWaiting && !wereWaiting) {
        const [theirs, ours] = [UNVERSIONED_QUEUE, OWN_QUEUE].map(releaseOf);
        warn(
          `runs of another version (${theirs}) are waiting, which ${ours} does not take; use one version throughout`,
        );
      }
      wereWaiting = areWaiting;
    }
  }

  const options = { connection: redis, prefix: PREFIX, concurrency: jobs };
  const recovery = { lockDuration: LOCK_MS, stalledInterval: STALL_CHECK_MS, maxStalledCount: MOST_STALLS };
  for (const method of methods) {
    new Worker(queueName(method), doRun, { ...options, ...recovery }).on("error", onError);
  }
  const stopHeartbeat = startHeartbeat(redis, url);
  reportUnversionedRuns().catch(onError);
  return () => {
    stopping = true;
    stopHeartbeat();
    return pool.close();
  };
}
