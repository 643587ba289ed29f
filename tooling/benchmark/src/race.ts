import { compareObjectives, sumOf } from "@opt/core";
import { formatGap, gapPercent } from "./gap.js";
import type { RowRuns } from "./row-runs.js";

/** A row is clearly worse when it is this many percent behind, and also behind each of the other build's seeds. */
const CLEAR_GAP = 0.5;

/** Ours against an earlier build, with one method and limit, by the medians of the rows that both have run. */
export interface Race {
  readonly build: string;
  readonly method: string;
  readonly time: number;
  readonly rows: number;
  readonly better: number;
  /** The clearly worse ones included. */
  readonly worse: number;
  readonly clearlyWorse: readonly string[];
  /** How much worse ours is, in percent, over the rows on which both have an answer. */
  readonly meanGap: number;
}

export function racesIn(rows: readonly RowRuns[]): Race[] {
  const heats = rows.flatMap(({ runs }) =>
    runs.flatMap(({ build, method, time, limits = [time] }) =>
      build ? limits.map((limit) => JSON.stringify([build, method, limit])) : [],
    ),
  );
  return Array.from(new Set(heats), (heat) => race(rows, ...(JSON.parse(heat) as [string, string, number]))).sort(
    (first, second) => first.time - second.time,
  );
}

function race(rows: readonly RowRuns[], build: string, method: string, time: number): Race {
  const results = rows.flatMap((runs) => {
    const [ours, theirs] = [runs.ours(time, method), runs.ours(time, method, build)];
    if (!ours || !theirs || !runs.wasAskedFor(time, build)) return [];
    const { objective } = ours;
    const gap = !objective
      ? theirs.objective
        ? Infinity
        : 0
      : theirs.objective
        ? gapPercent(runs.criteria, objective, theirs.objective)
        : -Infinity;
    const losesToAll = runs
      .standing(time, method, build)
      .every((run) => run.objective && objective && compareObjectives(runs.criteria, objective, run.objective) > 0);
    const isClear = gap === Infinity || (gap > CLEAR_GAP && losesToAll);
    return [{ name: `${runs.row.problem} ${runs.row.name}`, gap, isClear }];
  });
  const gaps = results.map(({ gap }) => gap).filter(Number.isFinite);
  return {
    build,
    method,
    time,
    rows: results.length,
    better: results.filter(({ gap }) => gap < 0).length,
    worse: results.filter(({ gap }) => gap > 0).length,
    clearlyWorse: results.filter(({ isClear }) => isClear).map(({ name }) => name),
    meanGap: sumOf(gaps) / (gaps.length || 1),
  };
}

export function describeRace({ build, method, time, rows, better, worse, clearlyWorse, meanGap }: Race): string {
  const names = clearlyWorse.length > 0 ? ` (${clearlyWorse.join(", ")})` : "";
  const counts = `${better} of ${rows} rows better, ${worse} worse, ${clearlyWorse.length} clearly worse${names}`;
  return `  ${method} at ${time} s against ${build}: ${counts}, mean gap ${formatGap(meanGap)}%`;
}
