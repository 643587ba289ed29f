import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import {
  type Criterion,
  checkMethod,
  criteriaFor,
  InputError,
  type Problem,
  type Progress,
  type Result,
} from "@opt/core";
import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { readInstance, readPair } from "../files/input.js";
import { checkWritable, writeOutput } from "../files/output.js";
import type { Assignments } from "../flags.js";
import { interruptSignal } from "../interrupt.js";
import { describeObjective, describeProgress } from "../terminal/figures.js";
import { showStatus } from "../terminal/status-line.js";

/** This much work after the search fits in the 0.3 s by which the command may be late. */
const COVERED_SECONDS = 0.05;

interface Flags {
  readonly method: string;
  readonly time?: number;
  readonly iterations?: number;
  readonly seed: number;
  readonly threads?: number;
  readonly param?: Assignments;
  readonly rule?: Assignments;
  readonly start?: string;
  readonly output?: string;
  readonly plot?: string;
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export async function run(name: string, file: string | undefined, flags: Flags): Promise<number> {
  const problem = await loadProblem(name);
  checkMethod(problem, flags.method);
  if (file === undefined && process.stdin.isTTY) throw new InputError("name an instance file, or pipe one in");
  const path = file ?? "-";
  if (flags.plot === "-" || (flags.plot && flags.output && resolve(flags.plot) === resolve(flags.output))) {
    throw new InputError("--plot needs a file of its own");
  }
  checkWritable(flags.output, [path]);
  checkWritable(flags.plot, [path, flags.start ?? path]);
  const readFrom = process.uptime();
  const { instance, solution: initial } =
    flags.start === undefined
      ? { instance: await readInstance(problem, path, flags.rule), solution: undefined }
      : await readPair(problem, path, flags.start, flags.rule);

  // Checking and writing a solution takes up to half as long as reading its instance did.
  const keptBack = Math.max(0, (process.uptime() - readFrom) / 2 - COVERED_SECONDS);
  const time = flags.time === undefined ? undefined : flags.time - keptBack;
  const signal = interruptSignal();
  const result = await solveWithStatus(problem, instance, initial, { ...flags, time }, signal);

  const text = result.solution === undefined ? undefined : problem.format(instance, result.solution);
  if (flags.json) writeOutput(undefined, `${JSON.stringify(toJson(problem, result))}\n`);
  if (text !== undefined && (flags.output !== undefined || !flags.json)) saveSolution(flags.output, text, flags);
  if (!flags.quiet || (text === undefined && !flags.json))
    process.stderr.write(`${summarise(criteriaFor(problem.criteria, instance), result)}\n`);
  if (flags.plot !== undefined && text !== undefined) {
    const { drawSolution } = await import("../files/drawing.js");
    writeOutput(flags.plot, drawSolution(problem, instance, result.solution));
  }
  if (signal.aborted) return EXIT.interrupted;
  return text === undefined ? EXIT.answerIsNo : EXIT.done;
}

function solveWithStatus(
  problem: Problem,
  instance: unknown,
  initial: unknown,
  { method, time, iterations, seed, threads = availableParallelism(), param, quiet }: Flags,
  signal: AbortSignal,
): Promise<Result> {
  let latest: Progress = { seconds: 0 };
  const criteria = criteriaFor(problem.criteria, instance);
  const render = (): string => `${process.uptime().toFixed(1)} s  ${describeProgress(criteria, latest)}`;
  const hideStatus = quiet ? undefined : showStatus(render);
  const onProgress = (progress: Progress): void => {
    latest = progress;
  };
  const timeLimit = time === undefined ? undefined : Math.max(0, time - process.uptime());
  return problem
    .solve(instance, { method, timeLimit, iterations, seed, threads, parameters: param, initial, signal, onProgress })
    .finally(hideStatus);
}

/** A disk that filled up during the search must not cost its result. */
function saveSolution(path: string | undefined, text: string, { json }: Flags): void {
  try {
    writeOutput(path, text);
  } catch (error) {
    if (!json) writeOutput(undefined, text);
    throw error;
  }
}

function toJson(problem: Problem, result: Result): object {
  const { method, seed, status, objective, bound, provedBy, solution, reason, generations } = result;
  return {
    problem: problem.name,
    method,
    seed,
    status,
    objective: objective ?? [],
    bound: bound ?? null,
    ...(provedBy !== undefined && { provedBy }),
    seconds: Number(process.uptime().toFixed(3)),
    solution: solution ?? null,
    ...(reason !== undefined && { reason }),
    ...(generations !== undefined && { generations }),
  };
}

function summarise(criteria: readonly Criterion[], result: Result): string {
  const { status, objective, provedBy, reason, method, generations } = result;
  const outcome =
    objective && (status === "optimal" ? describeObjective(criteria, objective) : describeProgress(criteria, result));
  const run = [method];
  if (generations !== undefined) run.push(`${generations} generation${generations === 1 ? "" : "s"}`);
  if (outcome && provedBy) run.push(`${status === "optimal" ? "proved" : "bound"} by ${provedBy}`);
  const summary = `${status}: ${outcome ?? reason} (${run.join(", ")}, ${process.uptime().toFixed(2)} s)`;
  return outcome && reason ? `${summary}\nno proof: ${reason}` : summary;
}
