import { sharedInt32 } from "@opt/core";
import { SHIFTS_PER_DAY } from "../shifts.js";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. A cell is a person's day, at `day * staffCount + person`. */
export interface ProblemData {
  readonly staffCount: number;
  readonly dayCount: number;
  /** The people on a shift. More than the minimum never helps, since anyone may be off. */
  readonly crewSize: number;
  readonly largestCrew: number;
  /**
   * For each cell, the days until the person's next leave or the end of the plan. At 0 they are on leave. At 1 a night
   * is free: the rest after it takes nobody from the next day.
   */
  readonly daysToLeave: Int32Array;
  /** For each day, how many can rest: those not on leave, less the four crews. */
  readonly spare: Float64Array;
}

export function prepare({ staff, dayCount, minPerShift, maxPerShift }: Instance): ProblemData {
  const staffCount = staff.length;
  const daysToLeave = sharedInt32(staffCount * dayCount).fill(1);
  for (const [person, { leave }] of staff.entries())
    for (const day of leave) daysToLeave[day * staffCount + person] = 0;
  const spare = new Float64Array(dayCount).fill(-SHIFTS_PER_DAY * minPerShift);
  for (let day = dayCount - 1; day >= 0; day--) {
    for (let cell = day * staffCount; cell < (day + 1) * staffCount; cell++) {
      if (daysToLeave[cell] === 0) continue;
      spare[day]++;
      if (day + 1 < dayCount) daysToLeave[cell] += daysToLeave[cell + staffCount];
    }
  }
  return { staffCount, dayCount, crewSize: minPerShift, largestCrew: maxPerShift, daysToLeave, spare };
}
