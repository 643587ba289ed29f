import { type Criterion, maxOf, sumOf } from "@opt/core";
import { familySuffix } from "./corpus.js";
import { formatGap, gapPercent, provedGapPercent } from "./gap.js";
import type { Measurement } from "./measure.js";

const WIDTHS = [-37, -13, 17, 17, 8, 10, -10, 6, 5];
const TITLES = ["instance", "method", "objective", "best", "gap %", "bound", "status", "s", "MB"];

export const short = (values: readonly number[] = []): string =>
  values.map((value) => Number(value.toFixed(2))).join(",") || "-";
const line = (cells: readonly string[]): string =>
  cells
    .map((cell, column) => (WIDTHS[column] < 0 ? cell.padEnd(-WIDTHS[column]) : cell.padStart(WIDTHS[column] ?? 0)))
    .join(" ")
    .trimEnd();

const runnerOf = ({ method, build }: Measurement): string => (build ? `${method}@${build}` : method);

export const HEADER: string = line(TITLES);

function gapOf(criteria: readonly Criterion[], { objective, row }: Measurement): number | undefined {
  return objective && row.best && gapPercent(criteria, objective, row.best);
}

/** What falls short of the CLI's promises, or of what the corpus knows. */
function remarks(criteria: readonly Criterion[], measurement: Measurement): string[] {
  const { row, method, objective, bound, time, seconds, note } = measurement;
  const isAuto = method === "auto";
  const isLoose = row.bound !== undefined && (bound === undefined || gapPercent(criteria, [bound], [row.bound]) < 0);
  return [
    seconds > 1.1 * time + 0.3 && "LATE",
    isAuto && isLoose && `bound looser than ${row.bound}`,
    bound !== undefined && row.best && gapPercent(criteria, [bound], [row.best[0]]) > 0 && "BOUND PASSES THE BEST",
    isAuto && objective && row.publicBest && gapPercent(criteria, objective, row.publicBest) > 0 && "worse than public",
    note,
  ].filter((remark) => typeof remark === "string");
}

export function describeRun(criteria: readonly Criterion[], measurement: Measurement): string {
  const { row, objective, bound, status, seconds, megabytes } = measurement;
  const gap = gapOf(criteria, measurement);
  return line([
    row.name,
    runnerOf(measurement),
    short(objective),
    short(row.best),
    gap === undefined ? "-" : formatGap(gap),
    short(bound === undefined ? [] : [bound]),
    status,
    seconds.toFixed(2),
    megabytes ? megabytes.toFixed(0) : "-",
    remarks(criteria, measurement).join("; "),
  ]);
}

/** One line for each method; the course's rows, the literature's and the shapes are summed up apart. */
export function summarise(criteria: readonly Criterion[], measurements: readonly Measurement[]): string[] {
  const groupOf = (run: Measurement): string => `${runnerOf(run)} at ${run.time} s${familySuffix(run.row)}`;
  return [...new Set(measurements.map(groupOf))].map((group) => {
    const runs = measurements.filter((measurement) => groupOf(measurement) === group);
    const gaps = runs.flatMap((run) => gapOf(criteria, run) ?? []);
    const figures = [
      `${runs.filter(({ objective }) => objective).length} of ${runs.length} feasible`,
      `${runs.filter(({ status }) => status === "optimal").length} optimal`,
      ...(runs.some(({ bound }) => bound !== undefined)
        ? [`mean proved gap ${(sumOf(runs.map(provedGapPercent)) / runs.length).toFixed(1)}%`]
        : []),
      ...(gaps.length > 0
        ? [`mean gap ${formatGap(sumOf(gaps) / gaps.length)}%`, `worst ${formatGap(maxOf(gaps))}%`]
        : []),
      `at most ${maxOf(runs.map(({ seconds }) => seconds)).toFixed(2)} s`,
    ];
    return `  ${group}: ${figures.join(", ")}`;
  });
}
