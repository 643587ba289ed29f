import { type Arithmetic, type Arithmetics, type Findings, maxOf, repeatedIds, unknownIds } from "@opt/core";
import type { Instance, Solution } from "./types.js";

type Assignment = Solution["assignments"][number];
/** Each task's assignment, if it has one. */
type ByTask = readonly (Assignment | undefined)[];

export function findViolations(instance: Instance, { assignments }: Solution, { time, cost }: Arithmetics): Findings {
  const { durations, availableFrom } = instance;
  const tasks = assignments.map(({ task }) => task);
  const misnamed = [
    ...unknownIds("task", tasks, durations.length),
    ...unknownIds(
      "team",
      assignments.map(({ team }) => team),
      availableFrom.length,
    ),
    ...repeatedIds("task", tasks, "scheduled"),
  ];
  if (misnamed.length > 0) return { violations: misnamed, objective: [] };

  const byTask = new Array<Assignment | undefined>(durations.length).fill(undefined);
  for (const assignment of assignments) byTask[assignment.task] = assignment;
  const { costs, isStaffed } = readOffers(instance, byTask);
  const unoffered = assignments.filter(({ task }) => costs[task] === Infinity);
  const end = maxOf(
    assignments.map(({ task, start }) => time.sum([start, durations[task]])),
    0,
  );
  return {
    violations: [
      ...unoffered.map(({ task, team }) => `team ${team + 1} has no offer for task ${task + 1}`),
      ...teamsAvailable(instance, assignments, time),
      ...oneTaskAtATime(instance, assignments, time),
      ...predecessorsFirst(instance, byTask, isStaffed, time),
      ...noCycle(instance, byTask),
    ],
    objective: unoffered.length > 0 ? [] : [tasks.length, end, cost.sum(tasks.map((task) => costs[task]))],
  };
}

/** What each task costs with the team that it was given, and whether any team offers to do it. */
function readOffers({ durations, offers }: Instance, byTask: ByTask): { costs: number[]; isStaffed: boolean[] } {
  const costs = durations.map(() => Infinity);
  const isStaffed = durations.map(() => false);
  for (let index = 0; index < offers.length; index++) {
    const { task, team, cost } = offers[index];
    isStaffed[task] = true;
    if (byTask[task]?.team === team) costs[task] = Math.min(costs[task], cost);
  }
  return { costs, isStaffed };
}

function teamsAvailable(
  { availableFrom }: Instance,
  assignments: readonly Assignment[],
  { exceeds }: Arithmetic,
): string[] {
  return assignments
    .filter(({ team, start }) => exceeds(availableFrom[team], start))
    .map(
      ({ task, team, start }) =>
        `task ${task + 1} starts at ${start}, before team ${team + 1} is free at ${availableFrom[team]}`,
    );
}

function oneTaskAtATime(
  { durations }: Instance,
  assignments: readonly Assignment[],
  { sum, exceeds }: Arithmetic,
): string[] {
  const endOf = ({ task, start }: Assignment): number => sum([start, durations[task]]);
  const violations: string[] = [];
  const lastToEnd = new Map<number, Assignment>();
  for (const next of assignments.toSorted((first, second) => first.start - second.start)) {
    const busy = lastToEnd.get(next.team);
    if (busy && exceeds(endOf(busy), next.start) && exceeds(endOf(next), busy.start)) {
      violations.push(
        `team ${next.team + 1} starts task ${next.task + 1} at ${next.start}, while it does task ${busy.task + 1} until ${endOf(busy)}`,
      );
    }
    if (!busy || endOf(next) > endOf(busy)) lastToEnd.set(next.team, next);
  }
  return violations;
}

function predecessorsFirst(
  instance: Instance,
  byTask: ByTask,
  isStaffed: readonly boolean[],
  { sum, exceeds }: Arithmetic,
): string[] {
  const violations = new Set<string>();
  for (const { before, after } of instance.precedences) {
    const [first, second] = [byTask[before], byTask[after]];
    if (!second) continue;
    if (first) {
      const end = sum([first.start, instance.durations[before]]);
      if (exceeds(end, second.start))
        violations.add(`task ${after + 1} starts at ${second.start}, before task ${before + 1} ends at ${end}`);
    } else if (isStaffed[before] || instance.unstaffed === "block") {
      violations.add(`task ${after + 1} waits for task ${before + 1}, which is not scheduled`);
    }
  }
  return [...violations];
}

/** The times alone would let through a cycle of tasks that take no time. */
function noCycle({ precedences }: Instance, byTask: ByTask): string[] {
  const waits = byTask.map(() => 0);
  const successors = byTask.map((): number[] => []);
  for (const { before, after } of precedences) {
    if (!byTask[before] || !byTask[after]) continue;
    waits[after]++;
    successors[before].push(after);
  }
  const free = [...waits.keys()].filter((task) => waits[task] === 0);
  for (const task of free) for (const after of successors[task]) if (--waits[after] === 0) free.push(after);
  return waits.flatMap((count, task) =>
    count > 0 ? [`task ${task + 1} is on a cycle of precedences, or after one`] : [],
  );
}
