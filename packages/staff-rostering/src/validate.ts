import { type Findings, maxOf } from "@opt/core";
import { NIGHT, OFF, SHIFT_NAMES } from "./shifts.js";
import type { Instance, Solution } from "./types.js";

export function findViolations(instance: Instance, solution: Solution): Findings {
  const unknown = [...knownShifts(solution)];
  if (unknown.length > 0) return { violations: unknown, objective: [] };
  return {
    violations: [
      ...offOnLeave(instance, solution),
      ...restAfterNights(solution),
      ...(instance.rest === "earned" ? restEarned(instance, solution) : []),
      ...shiftsStaffed(instance, solution),
    ],
    objective: [maxOf(solution.shifts.map((row) => row.filter((shift) => shift === NIGHT).length))],
  };
}

function* knownShifts({ shifts }: Solution): Generator<string> {
  for (const [person, row] of shifts.entries()) {
    const day = row.findIndex((shift) => shift < OFF || shift > NIGHT);
    if (day >= 0) yield `person ${person + 1} has shift ${row[day]} on day ${day + 1}: shifts go from 0 to 4`;
  }
}

function* offOnLeave({ staff }: Instance, { shifts }: Solution): Generator<string> {
  for (const [person, { leave }] of staff.entries()) {
    for (const day of new Set(leave)) {
      if (shifts[person][day] !== OFF) yield `person ${person + 1} works on day ${day + 1}, a day of their leave`;
    }
  }
}

function* restAfterNights({ shifts }: Solution): Generator<string> {
  for (const [person, row] of shifts.entries()) {
    for (let day = 1; day < row.length; day++) {
      if (row[day - 1] === NIGHT && row[day] !== OFF) {
        yield `person ${person + 1} works on day ${day + 1}, the day after a night`;
      }
    }
  }
}

function* restEarned({ staff }: Instance, { shifts }: Solution): Generator<string> {
  for (const [person, row] of shifts.entries()) {
    const leave = new Set(staff[person].leave);
    for (let day = 0; day < row.length; day++) {
      if (row[day] === OFF && row[day - 1] !== NIGHT && !leave.has(day)) {
        yield `person ${person + 1} is off on day ${day + 1}, which is neither leave nor the day after a night`;
      }
    }
  }
}

function* shiftsStaffed({ dayCount, minPerShift, maxPerShift }: Instance, { shifts }: Solution): Generator<string> {
  const headcounts = Array.from({ length: dayCount }, () => SHIFT_NAMES.map(() => 0));
  for (const row of shifts) for (let day = 0; day < dayCount; day++) headcounts[day][row[day]]++;
  for (let day = 0; day < dayCount; day++) {
    for (let shift = OFF + 1; shift <= NIGHT; shift++) {
      const people = headcounts[day][shift];
      const fact = `the ${SHIFT_NAMES[shift]} of day ${day + 1} has a staff of ${people}`;
      if (people < minPerShift) yield `${fact}, and needs at least ${minPerShift}`;
      if (people > maxPerShift) yield `${fact}, and takes at most ${maxPerShift}`;
    }
  }
}
