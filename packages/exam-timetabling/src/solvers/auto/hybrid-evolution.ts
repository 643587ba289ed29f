import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf, membersOf, type Timetable, UNPLACED } from "../state/timetable.js";
import { inheritSlots } from "../textbook/crossover.js";
import type { Attempt, TabuCol } from "./tabucol.js";

/** After so many generations, the best of the cycle before returns as a parent. */
const GENERATIONS_PER_CYCLE = 10;
/** Parents that disagree on less than this share of the exams have nothing more to teach each other. */
const CONVERGED = 0.02;

/**
 * HEAD (Moalic and Gondran, 2018): two parents give way to their two children, each improved by `steps` steps of tabu
 * search, until they converge. Returns the number of generations.
 */
export async function hybridEvolution(
  data: ProblemData,
  tabu: TabuCol,
  steps: number,
  search: Search<Solution>,
): Promise<number> {
  /** Aims at a slot fewer than the best timetable, so a child without a fault lowers the target for the next. */
  async function educate(breed: (slotCount: number) => Timetable): Promise<Attempt | undefined> {
    if (!(await search.next())) return undefined;
    const slotCount = bestSlotCount(search) - 1;
    const attempt = await tabu.improve(breed(slotCount), slotCount, steps);
    if (attempt.faults === 0) search.offer(candidateOf(data, attempt.timetable));
    return attempt;
  }

  const blank = (): Timetable => new Int32Array(data.examCount).fill(UNPLACED);
  const childOf = (first: Attempt, second: Attempt): Promise<Attempt | undefined> =>
    educate((slotCount) => inheritSlots(first.timetable, second.timetable, slotCount, search.random));
  let [firstParent, secondParent] = [await educate(blank), await educate(blank)];
  let elite: Attempt | undefined;
  let formerElite: Attempt | undefined;
  let generation = 0;
  while (firstParent && secondParent && disagreement(firstParent.timetable, secondParent.timetable) > CONVERGED) {
    [firstParent, secondParent] = [await childOf(firstParent, secondParent), await childOf(secondParent, firstParent)];
    for (const child of [firstParent, secondParent]) {
      if (child && (!elite || elite.faults === 0 || child.faults <= elite.faults)) elite = child;
    }
    if (++generation % GENERATIONS_PER_CYCLE === 0)
      [firstParent, formerElite, elite] = [formerElite ?? firstParent, elite, undefined];
  }
  return generation;
}

/** The share of the exams that `second` parts from the main body of their slot in `first`. */
function disagreement(first: Timetable, second: Timetable): number {
  const shared = new Int32Array(first.length);
  let agreed = 0;
  for (const members of membersOf(first)) {
    let most = 0;
    for (const exam of members) most = Math.max(most, ++shared[second[exam]]);
    for (const exam of members) shared[second[exam]] = 0;
    agreed += most;
  }
  return 1 - agreed / first.length;
}
