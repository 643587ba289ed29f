import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { messageOf, SolverError } from "../errors.js";
import type { Report, WorkerConfig, WorkerLink } from "../search/worker.js";
import type { SolverAddress } from "../solve/run-workers.js";

/** Runs a worker on a thread until it ends, or until `end` fires. */
export type StartThread = <Solution>(
  data: unknown,
  config: WorkerConfig<Solution>,
  link: WorkerLink<Solution>,
  end: AbortSignal,
) => Promise<Report<Solution> | undefined>;

export interface WorkerJob {
  readonly address: SolverAddress;
  readonly data: unknown;
  readonly config: WorkerConfig<unknown>;
}

/** From a worker's thread. Only `synchronise` is answered, with a report. */
export interface WorkerMessage<Solution> {
  readonly kind: "report" | "synchronise" | "finish";
  readonly report: Report<Solution>;
}

/**
 * A thread imports the problem's module afresh. That is only safe for a built package: if it was bundled into an
 * application, the thread would run the application.
 */
function isBuiltPackage({ moduleUrl, problem }: SolverAddress): boolean {
  try {
    const { name } = JSON.parse(readFileSync(new URL("../package.json", moduleUrl), "utf8"));
    return /\.c?js$/.test(moduleUrl) && name.endsWith(`/${problem}`);
  } catch {
    return false;
  }
}

/** A way to run a worker of this solver on a thread, if there is one. */
export function findThreads(address: SolverAddress): StartThread | undefined {
  if (!isBuiltPackage(address)) return undefined;
  // In the problem's own module format, so that the thread loads core once.
  const script = new URL(
    address.moduleUrl.endsWith(".cjs") ? "./worker-thread.cjs" : "./worker-thread.js",
    import.meta.url,
  );
  if (!existsSync(script)) return undefined;

  return async <Solution>(
    data: unknown,
    config: WorkerConfig<Solution>,
    link: WorkerLink<Solution>,
    end: AbortSignal,
  ) => {
    // Loaded late, as an easy instance needs no thread, and by `require`, which spares starting the loader of ES modules.
    const { Worker: Thread }: typeof import("node:worker_threads") = createRequire(script)("node:worker_threads");
    if (end.aborted) return undefined;
    return new Promise<Report<Solution> | undefined>((resolve, reject) => {
      // The application's own flags, such as --input-type or a loader, are not meant for this script.
      const thread = new Thread(script, { workerData: { address, data, config } satisfies WorkerJob, execArgv: [] });
      thread.on("message", ({ kind, report }: WorkerMessage<Solution>) => {
        if (end.aborted) return;
        if (kind === "finish") resolve(report);
        else if (kind === "report") link.report(report);
        else void link.synchronise(report).then((known) => thread.postMessage(known));
      });
      thread.on("error", (error) =>
        reject(new SolverError(`a thread of ${address.method} failed: ${messageOf(error)}`)),
      );
      thread.on("exit", () => resolve(undefined));
      end.addEventListener("abort", () => void thread.terminate());
    });
  };
}
