import { type Objective, sumOf } from "@opt/core";
import { maxLoadBound } from "@opt/core/graph";
import { SHIFTS_PER_DAY } from "../../shifts.js";
import { countStaying, mostResting, type ProblemData } from "../prepare.js";
import { countResting } from "../state/crews.js";
import { safestCrews } from "../state/safest-crews.js";

/** The nights, shared as evenly as leave allows: between two days of leave, a person can work every other night. */
export function bound(data: ProblemData): Objective {
  const { staffCount, daysToLeave } = data;
  const mostNights = new Int32Array(staffCount);
  for (let cell = 0; cell < daysToLeave.length; cell++) mostNights[cell % staffCount] += daysToLeave[cell] % 2;
  return [maxLoadBound(fewestNights(data), mostNights)];
}

/** Two nights in a row must use up the second day's surplus. What is lacking goes on the later, where it serves twice. */
function fewestNights({ crewSize, surplus, leastCrews }: ProblemData): number {
  const crews = leastCrews.slice();
  for (let day = 1; day < crews.length; day++) {
    crews[day] = Math.max(crews[day], crewSize + surplus[day] - crews[day - 1]);
  }
  return sumOf(crews);
}

/** Exact unless the days are crowded. */
export function whyInfeasible(data: ProblemData): string | undefined {
  return whyShort(data) ?? (data.isCrowded ? whyCrowded(data) : undefined);
}

function whyCrowded(data: ProblemData): string | undefined {
  const { dayCount, crewSize, largestCrew, spare, leastCrews } = data;
  const present = spare.map((people) => people + SHIFTS_PER_DAY * crewSize);
  const places = SHIFTS_PER_DAY * largestCrew;
  for (let day = 0; day < dayCount; day++) {
    const resting = mostResting(data, day);
    if (present[day] - resting <= places) continue;
    const rest = resting === 0 ? "none of them can rest" : `at most ${resting} of them can rest`;
    return `day ${day + 1} has too many staff: its shifts take ${places} people, with ${present[day]} not on leave, and ${rest} after a night`;
  }
  for (let day = 0; day < dayCount; day++) {
    const freeNights = day === 0 ? 0 : present[day - 1] - countStaying(data, day - 1);
    const resting = day === 0 ? 0 : Math.max(0, leastCrews[day - 1] - freeNights);
    const needed = (SHIFTS_PER_DAY - 1) * crewSize + leastCrews[day];
    if (needed + resting <= present[day]) continue;
    return (
      `day ${day + 1} is short of staff once the nights take all who have no other shift: its shifts need ${needed} ` +
      `people, with ${present[day]} not on leave` +
      (resting > 0 ? `, and at least ${resting} of them must rest after the night of day ${day}` : "")
    );
  }
  if (bound(data)[0] < Infinity) return undefined;
  return `the nights must take all who have no other shift, and ${fewestNights(data)} nights are more than the staff can work`;
}

/** Exact: when it finds no reason, `safestCrews` leaves no day short. */
function whyShort(data: ProblemData): string | undefined {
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
