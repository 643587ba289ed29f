import { maxOf, sumOf } from "@opt/core";
import { familyOf, isOneVehicle, type Row } from "./corpus.js";
import { gapPercent } from "./gap.js";
import type { RowRuns } from "./row-runs.js";

/** Rows of one kind, with the limit at which they are to meet their best known values. */
interface Target {
  readonly title: string;
  readonly time: number;
  holds(row: Row): boolean;
  /** The one criterion that the records are of, if it is not the first. */
  readonly criterion?: number;
}

const COURSE_SECONDS = 1;

const LITERATURE: readonly Target[] = [
  { title: "TSPLIB, one vehicle", time: 10, holds: isOneVehicle },
  { title: "PDTSP", time: 10, holds: ({ format }) => format.startsWith("pdtsp") },
  { title: "min-max mTSP", time: 2, holds: (row) => row.format.startsWith("tsplib") && !isOneVehicle(row) },
  // The last slot is the number of colours.
  { title: "DIMACS colouring", time: 30, holds: ({ format }) => format === "dimacs", criterion: 1 },
];

/** The gaps to the best known values, in percent, of a target's rows that were run at its limit. */
export interface TargetResult extends Pick<Target, "title" | "time"> {
  readonly rows: number;
  readonly mean: number;
  readonly worst: number;
}

/** Of ours, or of an earlier `build`. A target without runs is left out. */
export function targetResults(rows: readonly RowRuns[], build?: string): TargetResult[] {
  const course = Array.from(
    new Set(rows.map(({ row }) => row.problem)),
    (problem): Target => ({
      title: `${problem}, course rows`,
      time: COURSE_SECONDS,
      holds: (row) => row.problem === problem && familyOf(row) === "course",
    }),
  );
  return [...course, ...LITERATURE].flatMap(({ title, time, holds, criterion = 0 }) => {
    const gaps = rows.flatMap((runs) => {
      const { row, criteria } = runs;
      const run = runs.wasAskedFor(time, build) ? runs.ours(time, "auto", build) : undefined;
      if (!run || !row.best || !holds(row)) return [];
      return run.objective
        ? gapPercent(criteria.slice(criterion), run.objective.slice(criterion), row.best.slice(criterion))
        : Infinity;
    });
    return gaps.length > 0
      ? { title, time, rows: gaps.length, mean: sumOf(gaps) / gaps.length, worst: maxOf(gaps) }
      : [];
  });
}
