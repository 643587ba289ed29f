import { type Crossover, range } from "@opt/core";
import type { Solution } from "../../types.js";
import { juriesIn, type ProblemData, toSolution } from "../prepare.js";

const UNSEATED = -1;

/**
 * The child keeps half of the first parent's juries, and all its sizes. The second parent's juries, less those people,
 * take the other juries, the largest first; whoever does not fit gets a seat that is left.
 */
export function crossover(data: ProblemData): Crossover<Solution> {
  const juries = range(data.juryCount);
  return (firstParent, secondParent, random) => {
    const [ofFirstParent, ofSecondParent] = [juriesIn(firstParent), juriesIn(secondParent)];
    const isKept = juries.map(() => random.chance(0.5));
    const child = ofFirstParent.map((jury) => (isKept[jury] ? jury : UNSEATED));
    const unseated = range(child.length).filter((person) => child[person] === UNSEATED);
    const largestFirst = (juryOf: readonly number[]): number[] => {
      const sizes = juries.map(() => 0);
      for (const person of unseated) sizes[juryOf[person]]++;
      return juries.toSorted((first, second) => sizes[second] - sizes[first]);
    };
    const freeJuries = largestFirst(ofFirstParent);
    const newJury = new Map(largestFirst(ofSecondParent).map((jury, rank) => [jury, freeJuries[rank]]));

    for (const { first, count } of [data.theses, data.teachers]) {
      const people = random.shuffle(unseated.filter((person) => person >= first && person < first + count));
      const freeSeats = juries.map(() => 0);
      for (const person of people) freeSeats[ofFirstParent[person]]++;
      const leftOver: number[] = [];
      for (const person of people) {
        child[person] = newJury.get(ofSecondParent[person]) as number;
        if (freeSeats[child[person]] > 0) freeSeats[child[person]]--;
        else leftOver.push(person);
      }
      const seats = juries.flatMap((jury) => range(freeSeats[jury]).map(() => jury));
      for (const [place, person] of leftOver.entries()) child[person] = seats[place];
    }
    return toSolution(data, child);
  };
}
