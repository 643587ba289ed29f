import { type Arithmetic, type Arithmetics, type Findings, repeatedIds, unknownIds } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution, { weight, value }: Arithmetics): Findings {
  const unknown = unknownIds("item", solution.packed, instance.items.length);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [...repeatedIds("item", solution.packed, "packed"), ...withinCapacity(instance, solution, weight)],
    objective: [value.sum(solution.packed.map((item) => instance.items[item].value))],
  };
}

function withinCapacity({ capacity, items }: Instance, { packed }: Solution, { sum, exceeds }: Arithmetic): string[] {
  const weight = sum(packed.map((item) => items[item].weight));
  return exceeds(weight, capacity) ? [`the items weigh ${weight}, and the knapsack holds ${capacity}`] : [];
}
