import {
  type Arithmetic,
  type Arithmetics,
  type Findings,
  maxOf,
  minOf,
  missingIds,
  repeatedIds,
  sumOf,
  unknownIds,
} from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution, { load: arithmetic }: Arithmetics): Findings {
  const { sum, exceeds } = arithmetic;
  const harvested = solution.harvests.map(({ field }) => field);
  const unknown = unknownIds("field", harvested, instance.fields.length);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  const days = workingDays(instance, solution, sum);
  const loads = days.map(({ load }) => load);
  const [heaviest, lightest] = [maxOf(loads), minOf(loads)];
  return {
    violations: [
      ...repeatedIds("field", harvested, "harvested"),
      ...(instance.skip === "forbidden" ? missingIds("field", harvested, instance.fields.length, "harvested") : []),
      ...harvestedWhenRipe(instance, solution),
      ...days.flatMap(({ day, load }) => withinLimits(instance, day, load, arithmetic)),
    ],
    objective: [sum(loads), exceeds(heaviest, lightest) ? sum([heaviest, -lightest]) : 0],
  };
}

/** The days with a load above zero, in order. */
export function workingDays(
  { fields }: Instance,
  { harvests }: Solution,
  sum: Arithmetic["sum"] = sumOf,
): { day: number; load: number }[] {
  const yieldsByDay = new Map<number, number[]>();
  for (const { field, day } of harvests) {
    if (!yieldsByDay.has(day)) yieldsByDay.set(day, []);
    yieldsByDay.get(day)?.push(fields[field].yield);
  }
  return Array.from(yieldsByDay, ([day, yields]) => ({ day, load: sum(yields) }))
    .filter(({ load }) => load > 0)
    .sort((first, second) => first.day - second.day);
}

function harvestedWhenRipe({ fields }: Instance, { harvests }: Solution): string[] {
  return harvests.flatMap(({ field, day }) => {
    const { firstDay, lastDay } = fields[field];
    if (day >= firstDay && day <= lastDay) return [];
    return [`field ${field + 1} is harvested on day ${day}, outside its days ${firstDay} to ${lastDay}`];
  });
}

function withinLimits({ minLoad, maxLoad }: Instance, day: number, load: number, { exceeds }: Arithmetic): string[] {
  if (exceeds(load, maxLoad)) return [`day ${day} has a load of ${load}, above the maximum of ${maxLoad}`];
  return exceeds(minLoad, load) ? [`day ${day} has a load of ${load}, below the minimum of ${minLoad}`] : [];
}
