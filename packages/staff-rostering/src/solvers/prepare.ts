import { maxOf, sharedInt32 } from "@opt/core";
import { DAY_SHIFTS, SHIFTS_PER_DAY } from "../shifts.js";
import type { Instance } from "../types.js";

/** The instance as the solvers see it. A cell is a person's day, at `day * staffCount + person`. */
export interface ProblemData {
  readonly staffCount: number;
  readonly dayCount: number;
  /** The fewest people on a shift. */
  readonly crewSize: number;
  readonly largestCrew: number;
  /**
   * For each cell, the days until the person's next leave or the end of the plan. At 0 they are on leave. At 1 a night
   * is free: the rest after it takes nobody from the next day.
   */
  readonly daysToLeave: Int32Array;
  /** For each day, how many can rest: those not on leave, less the four crews. */
  readonly spare: Float64Array;
  /** Whether everyone who is fit must work, and on some day the day shifts cannot take them all beside the least night. */
  readonly isCrowded: boolean;
  /** For each day, how much of `spare` must be used, by those who rest and those on the night beyond `crewSize`. */
  readonly surplus: Float64Array;
  /** For each night, a number of people that it has in every roster. */
  readonly leastCrews: Float64Array;
  /** The most people that a night ever needs. Unless the days are crowded, more than `crewSize` never help. */
  readonly seatsPerNight: number;
}

export function prepare({ staff, dayCount, minPerShift, maxPerShift, rest }: Instance): ProblemData {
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
  const data: ProblemData = {
    staffCount,
    dayCount,
    crewSize: minPerShift,
    largestCrew: maxPerShift,
    daysToLeave,
    spare,
    isCrowded: false,
    surplus: new Float64Array(dayCount),
    leastCrews: new Float64Array(dayCount).fill(minPerShift),
    seatsPerNight: minPerShift,
  };
  return rest === "earned" ? withEarnedRest(data) : data;
}

/** The same data when everyone who is fit must work. */
export function withEarnedRest(data: ProblemData): ProblemData {
  const { crewSize, largestCrew, spare } = data;
  const room = largestCrew - crewSize;
  const surplus = spare.map((people) => Math.max(0, people - DAY_SHIFTS * room));
  if (room < 0 || surplus.every((people) => people === 0)) return data;
  // A night takes the surplus that cannot rest, and gives the next day the rest that its own night cannot replace.
  const leastCrews = surplus.map((people, day) =>
    Math.max(crewSize, crewSize + people - mostResting(data, day), (surplus[day + 1] ?? 0) - room),
  );
  return { ...data, isCrowded: true, surplus, leastCrews, seatsPerNight: crewSize + Math.min(room, maxOf(surplus)) };
}

/** Only those of the night before rest, and leave does not count as rest. */
export function mostResting(data: ProblemData, day: number): number {
  return day === 0 ? 0 : Math.min(data.largestCrew, countStaying(data, day - 1));
}

/** Those who are on leave neither on `day` nor on the next. */
export function countStaying({ staffCount, daysToLeave }: ProblemData, day: number): number {
  let count = 0;
  for (let cell = day * staffCount; cell < (day + 1) * staffCount; cell++) if (daysToLeave[cell] > 1) count++;
  return count;
}
