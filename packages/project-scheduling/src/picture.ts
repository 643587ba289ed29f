import { exceeds, maxOf, type Picture } from "@opt/core";
import type { Instance, Solution } from "./types.js";

/** A Gantt chart with a row for each team at work. It tells apart the tasks that were not given to the lowest bidder. */
export function picture({ durations, offers }: Instance, { assignments }: Solution): Picture {
  const teams = [...new Set(assignments.map(({ team }) => team))].sort((first, second) => first - second);
  const rowOf = new Map(teams.map((team, row) => [team, row]));
  const teamOf = new Map(assignments.map(({ task, team }) => [task, team]));
  const [lowest, paid] = [durations.map(() => Infinity), durations.map(() => Infinity)];
  for (const { task, team, cost } of offers) {
    lowest[task] = Math.min(lowest[task], cost);
    if (teamOf.get(task) === team) paid[task] = Math.min(paid[task], cost);
  }
  const bars = assignments.map(({ task, team, start }) => ({
    row: rowOf.get(team) as number,
    start,
    end: start + durations[task],
    label: `${task + 1}`,
    group: exceeds(paid[task], lowest[task]) ? "at a higher cost" : "at its lowest cost",
  }));
  const end = maxOf(
    bars.map((bar) => bar.end),
    0,
  );
  return {
    kind: "timeline",
    title: `${bars.length} of ${durations.length} tasks, done by time ${Number(end.toPrecision(15))}`,
    rowTitle: "team",
    rows: teams.map((team) => `${team + 1}`),
    timeTitle: "time",
    bars,
  };
}
