import { exceeds, range, roundLimit, type Search, sumOf, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { Slots } from "../state/slots.js";
import { type TaskList, toTaskList } from "../state/task-list.js";
import { cheapestPlan } from "./branch-and-bound.js";
import { lowestCosts } from "./quick.js";

/** The most tasks, and nodes, of one exact search: more proves more, and wastes more where it fails. */
const [MOST_TASKS, MOST_NODES] = [80, 30_000];

/** Tasks whose cheapest plan is sought together, as if no other task needed a team. */
interface Group {
  readonly tasks: readonly number[];
  lowerBound: number;
  isTooHard?: boolean;
}

export function bestEnd(search: Search<Solution>): number {
  return search.best()?.objective[1] ?? Infinity;
}

export function isEndProved(search: Search<Solution>): boolean {
  return !exceeds(bestEnd(search), search.bound()[1]);
}

/** The latest end that is better than `end`. A decimal may pass a deadline by the tolerance, and must still be better. */
export function justBefore({ origin, timeGcd }: ProblemData, end: number): number {
  return timeGcd > 0 ? origin + roundLimit(end - origin, "up", timeGcd) - timeGcd : end - 2 * toleranceAt(end);
}

/** On a small project, asks for an earlier end until there is proved to be none. */
export async function proveEnd(data: ProblemData, search: Search<Solution>): Promise<void> {
  if (data.taskCount > MOST_TASKS) return;
  const schedule = new Schedule(data);
  while (!isEndProved(search) && (await search.withinTimeLimit())) {
    const end = bestEnd(search);
    const limits = { deadline: justBefore(data, end), upperBound: Infinity, lowerBound: Infinity, nodes: MOST_NODES };
    const { plan, isProved } = await cheapestPlan(schedule, range(data.taskCount), limits, search);
    if (!plan) return isProved ? search.proveBound([data.taskCount, end], "branch and bound") : undefined;
    for (const insertion of plan) schedule.insert(...insertion);
    if (!search.offer(schedule)) return;
    schedule.undoTo(0);
  }
}

/**
 * Bounds the cost at the proved end time by the sum of the cheapest plans of disjoint groups. Where the best schedule
 * pays more for a group than its plan does, either the other tasks fit around the plan, which is a better schedule, or
 * one does not, and its group joins. This is independence detection (Standley, 2010).
 */
export async function proveCost(data: ProblemData, search: Search<Solution>): Promise<void> {
  const deadline = bestEnd(search);
  const schedule = new Schedule(data);
  const groupOf = lowestCosts(data, deadline).map((lowerBound, task): Group => ({ tasks: [task], lowerBound }));
  do {
    const groups = [...new Set(groupOf)];
    search.proveBound(
      [data.taskCount, deadline, sumOf(groups.map(({ lowerBound }) => lowerBound))],
      "independence detection",
    );
    const best = toTaskList(data, search.best()?.solution as Solution);
    const paidFor = ({ tasks }: Group): number => sumOf(tasks.map((task) => data.offerCosts[best.offers[task]]));
    const open = groups.filter((group) => !group.isTooHard && exceeds(paidFor(group), group.lowerBound));
    if (open.length === 0) return;
    const group = search.random.pick(open);
    const limits = { deadline, upperBound: paidFor(group), lowerBound: group.lowerBound, nodes: MOST_NODES };
    const { plan, cost, isProved } = await cheapestPlan(schedule, group.tasks, limits, search);
    if (isProved) group.lowerBound = cost;
    else group.isTooHard = true;
    if (!plan) continue;

    for (const insertion of plan) schedule.insert(...insertion);
    const lateTask = fitOthers(schedule, best, deadline);
    if (lateTask === NONE) search.offer(schedule);
    else {
      const merged = {
        tasks: [...group.tasks, ...groupOf[lateTask].tasks],
        lowerBound: group.lowerBound + groupOf[lateTask].lowerBound,
      };
      if (merged.tasks.length > MOST_TASKS) group.isTooHard = true;
      else if (isProved) for (const task of merged.tasks) groupOf[task] = merged;
    }
    schedule.undoTo(0);
  } while (await search.next());
}

/** Gives the tasks without a team their teams and order in `list`. Returns the first that would be late, or `NONE`. */
function fitOthers(schedule: Schedule, { order, offers }: TaskList, deadline: number): number {
  const slots = new Slots(schedule);
  const lastFitted = new Int32Array(schedule.data.teamCount).fill(NONE);
  for (const task of order) {
    if (schedule.offers[task] !== NONE) continue;
    const team = schedule.data.offerTeams[offers[task]];
    if (exceeds(slots.shortest(task, team, lastFitted[team]), deadline)) return task;
    schedule.insert(task, offers[task], slots.found);
    lastFitted[team] = task;
  }
  return NONE;
}
