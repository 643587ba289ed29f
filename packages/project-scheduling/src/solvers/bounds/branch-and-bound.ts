import { exceeds, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE } from "../prepare.js";
import type { Schedule } from "../state/schedule.js";
import { Slots } from "../state/slots.js";

const NODES_PER_ITERATION = 16;

/** The arguments of `Schedule.insert`. */
type Insertion = readonly [task: number, offer: number, previous: number];

interface Outcome {
  /** The cheapest way found to place the tasks below the ceiling, and its cost; or no plan, and the ceiling. */
  readonly plan: readonly Insertion[] | undefined;
  readonly cost: number;
  /** Whether there is proved to be no cheaper way. */
  readonly isProved: boolean;
}

interface Limits {
  readonly deadline: number;
  /** Only plans that cost less are sought. */
  readonly upperBound: number;
  /** A cost that no plan is known to beat: the search stops there. */
  readonly lowerBound: number;
  readonly nodes: number;
}

/** Tries every team and slot for `tasks`, in a schedule where no task has a team, and leaves it as it was. */
export async function cheapestPlan(
  schedule: Schedule,
  tasks: readonly number[],
  limits: Limits,
  search: Search<Solution>,
): Promise<Outcome> {
  const { firstOffer, offerTeams, offerCosts } = schedule.data;
  const slots = new Slots(schedule);
  const path: Insertion[] = [];
  let plan: Insertion[] | undefined;
  let upperBound = limits.upperBound;
  let nodes = 0;
  let isCutShort = false;

  function lowestCost(task: number): number {
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++) {
      if (!exceeds(slots.shortest(task, offerTeams[offer]), limits.deadline)) return offerCosts[offer];
    }
    return Infinity;
  }

  function insertionsOf(task: number, costLimit: number, most: number): Insertion[] {
    const insertions: Insertion[] = [];
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1] && insertions.length < most; offer++) {
      if (offerCosts[offer] >= costLimit) break;
      const team = offerTeams[offer];
      let previous = NONE;
      do {
        const isInTime = !exceeds(slots.pathThrough(task, team, previous), limits.deadline);
        if (isInTime && !slots.closesCycle(task, team, previous)) insertions.push([task, offer, previous]);
        previous = schedule.following(team, previous);
      } while (previous !== NONE);
    }
    return insertions;
  }

  /** How often each task had no slot left. Branching on those first finds the conflicts early. */
  const failures = new Map<number, number>();

  async function branch(waiting: readonly number[]): Promise<void> {
    if (++nodes % NODES_PER_ITERATION === 0 && (nodes > limits.nodes || !(await search.next()))) isCutShort = true;
    const lowest = waiting.map(lowestCost);
    const bound = lowest.reduce((total, cost) => total + cost, schedule.paid);
    if (!exceeds(upperBound, bound)) {
      const blamed = waiting.filter((task, index) => lowest[index] > rootCosts[tasks.indexOf(task)]);
      for (const task of [...blamed, ...path.slice(-1).map(([last]) => last)])
        failures.set(task, (failures.get(task) ?? 0) + 1);
      return;
    }
    if (waiting.length === 0) {
      [plan, upperBound] = [[...path], bound];
      return;
    }
    let [fewest, lowestScore, others]: [Insertion[], number, number] = [[], Infinity, 0];
    for (const [index, task] of waiting.entries()) {
      const weight = 1 + (failures.get(task) ?? 0);
      const insertions = insertionsOf(task, upperBound - bound + lowest[index], lowestScore * weight + 1);
      const score = insertions.length / weight;
      if (score < lowestScore) [fewest, lowestScore, others] = [insertions, score, bound - lowest[index]];
    }
    const mark = schedule.mark();
    for (const insertion of fewest) {
      if (
        isCutShort ||
        (plan && !exceeds(upperBound, limits.lowerBound)) ||
        !exceeds(upperBound, others + offerCosts[insertion[1]])
      )
        return;
      schedule.insert(...insertion);
      path.push(insertion);
      await branch(waiting.filter((task) => task !== insertion[0]));
      path.pop();
      schedule.undoTo(mark);
    }
  }

  const rootCosts = tasks.map(lowestCost);
  await branch(tasks);
  return { plan, cost: upperBound, isProved: !isCutShort };
}
