import type { Objective } from "@opt/core";
import { maxLoadBound } from "@opt/core/graph";
import { SHIFTS_PER_DAY } from "../../shifts.js";
import type { ProblemData } from "../prepare.js";
import { countResting } from "../state/crews.js";
import { safestCrews } from "../state/safest-crews.js";

/** The nights, shared as evenly as leave allows: between two days of leave, a person can work every other night. */
export function bound({ staffCount, dayCount, crewSize, daysToLeave }: ProblemData): Objective {
  const mostNights = new Int32Array(staffCount);
  for (let cell = 0; cell < daysToLeave.length; cell++) mostNights[cell % staffCount] += daysToLeave[cell] % 2;
  return [maxLoadBound(crewSize * dayCount, mostNights)];
}

/** Exact: when it finds no reason, `safestCrews` is a roster. */
export function whyInfeasible(data: ProblemData): string | undefined {
  const { crewSize, largestCrew, spare } = data;
  if (crewSize > largestCrew) return `a shift needs a staff of at least ${crewSize}, and takes at most ${largestCrew}`;
  const needed = SHIFTS_PER_DAY * crewSize;
  const shortOn = (day: number): string =>
    `day ${day + 1} is short of staff: its shifts need ${needed} people, with ${needed + spare[day]} not on leave`;

  const emptyDay = spare.findIndex((people) => people < 0);
  if (emptyDay >= 0) return shortOn(emptyDay);
  if (spare.every((people, day) => day === 0 || people >= crewSize)) return undefined;
  const resting = countResting(data, safestCrews(data));
  const tiredDay = resting.findIndex((people, day) => people > spare[day]);
  if (tiredDay < 0) return undefined;
  return `${shortOn(tiredDay)}, and at least ${resting[tiredDay]} of them must rest after the night of day ${tiredDay}`;
}
