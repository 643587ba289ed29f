import { compareObjectives, type Problem } from "@opt/core";
import { planExperiment, type Run, runExperiment, type Task } from "@opt/core/experiment";
import type { Assignments } from "../flags.js";
import { showStatus, warn } from "../terminal/status-line.js";
import type { InstanceFile } from "./instance-files.js";
import { type Entry, type Identity, JOURNAL_FORMAT, type Journal } from "./journal.js";
import type { Budget, Executor, Order, Origin } from "./orders.js";
import { ProgressBar } from "./progress-bar.js";

/** What a command line asks for. */
export interface Design {
  readonly problem: Problem;
  readonly files: readonly InstanceFile[];
  /** External solvers included. */
  readonly methods: readonly string[];
  readonly externals: Assignments;
  readonly runs: number;
  readonly budget: Budget;
}

/** Finer times would only lengthen the journal. */
const roundTime = (seconds: number): number => Number(seconds.toFixed(4));

/** Does the runs that the journal lacks, and returns all of the design's that it then has. */
export async function conduct(
  design: Design,
  journal: Journal,
  openExecutor: () => Promise<Executor>,
  signal: AbortSignal,
): Promise<{ entries: Entry[]; planned: number; recalled: number }> {
  const { problem, methods, externals, runs, budget } = design;
  const files = Object.fromEntries(design.files.map((file) => [file.name, file]));
  const instances = Object.fromEntries(design.files.map(({ name, instance }) => [name, instance]));
  const orderOf = ({ instance, method, seed }: Task): Order => ({
    problem: problem.name,
    instanceHash: files[instance].hash,
    rules: files[instance].rules,
    ...budget,
    method,
    seed,
  });
  const identityOf = (task: Task): Identity => ({
    ...orderOf(task),
    file: files[task.instance].file,
    command: Object.hasOwn(externals, task.method) ? externals[task.method] : undefined,
  });
  // An object lists names that are numbers in an order of its own.
  const place = new Map(design.files.map(({ name }, index) => [name, index]));
  const tasks = planExperiment(problem, { instances, methods, runs }).sort(
    (first, second) => Number(place.get(first.instance)) - Number(place.get(second.instance)),
  );
  const recall = (task: Task): Entry | undefined => {
    const entry = journal.find(identityOf(task));
    return entry && { ...entry, instance: task.instance };
  };
  const finished = (): Entry[] => tasks.flatMap((task) => recall(task) ?? []);

  const earlier = finished();
  const tally = { planned: tasks.length, recalled: earlier.length };
  if (earlier.length === tasks.length) return { entries: earlier, ...tally };

  const records = new RecordKeeper(problem);
  for (const entry of earlier) if (entry.solution !== undefined) records.isRecord(entry);
  const origins = new Map<string, Origin | undefined>();
  const taskKey = ({ instance, method, seed }: Task): string => JSON.stringify([instance, method, seed]);
  // A solver prints all its answers alike, so once is enough.
  const remarkedOn = new Set<string>();
  const bar = new ProgressBar(earlier.length, tasks.length);

  function record(run: Run): void {
    const { instance, status, objective, bound, reason, seconds, trace, solution } = run;
    journal.append({
      format: JOURNAL_FORMAT,
      ...{ instance, ...identityOf(run), status, objective, bound, reason, seconds: roundTime(seconds) },
      ...{ finishedAt: new Date().toISOString(), ...origins.get(taskKey(run)) },
      trace: trace?.map((point) => ({ ...point, seconds: roundTime(point.seconds) })),
      solution: records.isRecord(run) ? problem.format(instances[instance], solution) : undefined,
    });
    bar.advance();
  }

  const executor = await openExecutor();
  const hideStatus = showStatus(() => bar.render());
  const close = (): void => void executor.close();
  signal.addEventListener("abort", close);
  try {
    await runExperiment(problem, {
      ...{ instances, methods, runs, signal, recall, onRun: record, jobs: executor.capacity },
      async execute(task) {
        const delivery = await executor.execute(orderOf(task), async () => files[task.instance].bytes);
        origins.set(taskKey(task), delivery.origin);
        if (delivery.remarks?.length && !remarkedOn.has(task.method)) {
          remarkedOn.add(task.method);
          for (const remark of delivery.remarks) warn(`${task.method} on ${task.instance}: ${remark}`);
        }
        return delivery;
      },
    });
  } finally {
    hideStatus();
    signal.removeEventListener("abort", close);
    await executor.close();
  }
  return { entries: finished(), ...tally };
}

/** Knows each method's best objective on each instance. */
class RecordKeeper {
  private readonly bests = new Map<string, number[]>();

  constructor(private readonly problem: Problem) {}

  /** Whether a run beats those of its method that were shown before. */
  isRecord({ instance, method, objective }: Run): boolean {
    const key = JSON.stringify([instance, method]);
    const best = this.bests.get(key);
    if (!objective || (best && compareObjectives(this.problem.criteria, objective, best) >= 0)) return false;
    this.bests.set(key, objective);
    return true;
  }
}
