import type { Crossover } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { crewOf, fitForWork, setCrew, toCrews, toRoster } from "../state/crews.js";

/** The first parent's nights up to a random day, and the second parent's from there on. Whoever must rest at the cut is replaced. */
export function crossover(data: ProblemData): Crossover<Solution> {
  const { dayCount, seatsPerNight } = data;
  return (firstParent, secondParent, random) => {
    const cut = random.below(dayCount);
    const crews = toCrews(data, secondParent);
    crews.set(toCrews(data, firstParent).subarray(0, cut * seatsPerNight));
    // A stand-in may have the next night too, so the repair goes on until a day needs none.
    for (let day = cut; day < dayCount; day++) {
      const crew = crewOf(data, crews, day);
      const fit = new Set(fitForWork(data, crews, day));
      const kept = crew.filter((person) => fit.delete(person));
      if (kept.length === crew.length) break;
      setCrew(data, crews, day, [...kept, ...random.shuffle([...fit])].slice(0, crew.length));
    }
    return toRoster(data, crews);
  };
}
