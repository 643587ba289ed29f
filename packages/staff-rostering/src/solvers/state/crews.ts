import { DAY_SHIFTS, NIGHT, OFF } from "../../shifts.js";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/**
 * Who works each night: `seatsPerNight` seats for each day, one day after another, with a night's vacant seats last.
 * The solvers decide nothing else.
 */
export type Crews = Int32Array;

export const VACANT = -1;

export function emptyCrews({ dayCount, seatsPerNight }: ProblemData): Crews {
  return new Int32Array(dayCount * seatsPerNight).fill(VACANT);
}

/** A view of the seats that are taken on one night. Before the first day there are none. */
export function crewOf({ seatsPerNight }: ProblemData, crews: Crews, day: number): Int32Array {
  const start = Math.max(0, day) * seatsPerNight;
  let end = (day + 1) * seatsPerNight;
  while (end > start && crews[end - 1] === VACANT) end--;
  return crews.subarray(start, end);
}

export function setCrew({ seatsPerNight }: ProblemData, crews: Crews, day: number, crew: readonly number[]): void {
  crews.fill(VACANT, day * seatsPerNight, (day + 1) * seatsPerNight).set(crew, day * seatsPerNight);
}

/** The cells in which a night is worked. */
export function cellsOf({ staffCount, seatsPerNight, isCrowded }: ProblemData, crews: Crews): Int32Array {
  const cells = crews.map((person, seat) => Math.floor(seat / seatsPerNight) * staffCount + person);
  return isCrowded ? cells.filter((_, seat) => crews[seat] !== VACANT) : cells;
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

/** The least crew of a night that leaves the day shifts no more of the `fitCount` people than they take. */
export function neededCrew(data: ProblemData, day: number, fitCount: number): number {
  const { leastCrews, largestCrew, seatsPerNight } = data;
  return Math.min(fitCount, seatsPerNight, Math.max(leastCrews[day], fitCount - DAY_SHIFTS * largestCrew));
}

/** For each day, how many rest after a night who would otherwise be there to work. */
export function countResting(data: ProblemData, crews: Crews): Int32Array {
  const resting = new Int32Array(data.dayCount);
  for (const cell of cellsOf(data, crews)) {
    if (data.daysToLeave[cell] > 1) resting[Math.floor(cell / data.staffCount) + 1]++;
  }
  return resting;
}

/** A roster's nights, without anyone beyond the seats. */
export function toCrews(data: ProblemData, { shifts }: Solution): Crews {
  const { staffCount, dayCount, seatsPerNight, daysToLeave, isCrowded } = data;
  const crews = emptyCrews(data);
  const seated = new Int32Array(dayCount);
  for (const [person, row] of shifts.entries()) {
    for (let day = 0; day < dayCount; day++) {
      if (row[day] !== NIGHT) continue;
      const start = day * seatsPerNight;
      if (seated[day] < seatsPerNight) crews[start + seated[day]++] = person;
      else if (isCrowded && daysToLeave[day * staffCount + person] > 1) {
        // The next day may need this person's rest, so someone whose night is free goes instead.
        const place = crewOf(data, crews, day).findIndex((other) => daysToLeave[day * staffCount + other] === 1);
        if (place >= 0) crews[start + place] = person;
      }
    }
  }
  return crews;
}

/** Everyone else who is fit takes a day shift, as far as there is room. They do so in turn, so that days off go round. */
export function toRoster(data: ProblemData, crews: Crews): Solution {
  const { staffCount, dayCount, largestCrew, daysToLeave } = data;
  const shifts = Array.from({ length: staffCount }, () => new Array<number>(dayCount).fill(OFF));
  let person = 0;
  for (let day = 0; day < dayCount; day++) {
    for (const nightWorker of crewOf(data, crews, day)) shifts[nightWorker][day] = NIGHT;
    for (let asked = 0, seated = 0; asked < staffCount && seated < DAY_SHIFTS * largestCrew; asked++) {
      const row = shifts[person];
      const isFit = daysToLeave[day * staffCount + person] > 0 && (day === 0 || row[day - 1] !== NIGHT);
      if (isFit && row[day] === OFF) row[day] = 1 + ((day + seated++) % DAY_SHIFTS);
      person = (person + 1) % staffCount;
    }
  }
  return { shifts };
}
