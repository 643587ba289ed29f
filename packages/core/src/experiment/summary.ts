import { type Criterion, compareObjectives, relativeGap } from "../solution/objective.js";
import { maxOf, minOf, sumOf } from "../structures/arrays.js";
import type { Run } from "./run.js";

export interface Spread {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** The sample standard deviation. One value has none. */
  readonly deviation?: number;
}

export interface MethodSummary<Solution = unknown> {
  readonly method: string;
  readonly runs: readonly Run<Solution>[];
  readonly feasibleRuns: number;
  /** For each criterion, over the feasible runs. Empty if there are none. */
  readonly spreads: readonly Spread[];
  readonly best?: number[];
  /** Whether one of its own runs proved `best` optimal. */
  readonly proved: boolean;
  readonly meanSeconds?: number;
  /** From the instance's bound, as `Progress.gap` measures it. */
  readonly meanGap?: number;
}

export interface InstanceSummary<Solution = unknown> {
  readonly instance: string;
  readonly best?: number[];
  /** The tightest that any run proved. */
  readonly bound?: number;
  /** The same methods for every instance, in the order in which the runs first name them. */
  readonly methods: readonly MethodSummary<Solution>[];
}

const meanOf = (values: readonly number[]): number | undefined =>
  values.length > 0 ? sumOf(values) / values.length : undefined;

function spreadOf(values: readonly number[]): Spread {
  const mean = sumOf(values) / values.length;
  const squares = sumOf(values.map((value) => (value - mean) ** 2));
  const deviation = values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : undefined;
  return { min: minOf(values), max: maxOf(values), mean, deviation };
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The figures of the course's table: a row for each instance. */
export function summarise<Solution>(
  { criteria }: { readonly criteria: readonly Criterion[] },
  runs: readonly Run<Solution>[],
): InstanceSummary<Solution>[] {
  const methods = [...new Set(runs.map(({ method }) => method))];
  const objectivesOf = (some: readonly Run<Solution>[]): number[][] =>
    some.flatMap(({ objective }) => (objective ? [objective] : []));
  const bestOf = (some: readonly Run<Solution>[]): number[] | undefined =>
    objectivesOf(some).sort((first, second) => compareObjectives(criteria, first, second))[0];

  function summariseMethod(method: string, own: readonly Run<Solution>[], bound?: number): MethodSummary<Solution> {
    const objectives = objectivesOf(own);
    return {
      method,
      runs: own,
      feasibleRuns: objectives.length,
      spreads:
        objectives.length > 0 ? criteria.map((_, index) => spreadOf(objectives.map((values) => values[index]))) : [],
      best: bestOf(own),
      proved: own.some(({ status }) => status === "optimal"),
      meanSeconds: meanOf(own.map(({ seconds }) => seconds)),
      meanGap: bound === undefined ? undefined : meanOf(objectives.map(([value]) => relativeGap(value, bound))),
    };
  }

  return Array.from(
    groupBy(runs, ({ instance }) => instance),
    ([instance, all]) => {
      const bounds = all.flatMap(({ bound }) => bound ?? []);
      const bound = bounds.length > 0 ? (criteria[0].sense === "min" ? maxOf : minOf)(bounds) : undefined;
      const byMethod = groupBy(all, ({ method }) => method);
      const summaries = methods.map((method) => summariseMethod(method, byMethod.get(method) ?? [], bound));
      return { instance, best: bestOf(all), bound, methods: summaries };
    },
  );
}
