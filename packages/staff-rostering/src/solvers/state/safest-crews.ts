import type { ProblemData } from "../prepare.js";
import { type Crews, emptyCrews, fitForWork, setCrew } from "./crews.js";

/**
 * The nights that leave the fewest people resting on every day: if they leave a day short, so does every roster. No
 * day's `spare` may be negative.
 *
 * Each night goes to those whose days to leave come first in the order 1, 3, 5, …, 6, 4, 2. Why: let a roster seat Q
 * where this order prefers P, and let the two trade nights from there on, for as long as one of them works each night.
 * P then has every other night from today. With an odd count, that is the side that ends on P's free night, and
 * no later than Q's. With two even counts, Q gets the side that ends on Q's free night, no later than P's. Either way
 * nobody works on leave and no day loses a free night, so any roster can be traded into this one.
 */
export function safestCrews(data: ProblemData): Crews {
  const { staffCount, dayCount, crewSize, daysToLeave } = data;
  const crews = emptyCrews(data);
  const nights = new Int32Array(staffCount);
  for (let day = 0; day < dayCount; day++) {
    const rank = (person: number): number => {
      const days = daysToLeave[day * staffCount + person];
      return days % 2 === 1 ? days : 2 * dayCount + 1 - days;
    };
    const crew = fitForWork(data, crews, day)
      .sort((first, second) => rank(first) - rank(second) || nights[first] - nights[second])
      .slice(0, crewSize);
    setCrew(data, crews, day, crew);
    for (const person of crew) nights[person]++;
  }
  return crews;
}
