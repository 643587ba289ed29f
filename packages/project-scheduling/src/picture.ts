import { exceeds, maxOf, minOf, type Picture } from "@opt/core";
import type { Instance, Solution } from "./types.js";

/** The axis starts at 0 unless the schedule would take up less than this share of it, as it does at Unix times. */
const LEAST_SHARE = 0.1;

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
  const firstStart = minOf(
    bars.map((bar) => bar.start),
    end,
  );
  const origin = end - firstStart < LEAST_SHARE * end ? Math.floor(firstStart) : 0;
  return {
    kind: "timeline",
    title: `${bars.length} of ${durations.length} tasks, done by time ${Number(end.toPrecision(15))}`,
    rowTitle: "team",
    rows: teams.map((team) => `${team + 1}`),
    timeTitle: origin === 0 ? "time" : `time after ${origin}`,
    bars: bars.map((bar) => ({ ...bar, start: bar.start - origin, end: bar.end - origin })),
  };
}
