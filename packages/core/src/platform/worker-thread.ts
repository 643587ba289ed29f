// The script of a thread that runs one worker.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Report } from "../search/worker.js";
import { definitionOf } from "../solve/define-problem.js";
import { methodsOf } from "../solve/methods.js";
import { runWorker } from "../solve/run-workers.js";
import type { WorkerJob, WorkerMessage } from "./threads.js";

const { address, data, config } = workerData as WorkerJob;
const port = parentPort as MessagePort;
const send = (kind: WorkerMessage<unknown>["kind"], report: Report<unknown>): void =>
  port.postMessage({ kind, report });

async function run(): Promise<void> {
  const { moduleUrl } = address;
  // `import` would first search a CommonJS module's text for its exports.
  const { problem } = moduleUrl.endsWith(".cjs")
    ? createRequire(moduleUrl)(fileURLToPath(moduleUrl))
    : await import(moduleUrl);
  const lastReport = await runWorker(methodsOf(definitionOf(problem))[address.method], data, config, {
    report: (report) => send("report", report),
    synchronise(report) {
      send("synchronise", report);
      return new Promise((resolve) => port.once("message", resolve));
    },
    // A thread is never asked to stop: it is terminated.
    isStopped: () => false,
  });
  send("finish", lastReport);
}

// A failure reaches the main thread as an uncaught error.
void run();
