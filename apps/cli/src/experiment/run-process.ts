// The script of a process that does one run after another, so that a crash or a hang costs that run alone.
import { InputError, type Problem } from "@opt/core";
import { loadProblem } from "../catalogue.js";
import { killGroup, runExternal } from "./external.js";
import { type Delivery, type Order, type Origin, withGrace } from "./orders.js";
import { originOf } from "./origin.js";

export interface Assignment {
  readonly order: Order;
  /** Left out when the last run had the same problem, instance and rules. */
  readonly instanceBytes?: Uint8Array;
  /** From this machine's own `--external`. */
  readonly command?: string;
}

/** `started` comes when the instance is read, and the clock begins. */
export type Notice = { readonly started: true; readonly group?: number } | { readonly delivery: Delivery };

/** A trace keeps its last point in each stretch of time this much longer than the one before. */
const TRACE_RESOLUTION = 1.25;

let loaded: { problem: Problem; instance: unknown; origin: Origin; text?: string };
let group: number | undefined;

const notify = (notice: Notice): void => void process.send?.(notice);

async function solveBuiltIn({ method, seed, time, iterations }: Order): Promise<Delivery> {
  notify({ started: true });
  const result = await loaded.problem.solve(loaded.instance, { method, seed, timeLimit: time, iterations });
  const { status, solution, objective, bound, reason, seconds } = result;
  if (time !== undefined && seconds > withGrace(time)) {
    return { status: "overran", reason: `it took ${seconds.toFixed(2)} s of its ${time} s`, seconds };
  }
  const stretchOf = (point?: { seconds: number }): number =>
    Math.floor(Math.log(point?.seconds ?? Infinity) / Math.log(TRACE_RESOLUTION));
  const trace = result.trace.filter(
    (point, index) => index === 0 || stretchOf(point) !== stretchOf(result.trace[index + 1]),
  );
  return { status, solution, objective, bound, reason, seconds, trace };
}

async function solveExternally(command: string, order: Order): Promise<Delivery> {
  const { problem, instance } = loaded;
  // The clean text, so that a solver need not read every form that a file may be saved in.
  loaded.text ??= problem.formatInstance(instance);
  const printed = await runExternal(command, loaded.text, order, (pid) => {
    group = pid;
    notify({ started: true, group });
  });
  group = undefined;
  if (!("output" in printed)) return printed;
  const { seconds, output } = printed;
  if (output.toString().trim() === "") return { status: "unknown", reason: "it printed nothing", seconds };
  try {
    const remarks: string[] = [];
    const solution = problem.parseSolution(instance, output, {
      name: "its output",
      onRemark: (remark) => remarks.push(remark),
    });
    return { status: "feasible", solution, seconds, remarks };
  } catch (error) {
    if (error instanceof InputError) return { status: "invalid", reason: error.message, seconds };
    throw error;
  }
}

process.on("message", async ({ order, instanceBytes, command }: Assignment) => {
  const startedAt = performance.now();
  try {
    if (instanceBytes) {
      const problem = await loadProblem(order.problem);
      loaded = {
        problem,
        instance: problem.parse(instanceBytes, { rules: order.rules, readOnly: true }),
        origin: originOf(problem.name),
      };
    }
    const delivery = await (command === undefined ? solveBuiltIn(order) : solveExternally(command, order));
    notify({ delivery: { ...delivery, origin: loaded.origin } });
  } catch (error) {
    notify({
      delivery: {
        status: "crashed",
        reason: (error as Error).message,
        seconds: (performance.now() - startedAt) / 1000,
      },
    });
  }
});

// Even when the parent is killed outright, its runs end with it.
function leave(): void {
  killGroup(group);
  process.exit();
}
process.on("disconnect", leave).on("error", leave);
