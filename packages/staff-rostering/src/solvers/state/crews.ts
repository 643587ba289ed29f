import { NIGHT, OFF } from "../../shifts.js";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** Who works each night: `crewSize` seats for each day, one day after another. The solvers decide nothing else. */
export type Crews = Int32Array;

export function emptyCrews({ dayCount, crewSize }: ProblemData): Crews {
  return new Int32Array(dayCount * crewSize);
}

/** A view of one night's seats. Before the first day there are none. */
export function crewOf({ crewSize }: ProblemData, crews: Crews, day: number): Int32Array {
  return crews.subarray(Math.max(0, day) * crewSize, (day + 1) * crewSize);
}

/** The cell of the person in each seat. */
export function cellsOf({ staffCount, crewSize }: ProblemData, crews: Crews): Int32Array {
  return crews.map((person, seat) => Math.floor(seat / crewSize) * staffCount + person);
}

/** Those who are neither on leave on `day`, nor resting after the night before. */
export function fitForWork(data: ProblemData, crews: Crews, day: number): number[] {
  const { staffCount, daysToLeave } = data;
  const isFit = daysToLeave.slice(day * staffCount, (day + 1) * staffCount);
  for (const person of crewOf(data, crews, day - 1)) isFit[person] = 0;
  const people: number[] = [];
  for (let person = 0; person < staffCount; person++) if (isFit[person] > 0) people.push(person);
  return people;
}

/** For each day, how many rest after a night who would otherwise be there to work. */
export function countResting(data: ProblemData, crews: Crews): Int32Array {
  const resting = new Int32Array(data.dayCount);
  for (const cell of cellsOf(data, crews)) {
    if (data.daysToLeave[cell] > 1) resting[Math.floor(cell / data.staffCount) + 1]++;
  }
  return resting;
}

/** A roster's nights, without anyone beyond the minimum. */
export function toCrews(data: ProblemData, { shifts }: Solution): Crews {
  const { dayCount, crewSize } = data;
  const crews = emptyCrews(data);
  const seated = new Int32Array(dayCount);
  for (const [person, row] of shifts.entries()) {
    for (let day = 0; day < dayCount; day++) {
      if (row[day] === NIGHT && seated[day] < crewSize) crews[day * crewSize + seated[day]++] = person;
    }
  }
  return crews;
}

/** Fills the other three shifts around the nights. People take them in turn, so that the days off go round. */
export function toRoster(data: ProblemData, crews: Crews): Solution {
  const { staffCount, dayCount, crewSize, daysToLeave } = data;
  const shifts = Array.from({ length: staffCount }, () => new Array<number>(dayCount).fill(OFF));
  let person = 0;
  for (let day = 0; day < dayCount; day++) {
    for (const nightWorker of crewOf(data, crews, day)) shifts[nightWorker][day] = NIGHT;
    for (let asked = 0, seated = 0; asked < staffCount && seated < (NIGHT - 1) * crewSize; asked++) {
      const row = shifts[person];
      const isFit = daysToLeave[day * staffCount + person] > 0 && (day === 0 || row[day - 1] !== NIGHT);
      if (isFit && row[day] === OFF) row[day] = 1 + Math.floor(seated++ / crewSize);
      person = (person + 1) % staffCount;
    }
  }
  return { shifts };
}
