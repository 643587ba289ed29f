import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { checkMethod, InputError, ParseError, type Problem, toLines } from "@opt/core";
import { planExperiment } from "@opt/core/experiment";
import { loadProblem } from "../catalogue.js";
import { EXIT } from "../exit.js";
import { conduct, type Design } from "../experiment/conduct.js";
import { findFiles, type PassOver } from "../experiment/find-files.js";
import { lockFolder } from "../experiment/folder-lock.js";
import { readInstanceFiles } from "../experiment/instance-files.js";
import { Journal } from "../experiment/journal.js";
import type { Budget, Executor } from "../experiment/orders.js";
import { ProcessPool } from "../experiment/process-pool.js";
import { makeFolder, writeOutput } from "../files/output.js";
import type { Assignments } from "../flags.js";
import { interruptSignal } from "../interrupt.js";
import { warn } from "../terminal/status-line.js";

/** Long enough for CP-SAT to load and prove a small instance. */
const DEFAULT_SECONDS = 3;
/** A screenful. The file has them all. */
const PASSED_OVER_SHOWN = 20;

interface Flags extends Budget {
  readonly out: string;
  readonly methods?: string[];
  readonly runs: number;
  readonly jobs?: number;
  readonly rule?: Assignments;
  readonly external?: Assignments;
  readonly queue?: URL;
}

export async function run(name: string, paths: string[], flags: Flags): Promise<number> {
  const passedOver: string[] = [];
  const design = await readDesign(await loadProblem(name), paths, flags, passedOver);
  const { out, queue, jobs = availableParallelism() } = flags;
  makeFolder(out);
  await lockFolder(out);
  listPassedOver(passedOver, join(out, "passed-over.txt"));
  const journalPath = join(out, "runs.jsonl");
  const journal = new Journal(journalPath, design.problem.name);
  for (const line of journal.damagedLines) warn(`${journalPath}:${line}: this line is no run, and is passed over`);

  async function openExecutor(): Promise<Executor> {
    if (!queue) return new ProcessPool(jobs, design.externals);
    return (await import("../queue/dispatcher.js")).Dispatcher.open(queue, out, Object.keys(design.externals));
  }

  const signal = interruptSignal();
  const { entries, planned, recalled } = await conduct(design, journal, openExecutor, signal);
  if (signal.aborted) {
    warn(`stopped after ${entries.length} of ${planned} runs; the same command does the rest`);
    return EXIT.interrupted;
  }
  const { publish } = await import("../report/publish.js");
  publish(design, entries, out);
  const unused = journal.size - entries.length;
  if (unused > 0)
    warn(`${unused} runs in the journal have other instances, methods, rules or budgets, and are left out`);
  process.stderr.write(
    `${planned} ${planned === 1 ? "run" : "runs"}, ${planned - recalled} of them new; the report is ${join(out, "report.html")}\n`,
  );
  return EXIT.done;
}

async function readDesign(
  problem: Problem,
  paths: readonly string[],
  flags: Flags,
  passedOver: string[],
): Promise<Design> {
  const { runs, iterations, rule = {}, external: externals = {} } = flags;
  const clash = problem.methods.find(({ name }) => Object.hasOwn(externals, name));
  if (clash)
    throw new InputError(`--external cannot be named ${clash.name}: ${problem.name} has a method of that name`);
  const defaults = planExperiment(problem, { instances: { any: null }, runs: 1 }).map(({ method }) => method);
  // PowerShell turns the commas of `sa,ga` into spaces on their way through the script that npm installs as `opt`.
  const named = flags.methods?.flatMap((name) => (Object.hasOwn(externals, name) ? name : name.split(" "))) ?? defaults;
  for (const method of named) if (!Object.hasOwn(externals, method)) checkMethod(problem, method);
  // A wrong rule would otherwise be blamed on each file.
  checkRules(problem, rule);
  const passOver: PassOver = (path, why) => passedOver.push(`${path} is left out: ${why}`);
  const files = await readInstanceFiles(problem, findFiles(paths, flags.out, passOver), rule, passOver, warn);
  if (files.length === 0) {
    for (const line of passedOver.slice(0, PASSED_OVER_SHOWN)) warn(line);
    throw new InputError(`there is no instance in ${paths.join(", ")}`);
  }
  return {
    ...{ problem, files, externals, runs },
    methods: [...new Set([...named, ...Object.keys(externals)])],
    budget: { time: flags.time ?? (iterations === undefined ? DEFAULT_SECONDS : undefined), iterations },
  };
}

function listPassedOver(lines: readonly string[], path: string): void {
  for (const line of lines.slice(0, PASSED_OVER_SHOWN)) warn(line);
  if (lines.length > PASSED_OVER_SHOWN) warn(`and ${lines.length - PASSED_OVER_SHOWN} more, which ${path} lists`);
  if (lines.length > 0) writeOutput(path, toLines(lines));
  else rmSync(path, { force: true });
}

/** The example need not read under every rule, but an unknown rule or value is no `ParseError`. */
function checkRules(problem: Problem, rules: Assignments): void {
  try {
    problem.parse(problem.example.instance, { rules });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
  }
}
