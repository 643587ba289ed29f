import { InputError, messageOf } from "../errors.js";
import { wholeBetween } from "../input/domain.js";
import { Field } from "../input/field.js";
import type { CustomSolver } from "../problem/options.js";
import type { Problem } from "../problem/problem.js";
import { compareObjectives } from "../solution/objective.js";
import { checkOptions } from "../solve/check-options.js";
import { CheckedInstance } from "../solve/checked.js";
import { definitionOf } from "../solve/define-problem.js";
import { checkMethod } from "../solve/methods.js";
import { range } from "../structures/arrays.js";
import type { Outcome, Run, Task } from "./run.js";

/** The columns of the course's table, and the default method. */
const COURSE_METHODS = ["ilp", "cp", "greedy", "hill-climbing", "ga", "aco", "sa", "auto"];
/** What core derives beyond the course's. These run only when they are named. */
const FURTHER_METHODS = ["tabu", "lns"];
const DEFAULT_RUNS = 10;
const OPTIONS = [
  "instances",
  "methods",
  "runs",
  "timeLimit",
  "iterations",
  "signal",
  "recall",
  "onRun",
  "execute",
  "jobs",
];

export interface ExperimentOptions<Instance, Solution> {
  /** By name. */
  readonly instances: Readonly<Record<string, Instance>>;
  /** Default: the course's seven, `auto`, and any solver that was contributed to the package. */
  readonly methods?: readonly (string | CustomSolver<Instance, Solution>)[];
  /** Each search runs with the seeds from 1 to this, default 10. An exact method runs once. */
  readonly runs?: number;
  /** For each run, as in `solve`. */
  readonly timeLimit?: number;
  readonly iterations?: number;
  /** Ends the experiment. Runs that it cuts short are dropped. */
  readonly signal?: AbortSignal;
  /** The run of a task that was done before, so that it is not done again. */
  readonly recall?: (task: Task) => Run<Solution> | undefined;
  /** Called with each new run. */
  readonly onRun?: (run: Run<Solution>) => void;
  /** Does a task somewhere else, instead of `solve` on this thread. If it throws, the experiment ends with that error. */
  readonly execute?: (task: Task) => Promise<Outcome<Solution>>;
  /** How many calls of `execute` are under way at once. Default 1. */
  readonly jobs?: number;
}

const nameOf = (method: string | { readonly name: string }): string =>
  typeof method === "string" ? method : method.name;

/** An experiment's tasks, instance by instance. */
export function planExperiment<Instance, Solution>(
  problem: Problem<Instance, Solution>,
  options: Pick<ExperimentOptions<Instance, Solution>, "instances" | "methods" | "runs">,
): Task[] {
  const own = problem.methods.map(({ name }) => name).filter((name) => !FURTHER_METHODS.includes(name));
  const names = options.methods?.map(nameOf) ?? [...new Set([...COURSE_METHODS, ...own])];
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new InputError(`the method ${repeated} is named twice`);
  const runs = new Field(options.runs ?? DEFAULT_RUNS, "options.runs").number(wholeBetween(1, 100_000));
  const seedsOf = (method: string): number => (problem.methods.find(({ name }) => name === method)?.exact ? 1 : runs);
  return Object.keys(options.instances).flatMap((instance) =>
    names.flatMap((method) => range(seedsOf(method)).map((index) => ({ instance, method, seed: index + 1 }))),
  );
}

/** Does every task on one thread each, and validates every answer. The runs come back in the order of the plan. */
export async function runExperiment<Instance, Solution>(
  problem: Problem<Instance, Solution>,
  options: ExperimentOptions<Instance, Solution>,
): Promise<Run<Solution>[]> {
  Field.checkKeys(options, "options", (field) => {
    for (const name of OPTIONS) field.get(name);
  });
  const { instances, signal, recall, onRun, jobs = 1 } = options;
  new Field(jobs, "options.jobs").number(wholeBetween(1, 100_000));
  const tasks = planExperiment(problem, options);
  const execute = options.execute ?? solveHere(problem, options);
  const runs = tasks.map((task) => recall?.(task));
  const missing = range(tasks.length).filter((index) => !runs[index]);
  let taken = 0;
  let failed = false;

  async function work(): Promise<void> {
    while (taken < missing.length && !failed && !signal?.aborted) {
      const index = missing[taken++];
      const task = tasks[index];
      const outcome = await execute(task);
      if (failed || signal?.aborted) return;
      const run = { ...task, ...verified(problem, instances[task.instance], outcome) };
      runs[index] = run;
      onRun?.(run);
    }
  }

  try {
    await Promise.all(range(options.execute ? jobs : 1).map(work));
  } catch (error) {
    failed = true;
    throw error;
  }
  return runs.filter((run) => run !== undefined);
}

function solveHere<Instance, Solution>(
  problem: Problem<Instance, Solution>,
  { instances, methods = [], timeLimit, iterations, signal }: ExperimentOptions<Instance, Solution>,
): (task: Task) => Promise<Outcome<Solution>> {
  // A mistake in the call is the caller's to hear of, not a crash of every run.
  checkOptions({ timeLimit, iterations });
  for (const instance of Object.values(instances)) CheckedInstance.of(definitionOf(problem), instance);
  for (const method of methods) if (typeof method === "string") checkMethod(problem, method);

  return async (task) => {
    const method = methods.find((candidate) => nameOf(candidate) === task.method) ?? task.method;
    const startedAt = performance.now();
    try {
      return await problem.solve(instances[task.instance], { method, timeLimit, iterations, signal, seed: task.seed });
    } catch (error) {
      return { status: "crashed", reason: messageOf(error), seconds: (performance.now() - startedAt) / 1000 };
    }
  };
}

function verified<Instance, Solution>(
  problem: Problem<Instance, Solution>,
  instance: Instance,
  { status, solution, objective: claimed, bound, reason, seconds, trace }: Outcome<Solution>,
): Outcome<Solution> {
  if (solution === undefined) return { status, bound, reason, seconds };
  try {
    const { objective, violations } = problem.validate(instance, solution);
    if (violations.length > 0) return { status: "invalid", reason: violations[0], seconds };
    if (claimed && compareObjectives(problem.criteria, claimed, objective) !== 0) {
      return { status: "invalid", reason: `it claims ${claimed}, and the validator finds ${objective}`, seconds };
    }
    return { status, solution, objective, bound, seconds, trace: trace ?? [{ seconds, objective }] };
  } catch (error) {
    return { status: "invalid", reason: messageOf(error), seconds };
  }
}
