import type { Criterion, Objective, Progress } from "@opt/core";
import { figure } from "@opt/pictures/internal/text";

/** "days 2, last slot 7". */
export function describeObjective(criteria: readonly Criterion[], objective: Objective): string {
  return objective.map((value, index) => `${criteria[index].name} ${figure(value)}`).join(", ");
}

export function describeProgress(criteria: readonly Criterion[], { objective, bound, gap }: Progress): string {
  const parts = [objective ? describeObjective(criteria, objective) : "no solution yet"];
  if (bound !== undefined) parts.push(`bound ${figure(bound)}${criteria.length > 1 ? ` on ${criteria[0].name}` : ""}`);
  if (gap !== undefined) parts.push(`gap ${(100 * gap).toFixed(2)}%`);
  return parts.join(", ");
}
