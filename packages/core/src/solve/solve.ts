import { InputError, SolverError } from "../errors.js";
import { readSettings } from "../input/settings.js";
import { TOLERANCE } from "../numbers/rounding.js";
import { WholeUnits } from "../numbers/whole-units.js";
import type { Definition } from "../problem/definition.js";
import type { Result, SolveOptions } from "../problem/options.js";
import { now } from "../search/clock.js";
import type { Scored, Solver } from "../search/solver.js";
import { isSettled, type Report } from "../search/worker.js";
import { type Criterion, compareObjectives, type Objective } from "../solution/objective.js";
import type { Verdict } from "../solution/verdict.js";
import { checkOptions } from "./check-options.js";
import type { CheckedInstance } from "./checked.js";
import { methodsOf } from "./methods.js";
import { merge } from "./portfolio.js";
import { ProgressLog } from "./progress.js";
import { runWorkers } from "./run-workers.js";

/** Without a limit: when the two trial runs end, and when the last run does, in seconds from the start. */
const TRIAL_ENDS = [0.5, 2.5];
const DEFAULT_SECONDS = 10;
/** A solver's own value that is further than this share from the validator's is a bug, and no rounding. */
const DRIFT = 100 * TOLERANCE;

type Judge<Solution> = (solution: Solution) => Verdict;

/** Runs a known method on a checked instance, and has the validator pass its answer. */
export async function solve<Instance, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
  checked: CheckedInstance<Instance, Solution, Data>,
  options: SolveOptions<Instance, Solution>,
  startedAt: number,
): Promise<Result<Solution>> {
  checkOptions(options);
  const { method = "auto", timeLimit, iterations = Infinity, seed = 1, threads = 1, signal } = options;
  const { criteria, name: problem } = definition.statement;
  const name = typeof method === "string" ? method : method?.name;
  const solver = findSolver(definition, checked.plainInstance, method);
  const parameters = resolveParameters(name, solver, options);
  const { data, units: dataUnits, infeasible } = checked.prepare();
  const quickBound = infeasible === undefined ? definition.bound(data) : [];
  // A solver of the user's own is given the instance itself, so it works in the user's units.
  const units = typeof method === "string" ? dataUnits : new WholeUnits({}, {}, checked.instance);
  const bound = units === dataUnits ? quickBound : dataUnits.objectiveOut(quickBound);
  const judge: Judge<Solution> = (solution) => {
    const verdict = checked.judge(units.solutionOut(solution));
    return { ...verdict, objective: units.objectiveIn(verdict.objective) };
  };
  const start = options.initial === undefined ? undefined : warmStart(options.initial, checked, units);
  const provedBy = bound.map(() => definition.boundArgument ?? "the problem's quick bound");
  let known: Report<Solution> = { best: start, bound, provedBy, infeasible, iterations: 0 };

  const log = new ProgressLog(criteria, startedAt, (objective) => units.objectiveOut(objective), options.onProgress);
  log.record(known);
  const address = typeof method === "string" ? { moduleUrl: definition.moduleUrl, problem, method } : undefined;
  const onNews = (news: Report<Solution>): void => log.record(merge(criteria, [known, news]));
  const job = { solver, address, data, signal, judge, onNews };
  const deadlineAt = (seconds: number): number => startedAt + 1000 * seconds;
  let runs = 0;

  async function runUntil(seconds: number, start: Report<Solution>): Promise<Report<Solution>> {
    const config = { threads, seed, firstStream: threads * runs++, criteria, parameters, iterations };
    const found = await runWorkers(job, { ...config, deadline: deadlineAt(seconds), known: start });
    known = merge(criteria, [known, found]);
    return found;
  }

  /** A search has stalled when a second, independent and longer run ends just where the first did. */
  async function runUntilStalled(): Promise<void> {
    const { best: initial } = known;
    const trials: (Scored<Solution> | undefined)[] = [];
    for (const end of TRIAL_ENDS) {
      trials.push((await runUntil(end, { ...known, best: initial })).best);
      if (isSettled(criteria, known) || signal?.aborted || now() < deadlineAt(end)) return;
    }
    const [first, second] = trials;
    if (first && second && compareObjectives(criteria, first.objective, second.objective) === 0) return;
    await runUntil(DEFAULT_SECONDS, known);
  }

  if (!isSettled(criteria, known)) {
    if (timeLimit !== undefined || iterations < Infinity) await runUntil(timeLimit ?? Infinity, known);
    else if (solver.exact) await runUntil(DEFAULT_SECONDS, known);
    else await runUntilStalled();
  }
  const outcome = conclude(name, criteria, known, checked, units, signal);
  const counts = {
    iterations: known.iterations,
    ...(known.generations !== undefined && { generations: known.generations }),
  };
  const progress = log.describe(known);
  const proof = progress.bound !== undefined && {
    provedBy: describeArguments(known, outcome.status === "optimal", name),
  };
  return { ...progress, ...proof, ...outcome, method: name, seed, ...counts, trace: log.trace };
}

/** The result has a bound on the first criterion alone, so the later ones' arguments count only for an optimum. */
function describeArguments({ provedBy = [] }: Report<unknown>, isOptimal: boolean, method: string): string {
  const relevant = isOptimal ? provedBy : provedBy.slice(0, 1);
  return [...new Set(relevant.map((argument) => argument ?? method))].join(", then ");
}

function findSolver<Instance, Solution, Data>(
  definition: Definition<Instance, Solution, Data>,
  instance: Instance,
  method: NonNullable<SolveOptions<Instance, Solution>["method"]>,
): Solver<Data, Solution> {
  if (typeof method === "string") return methodsOf(definition)[method];
  if (typeof method?.run !== "function" || typeof method.name !== "string") {
    throw new InputError("options.method: expected a method's name, or a solver with a name and a run function");
  }
  return { summary: method.name, parameters: method.parameters, run: (_, search) => method.run(instance, search) };
}

function resolveParameters(
  method: string,
  { parameters = {} }: Pick<Solver<unknown, unknown>, "parameters">,
  options: Pick<SolveOptions, "parameters">,
): Record<string, number> {
  const given = readSettings("parameter", method, parameters, options.parameters);
  return Object.fromEntries(
    Object.entries(parameters).map(([name, setting]) => [name, Number(given[name] ?? setting.default)]),
  );
}

function warmStart<Instance, Solution, Data>(
  initial: Solution,
  checked: CheckedInstance<Instance, Solution, Data>,
  units: WholeUnits<Instance>,
): Scored<Solution> {
  const { feasible, objective, violations } = checked.judge(initial);
  if (!feasible) throw new InputError(`the starting solution is not feasible: ${violations[0]}`);
  return { objective: units.objectiveIn(objective), solution: units.solutionIn(structuredClone(initial)) };
}

/** Nothing leaves unchecked: a wrong claim is a bug in the solver, and is reported as one. */
function conclude<Instance, Solution, Data>(
  method: string,
  criteria: readonly Criterion[],
  known: Report<Solution>,
  checked: CheckedInstance<Instance, Solution, Data>,
  units: WholeUnits<Instance>,
  signal: AbortSignal | undefined,
): Pick<Result<Solution>, "status" | "objective" | "solution" | "reason"> {
  const { best, bound, infeasible, failure } = known;
  if (!best) {
    if (infeasible !== undefined) return { status: "infeasible", reason: infeasible };
    const limit = signal?.aborted ? "before it was stopped" : "within its limit";
    return { status: "unknown", reason: failure ?? `${method} found no solution ${limit}` };
  }
  const solution = units.solutionOut(best.solution);
  const { objective, violations } = checked.judge(solution);
  const found = units.objectiveIn(objective);
  const fault = (what: string): SolverError => new SolverError(`${method} has a bug: ${what}`);
  if (violations.length > 0) throw fault(`its solution is not feasible: ${violations[0]}`);
  if (infeasible !== undefined) throw fault(`it has a solution, yet claims that ${infeasible}`);
  if (!agrees(found, best.objective)) {
    throw fault(`it claims the objective ${units.objectiveOut(best.objective)}, and the validator finds ${objective}`);
  }
  if (compareObjectives(criteria, found, bound) < 0 && !agrees(found.slice(0, bound.length), bound)) {
    throw fault(`its objective ${objective} beats the bound ${units.objectiveOut(bound)}`);
  }
  if (isSettled(criteria, known)) return { status: "optimal", objective, solution };
  return { status: "feasible", objective, solution, ...(failure !== undefined && { reason: failure }) };
}

/** Whole numbers must be equal. A decimal that a search has updated millions of times may have drifted. */
function agrees(found: Objective, claimed: Objective): boolean {
  const drift = DRIFT * Math.max(1, ...found.map(Math.abs));
  const isNear = (value: number, criterion: number): boolean =>
    Math.abs(value - claimed[criterion]) <=
    (Number.isInteger(value) && Number.isInteger(claimed[criterion]) ? 0 : drift);
  return found.length === claimed.length && found.every(isNear);
}
