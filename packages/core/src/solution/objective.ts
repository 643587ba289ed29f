import { exceeds } from "../numbers/rounding.js";

/** A value for each criterion, the most important first. */
export type Objective = readonly number[];

export interface Criterion {
  /** What is measured, such as "longest route". */
  readonly name: string;
  readonly sense: "min" | "max";
  /** Its name under a rule that changes what is measured. */
  readonly renamed?: { readonly rule: string; readonly choice: string; readonly name: string };
}

/** The criteria as they are named under the rules of an instance. */
export function criteriaFor(criteria: readonly Criterion[], instance: unknown): Criterion[] {
  return criteria.map(({ name, sense, renamed }) => ({
    name: renamed && Reflect.get(Object(instance), renamed.rule) === renamed.choice ? renamed.name : name,
    sense,
  }));
}

/**
 * Negative when `first` is better, positive when `second` is, zero on a tie. A bound may leave the later criteria out:
 * it then promises nothing about them, and counts as better than any value.
 */
export function compareObjectives(criteria: readonly Criterion[], first: Objective, second: Objective): number {
  for (let index = 0; index < criteria.length; index++) {
    if (index >= first.length || index >= second.length) return first.length - second.length;
    const sign = criteria[index].sense === "min" ? 1 : -1;
    if (exceeds(first[index], second[index])) return sign;
    if (exceeds(second[index], first[index])) return -sign;
  }
  return 0;
}

/** The distance between two values, as a share of the larger. */
export function relativeGap(value: number, bound: number): number {
  if (!exceeds(value, bound) && !exceeds(bound, value)) return 0;
  return Math.abs(value - bound) / Math.max(Math.abs(value), Math.abs(bound));
}
