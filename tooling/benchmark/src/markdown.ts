import { readFileSync } from "node:fs";
import { sumOf } from "@opt/core";
import { familyOf, familySuffix } from "./corpus.js";
import { formatGap, gapPercent, provedGapPercent } from "./gap.js";
import type { Measurement } from "./measure.js";
import { describeProblem } from "./opt.js";
import { isPeer, keptWarmStart } from "./peers.js";
import { racesIn } from "./race.js";
import { RowRuns } from "./row-runs.js";
import { short } from "./table.js";
import { targetResults } from "./targets.js";

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];
const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
/** Nothing, if it has no rows. */
const table = (titles: readonly string[], rows: readonly string[][]): string =>
  rows.length === 0
    ? ""
    : [line(titles), line(titles.map((_, column) => (column === 0 ? "---" : "---:"))), ...rows.map(line)].join("\n");
const gapCell = (gap: number): string =>
  gap === Infinity ? "**no answer**" : gap > 0 ? `**${formatGap(gap)}**` : formatGap(gap);
const timesOf = (rows: readonly RowRuns[]): number[] =>
  distinct(rows.flatMap(({ runs }) => runs.filter(({ method }) => method === "auto").map(({ time }) => time))).sort(
    (a, b) => a - b,
  );
const peersOf = (rows: readonly RowRuns[]): string[] =>
  distinct(rows.flatMap(({ runs }) => runs.map(({ method }) => method))).filter(isPeer);

function problemTable(rows: readonly RowRuns[]): string {
  const [times, peers] = [timesOf(rows), peersOf(rows)];
  const hasPublic = rows.some(({ row }) => row.publicBest);
  const ours = (run?: Measurement): string =>
    run ? short(run.objective) + (run.status === "optimal" ? "\\*" : "") : "";
  const theirs = (run?: Measurement): string => (run ? short(run.objective) + (keptWarmStart(run) ? "°" : "") : "");
  const body = rows.map((runs) => {
    const { row, criteria } = runs;
    const last = times.map((time) => runs.ours(time)).findLast(Boolean);
    const gap = last?.objective ? gapPercent(criteria, last.objective, row.best ?? []) : Infinity;
    return [
      row.name,
      ...times.map((time) => ours(runs.ours(time))),
      ...peers.map((peer) => theirs(runs.peer(peer))),
      ...(hasPublic ? [row.publicBest ? short(row.publicBest) : ""] : []),
      short(row.best),
      last && row.best ? gapCell(gap) : "-",
      last?.objective && last.bound !== undefined ? provedGapPercent(last).toFixed(1) : "-",
    ];
  });
  return table(
    [
      "instance",
      ...times.map((time) => `${time} s`),
      ...peers,
      ...(hasPublic ? ["public"] : []),
      "best",
      "gap %",
      "proved gap %",
    ],
    body,
  );
}

/** A figure for each limit, over the rows that were run at it. One for only the proved rows would flatter us. */
function figures(
  rows: readonly RowRuns[],
  times: readonly number[],
  figure: (counted: readonly RowRuns[], time: number) => string,
): string[] {
  return times.map((time) => {
    const answered = rows.filter((runs) => runs.ours(time));
    const counted = answered.length === rows.length ? rows : answered.filter((runs) => runs.wasAskedFor(time));
    return counted.length > 0 ? figure(counted, time) : "";
  });
}

/** How often ours is at least as good as each peer, and as the published values. */
function scoreTable(rows: readonly RowRuns[]): string {
  const times = timesOf(rows);
  const score = (
    title: string,
    contests: (runs: RowRuns) => boolean,
    rivalOf: (runs: RowRuns) => number[] | undefined,
  ): string[][] => {
    const contested = rows.filter(contests);
    const held = (counted: readonly RowRuns[], time: number): string =>
      `${counted.filter((runs) => runs.gapTo(rivalOf(runs), time) <= 0).length} of ${counted.length}`;
    return contested.length > 0 ? [[title, ...figures(contested, times, held)]] : [];
  };
  const peerScores = (peer: string): string[][] => {
    const improved = (runs: RowRuns): boolean =>
      runs.peerRuns(peer).some((run) => run.objective && !keptWarmStart(run));
    const answerOf = (runs: RowRuns): number[] | undefined => runs.peer(peer)?.objective;
    return [
      ...score(`${peer}, where it improved its warm start`, improved, answerOf),
      ...score(`${peer}, where it never did`, (runs) => runs.peerRuns(peer).length > 0 && !improved(runs), answerOf),
    ];
  };
  const bestScore = (title: string, family: string): string[][] =>
    score(
      title,
      ({ row }) => familyOf(row) === family && row.best !== undefined,
      ({ row }) => row.best,
    );
  return table(
    ["rows where ours is at least as good as", ...times.map((time) => `at ${time} s`)],
    [
      ...peersOf(rows).flatMap(peerScores),
      ...score(
        "the best public answer",
        ({ row }) => row.publicBest !== undefined,
        ({ row }) => row.publicBest,
      ),
      ...bestScore("the corpus's best, outside the literature", "course"),
      ...bestScore("the literature's record", "literature"),
      ...bestScore("a shape's planted solution", "shapes"),
    ],
  );
}

/** By problem, with the literature's rows and the shapes apart. */
function groupsOf(rows: readonly RowRuns[]): [string, RowRuns[]][] {
  const groupOf = ({ row }: RowRuns): string => row.problem + familySuffix(row);
  return distinct(rows.map(groupOf)).map((group) => [group, rows.filter((runs) => groupOf(runs) === group)]);
}

/** Each problem's mean gap to the corpus's best. */
function gapTable(allRows: readonly RowRuns[]): string {
  const rows = allRows.filter(({ row }) => row.best);
  const times = timesOf(rows);
  const body = groupsOf(rows).map(([group, members]) => {
    const meanGap = (counted: readonly RowRuns[], time: number): string =>
      gapCell(sumOf(counted.map((runs) => runs.gapTo(runs.row.best, time))) / counted.length) +
      (counted.length < members.length ? ` (on ${counted.length})` : "");
    return [group, String(members.length), ...figures(members, times, meanGap)];
  });
  return table(["mean gap to the corpus's best, %", "rows", ...times.map((time) => `at ${time} s`)], body);
}

/** Each problem's share of proved optima, and its mean gap to its own bounds. */
function proofTable(rows: readonly RowRuns[]): string {
  const times = timesOf(rows);
  const body = groupsOf(rows).map(([group, members]) => {
    const proofs = (counted: readonly RowRuns[], time: number): string => {
      const runs = counted.flatMap((row) => row.ours(time) ?? []);
      const proved = runs.filter(({ status }) => status === "optimal").length;
      return `${proved} of ${runs.length}, ${(sumOf(runs.map(provedGapPercent)) / runs.length).toFixed(1)}%`;
    };
    return [group, ...figures(members, times, proofs)];
  });
  return table(["proved optimal, and the mean proved gap", ...times.map((time) => `at ${time} s`)], body);
}

/** Each family at the limit of its target. An earlier build's mean is only given if it is of as many rows. */
function targetTable(rows: readonly RowRuns[]): string {
  const builds = distinct(rows.flatMap(({ runs }) => runs.flatMap(({ build }) => build ?? [])));
  const earlier = builds.map((build) => targetResults(rows, build));
  const body = targetResults(rows).map(({ title, time, rows: count, mean, worst }) => [
    title,
    `${time} s`,
    String(count),
    gapCell(mean),
    gapCell(worst),
    ...earlier.map((results) => {
      const same = results.find((result) => result.title === title && result.rows === count);
      return same ? gapCell(same.mean) : "";
    }),
  ]);
  const titles = ["gap to the best known, %", "limit", "rows", "mean", "worst"];
  return table([...titles, ...builds.map((build) => `mean of ${build}`)], body);
}

function raceTable(rows: readonly RowRuns[]): string {
  const body = racesIn(rows).map(({ build, method, time, rows: count, better, worse, clearlyWorse, meanGap }) => [
    `${build}, ${method} at ${time} s`,
    ...[count, better, worse].map(String),
    clearlyWorse.length > 0 ? `${clearlyWorse.length}: ${clearlyWorse.join(", ")}` : "0",
    gapCell(meanGap),
  ]);
  return table(["ours against", "rows", "better", "worse", "clearly worse", "mean gap %"], body);
}

/** The tables of docs/benchmarks.md, from the runs that `--save` wrote. */
export async function toMarkdown(path: string): Promise<string> {
  const measurements: Measurement[] = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((text) => JSON.parse(text));
  const sections: { title: string; rows: RowRuns[] }[] = [];
  for (const name of distinct(measurements.map(({ row }) => row.problem)).sort()) {
    const criteria = (await describeProblem(name))?.criteria ?? [];
    const own = measurements.filter(({ row }) => row.problem === name);
    sections.push({
      title: `### ${name}\n\n${criteria.map((criterion) => `${criterion.name} (${criterion.sense})`).join(", then ")}`,
      rows: RowRuns.group(criteria, own),
    });
  }
  const allRows = sections.flatMap(({ rows }) => rows);
  return [
    scoreTable(allRows),
    targetTable(allRows),
    raceTable(allRows),
    gapTable(allRows),
    proofTable(allRows),
    ...sections.flatMap(({ title, rows }) => [title, problemTable(rows)]),
  ]
    .filter(Boolean)
    .join("\n\n");
}
