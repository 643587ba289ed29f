import { exceeds, type Findings, repeatedIds, sumOf, unknownIds } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution): Findings {
  const unknown = unknownIds("item", solution.packed, instance.items.length);
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [...repeatedIds("item", solution.packed, "packed"), ...withinCapacity(instance, solution)],
    objective: [sumOf(solution.packed.map((item) => instance.items[item].value))],
  };
}

function withinCapacity({ capacity, items }: Instance, { packed }: Solution): string[] {
  const weight = sumOf(packed.map((item) => items[item].weight));
  return exceeds(weight, capacity) ? [`the items weigh ${weight}, and the knapsack holds ${capacity}`] : [];
}
