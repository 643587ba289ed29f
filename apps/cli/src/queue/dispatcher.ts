import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { InputError } from "@opt/core";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { ABANDONED, type Delivery, type Executor, type Order, type Origin } from "../experiment/orders.js";
import { originOf } from "../experiment/origin.js";
import { warn } from "../terminal/status-line.js";
import { explainWait } from "./census.js";
import { startHeartbeat } from "./heartbeat.js";
import { instanceKey, KEPT_SECONDS, PREFIX, queueName } from "./names.js";
import { addressOf, causeOf, connectTo } from "./redis.js";

const POLL_MS = 50;
/** How long a queue may have runs and no worker before the user is told. */
const NO_WORKER_MS = 3000;
/** How long Redis may be away or silent before the experiment stops. */
const OUTAGE_MS = 15_000;
/** How long an experiment that is stopping tries to take its waiting runs back. */
const WITHDRAW_MS = 1000;

const packagesOf = ({ versions }: Origin): string => versions.replace(/, Node .*/, "");

interface Pending {
  readonly queue: Queue;
  readonly send: () => Promise<void>;
  readonly settlers: { resolve(delivery: Delivery): void; reject(error: Error): void }[];
}

/** Hands runs to BullMQ, and collects what the workers make of them. */
export class Dispatcher implements Executor {
  /** Enough to keep a large cluster busy. */
  readonly capacity = 1000;
  private readonly queues = new Map<string | undefined, Queue>();
  private readonly pending = new Map<string, Pending>();
  private readonly uploads = new Map<string, Promise<unknown>>();
  private readonly warnings = new Set<string>();
  private readonly stopHeartbeat: () => void;
  private versions: string | undefined;
  private closing: Promise<void> | undefined;
  private outage: NodeJS.Timeout | undefined;

  static async open(url: URL, folder: string, externals: readonly string[]): Promise<Dispatcher> {
    return new Dispatcher(url, await connectTo(url), `${hostname()} ${realpathSync(folder)}`, externals);
  }

  private constructor(
    private readonly url: URL,
    private readonly redis: Redis,
    /** Part of every job's id: a resumed experiment finds its own jobs again, and no other's. */
    private readonly owner: string,
    externals: readonly string[],
  ) {
    for (const external of [undefined, ...externals]) {
      this.queues.set(
        external,
        new Queue(queueName(external), { connection: redis, prefix: PREFIX }).on("error", () => {}),
      );
    }
    redis.on("close", () => {
      if (!this.closing) this.outage ??= setTimeout(() => this.fail(new Error("the connection is lost")), OUTAGE_MS);
    });
    redis.on("ready", () => this.sendAgain());
    this.stopHeartbeat = startHeartbeat(redis, url, (seconds) => {
      if (1000 * seconds >= OUTAGE_MS) this.fail(new Error(`no answer in ${seconds} s`));
    });
    this.collect().catch((error: unknown) => this.fail(error));
  }

  execute(order: Order, loadInstance: () => Promise<Uint8Array>): Promise<Delivery> {
    if (this.closing) return Promise.resolve(ABANDONED);
    const jobId = `run-${createHash("sha256")
      .update(JSON.stringify([this.owner, order]))
      .digest("hex")}`;
    const queue = (this.queues.get(order.method) ?? this.queues.get(undefined)) as Queue;
    const send = async (): Promise<void> => {
      await this.upload(order.instanceHash, loadInstance);
      // BullMQ ignores a job whose id it already has.
      await queue.add("run", order, {
        jobId,
        removeOnComplete: { age: KEPT_SECONDS },
        removeOnFail: { age: KEPT_SECONDS },
      });
    };
    return new Promise((resolve, reject) => {
      const settlers = [...(this.pending.get(jobId)?.settlers ?? []), { resolve, reject }];
      this.pending.set(jobId, { queue, send, settlers });
      send().catch((error: unknown) => this.fail(error));
    });
  }

  close(): Promise<void> {
    this.closing ??= (async () => {
      clearTimeout(this.outage);
      this.stopHeartbeat();
      const removals = Array.from(this.pending, ([jobId, { queue }]) => queue.remove(jobId));
      await Promise.race([Promise.allSettled(removals), sleep(WITHDRAW_MS, undefined, { ref: false })]);
      this.redis.disconnect();
      for (const { settlers } of this.pending.values()) for (const { resolve } of settlers) resolve(ABANDONED);
    })();
    return this.closing;
  }

  private upload(hash: string, loadInstance: () => Promise<Uint8Array>): Promise<unknown> {
    const store = (bytes: Uint8Array): Promise<unknown> =>
      this.redis.set(instanceKey(hash), gzipSync(bytes, { level: 1 }), "EX", KEPT_SECONDS);
    const upload = this.uploads.get(hash) ?? loadInstance().then(store);
    this.uploads.set(hash, upload);
    return upload;
  }

  /** Redis may have come back empty. */
  private sendAgain(): void {
    clearTimeout(this.outage);
    this.outage = undefined;
    this.uploads.clear();
    for (const { send } of this.pending.values()) send().catch((error: unknown) => this.fail(error));
  }

  /** It asks rather than listens: an event that is sent while the connection is down would be missed for good. */
  private async collect(): Promise<void> {
    for (let nextCensus = performance.now() + NO_WORKER_MS; !this.closing; await sleep(POLL_MS)) {
      const isCensus = performance.now() > nextCensus;
      if (isCensus) nextCensus = performance.now() + NO_WORKER_MS;
      for (const [external, queue] of this.queues) {
        for (const jobId of await queue.getRanges(["completed", "failed"], 0, -1)) await this.settle(jobId);
        // Not only the waiting runs count: one that a killed worker held stays active until another worker comes.
        if (isCensus && Array.from(this.pending.values()).some((pending) => pending.queue === queue))
          this.warnOnce(await explainWait(this.redis, this.url, external));
      }
    }
  }

  private warnOnce(message: string | undefined): void {
    if (message === undefined || this.warnings.has(message)) return;
    this.warnings.add(message);
    warn(message);
  }

  /** One version of the CLI admits several of core and of a problem's package. */
  private compareVersions({ problem }: Order, { origin }: Delivery): void {
    this.versions ??= packagesOf(originOf(problem));
    if (origin && packagesOf(origin) !== this.versions)
      this.warnOnce(`a worker has other versions (${packagesOf(origin)}) than this experiment (${this.versions})`);
  }

  private async settle(jobId: string): Promise<void> {
    const pending = this.pending.get(jobId);
    const job = await pending?.queue.getJob(jobId);
    if (!pending || !job) return;
    this.pending.delete(jobId);
    const delivery: Delivery = job.returnvalue ?? {
      status: "crashed",
      reason: `its worker failed: ${job.failedReason}`,
      seconds: 0,
    };
    this.compareVersions(job.data, delivery);
    for (const { resolve } of pending.settlers) resolve(delivery);
    await job.remove();
  }

  private fail(cause: unknown): void {
    if (this.closing) return;
    const error = new InputError(
      `Redis at ${addressOf(this.url)} failed: ${causeOf(cause, this.url)}; the same command does the rest`,
    );
    for (const { settlers } of this.pending.values()) for (const { reject } of settlers) reject(error);
  }
}
