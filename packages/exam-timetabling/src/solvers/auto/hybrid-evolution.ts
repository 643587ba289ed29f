import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { membersOf, type Timetable, UNPLACED } from "../state/timetable.js";
import { inheritSlots } from "../textbook/crossover.js";
import type { Resumable } from "./portfolio.js";
import type { Attempt, TabuCol } from "./repair/tabucol.js";

/** After so many generations, the best of the cycle before returns as a parent. */
const GENERATIONS_PER_CYCLE = 10;
/** Parents that disagree on less than this share of the exams have nothing more to teach each other. */
const CONVERGED = 0.02;
/** Tabu steps per exam for each child, at first. More make the parents converge later, on something better. */
export const FIRST_EFFORT = 4;
/** The effort grows by this factor whenever the parents have converged, up to a limit. */
const [EFFORT_GROWTH, MOST_EFFORT] = [1.5, 200];
/** Parents that converge sooner fell into a deep local optimum, which tabu search cannot leave. */
const PREMATURE_GENERATIONS = 15;
/** The escape then gets as many steps as so many children. More leave deeper optima, and keep the next pair waiting. */
const ESCAPE_EFFORT = 200;

/** What the children aim at. */
export interface Goal {
  /** The most slots that would improve on the best timetable. */
  slotCount(): number;
  /** Takes a timetable without a fault. */
  accept(timetable: Timetable): void;
  /** Another way to the goal, for when tabu search is trapped. */
  escape?(steps: number): Resumable;
}

/** One pair of parents after another, each with longer tabu searches. */
export async function* evolve(
  data: ProblemData,
  tabu: TabuCol,
  goal: Goal,
  search: Search<Solution>,
  firstEffort = FIRST_EFFORT,
): Resumable {
  let effort = firstEffort * (1 + (search.worker % 4));
  for (; goal.slotCount() > 0 && (await search.next()); effort *= EFFORT_GROWTH) {
    const steps = Math.min(effort, MOST_EFFORT) * data.examCount;
    const generations = yield* hybridEvolution(data, tabu, steps, goal, search);
    if (generations < PREMATURE_GENERATIONS && goal.escape) yield* goal.escape(ESCAPE_EFFORT * steps);
  }
}

/**
 * HEAD (Moalic and Gondran, 2018): two parents give way to their two children, each improved by `steps` steps of tabu
 * search, until they converge. Returns the number of generations.
 */
async function* hybridEvolution(
  data: ProblemData,
  tabu: TabuCol,
  steps: number,
  goal: Goal,
  search: Search<Solution>,
): Resumable<number> {
  /** A child without a fault lowers the target for the next. */
  async function educate(breed: (slotCount: number) => Timetable): Promise<Attempt | undefined> {
    if (!(await search.next())) return undefined;
    const slotCount = goal.slotCount();
    if (slotCount < 1) return undefined;
    const attempt = await tabu.improve(breed(slotCount), slotCount, steps);
    if (attempt.faults === 0) goal.accept(attempt.timetable);
    return attempt;
  }

  const blank = (): Timetable => new Int32Array(data.examCount).fill(UNPLACED);
  const childOf = (first: Attempt, second: Attempt): Promise<Attempt | undefined> =>
    educate((slotCount) => inheritSlots(first.timetable, second.timetable, slotCount, search.random));
  let [firstParent, secondParent] = [await educate(blank), await educate(blank)];
  yield 2 * steps;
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
    yield 2 * steps;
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
