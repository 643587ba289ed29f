// The script of a back end's process. The solver blocks a thread, so the main thread stays free to listen to the caller.
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import { solveOnCpSat } from "../cp/cp-sat.js";
import { messageOf } from "../errors.js";
import { BackEndMissing, failureOf, type Reply, type Request } from "../exact/protocol.js";
import { highsBackEnd } from "../ilp/highs.js";
import { isStopped, replaceDate, setStopped } from "./back-end-clock.js";

/** Tells the solver's thread from those that CP-SAT starts, which load this script for its clock alone. */
const SOLVER_THREAD = "solver";

function relay(): void {
  let backEnd: Request["backEnd"] | undefined;
  const worker = new Worker(new URL(import.meta.url), { workerData: SOLVER_THREAD });
  const die = (): void => void process.kill(process.pid, "SIGKILL");
  const fail = (cause: unknown): void => (backEnd ? void process.send?.(failureOf(backEnd, cause)) : die());
  worker.on("message", (reply: Reply) => process.send?.(reply));
  worker.on("error", fail).on("exit", () => fail("it ended without an answer"));
  process.on("message", (message: Request | "interrupt") => {
    setStopped(message === "interrupt");
    if (message === "interrupt") return;
    backEnd = message.backEnd;
    worker.postMessage(message);
  });
  // A normal exit would wait for the solver and the compiler.
  process.on("disconnect", die).on("error", die);
  if (!process.connected) die();
  // Ctrl-C reaches the whole process group. The caller decides what it means.
  process.on("SIGINT", () => {});
}

function serve(port: MessagePort): void {
  const reply = (message: Reply): void => port.postMessage(message);
  const solveOnHighs = highsBackEnd(() =>
    import("highs").catch((error: unknown) => {
      throw new BackEndMissing(`it is not installed: ${messageOf(error)}`);
    }),
  );
  port.on("message", (request: Request) => {
    const solve = request.backEnd === "highs" ? solveOnHighs : solveOnCpSat;
    solve(request, reply, isStopped).catch((error: unknown) => reply(failureOf(request.backEnd, error)));
  });
}

replaceDate();
if (isMainThread) relay();
else if (workerData === SOLVER_THREAD) serve(parentPort as MessagePort);
