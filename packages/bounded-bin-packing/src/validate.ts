import { type Arithmetic, type Arithmetics, type Findings, repeatedIds, unknownIds } from "@opt/core";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution, { quantity, value }: Arithmetics): Findings {
  const served = solution.assignments.map(({ order }) => order);
  const used = solution.assignments.map(({ vehicle }) => vehicle);
  const unknown = [
    ...unknownIds("order", served, instance.orders.length),
    ...unknownIds("vehicle", used, instance.vehicles.length),
  ];
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [...repeatedIds("order", served, "served"), ...loadsWithinLimits(instance, solution, quantity)],
    objective: [value.sum(served.map((order) => instance.orders[order].value))],
  };
}

function loadsWithinLimits(
  { orders, vehicles, idle }: Instance,
  { assignments }: Solution,
  { sum, exceeds }: Arithmetic,
): string[] {
  const carried = vehicles.map((): number[] => []);
  for (const { order, vehicle } of assignments) carried[vehicle].push(orders[order].quantity);
  return vehicles.flatMap(({ minLoad, maxLoad }, vehicle) => {
    if (carried[vehicle].length === 0 && idle !== "forbidden") return [];
    const load = sum(carried[vehicle]);
    if (exceeds(load, maxLoad)) return [`vehicle ${vehicle + 1} carries ${load}, above its maximum of ${maxLoad}`];
    if (exceeds(minLoad, load)) return [`vehicle ${vehicle + 1} carries ${load}, below its minimum of ${minLoad}`];
    return [];
  });
}
