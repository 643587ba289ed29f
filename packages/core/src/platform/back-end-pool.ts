import { type ChildProcess, fork } from "node:child_process";
import { existsSync } from "node:fs";
import { SolverError } from "../errors.js";
import { BACK_END_TITLES, type BackEndRun, type Reply, type Request } from "../exact/protocol.js";

/** CP-SAT takes about a second to load, so a process that has answered is kept this long for the next request. */
const IDLE_MS = 3000;
/** V8's optimiser spends longer on CP-SAT's huge functions than a solve lasts, and 400 MB, so it is left off. */
const FLAGS = { highs: [], "cp-sat": ["--liftoff-only"] };
/** On Windows, a caller without a console would get a window for each process. `fork` hands this on to `spawn`. */
const WITHOUT_WINDOW = { windowsHide: true };

const idle = new Map<Request["backEnd"], { readonly child: ChildProcess; readonly timer: NodeJS.Timeout }>();

function acquire(backEnd: Request["backEnd"]): ChildProcess {
  const kept = idle.get(backEnd);
  idle.delete(backEnd);
  clearTimeout(kept?.timer);
  if (kept?.child.connected) return kept.child;
  const script = new URL("./back-end-process.js", import.meta.url);
  if (!existsSync(script)) {
    throw new SolverError(`${BACK_END_TITLES[backEnd]} cannot run from a bundle; leave @opt/core external to it`);
  }
  const child = fork(script, {
    // Threads inherit the import, so those that CP-SAT starts get the process's clock too.
    execArgv: [...FLAGS[backEnd], "--import", script.href],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    ...WITHOUT_WINDOW,
  });
  // While a request runs, its caller's timer keeps the program alive; an idle process must not.
  child.unref();
  child.channel?.unref();
  return child.on("error", () => child.kill("SIGKILL"));
}

function release(backEnd: Request["backEnd"], child: ChildProcess): void {
  if (idle.has(backEnd)) child.kill("SIGKILL");
  else idle.set(backEnd, { child, timer: setTimeout(() => dismiss(backEnd), IDLE_MS).unref() });
}

function dismiss(backEnd: Request["backEnd"]): void {
  idle.get(backEnd)?.child.kill("SIGKILL");
  idle.delete(backEnd);
}

/**
 * Runs a request in a worker process. A thread would not do: ending one waits for its WebAssembly to finish compiling,
 * which takes seconds, and a back end that runs out of memory would take the caller down with it.
 */
export function runInProcess(request: Request, onReply: (reply: Reply) => void): BackEndRun {
  const child = acquire(request.backEnd);
  let isReusable = false;
  const fail = (cause: string): void =>
    onReply({ end: "failed", failure: `${BACK_END_TITLES[request.backEnd]} ${cause}` });
  const onError = (error: Error): void => fail(`could not be run: ${error.message}`);
  const onExit = (code: number | null, signal: string | null): void =>
    fail(`crashed (${signal ?? `exit code ${code}`})`);
  const onMessage = (reply: Reply): void => {
    isReusable = reply.end !== undefined && reply.end !== "failed";
    onReply(reply);
  };
  child.on("message", onMessage).on("exit", onExit).on("error", onError).send(request);
  return {
    interrupt: () => void (child.connected && child.send("interrupt")),
    kill() {
      child.off("message", onMessage).off("exit", onExit).off("error", onError);
      if (isReusable) release(request.backEnd, child);
      else child.kill("SIGKILL");
    },
  };
}
