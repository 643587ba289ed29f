import type { AnswerLayout } from "./layout.js";
import { hasNoWords, isLone, isWholeList, type Line } from "./lines.js";
import { type Reading, theOnly, Unreadable } from "./reading.js";
import { findRecords } from "./records.js";
import { findRoutes } from "./routes.js";
import { findRows } from "./rows.js";
import { findSteps } from "./steps.js";
import { findTour } from "./tour.js";

/**
 * The answer among a program's lines. It is chosen by its shape alone and never by whether it is valid, so that no
 * invalid answer is repaired. `isJudgeFormat` says whether the problem's own reader takes some rows.
 */
export function findAnswer(
  lines: readonly Line[],
  layout: AnswerLayout | undefined,
  isJudgeFormat: (rows: Reading["rows"]) => boolean,
): Reading | undefined {
  let refusal: Unreadable | undefined;
  try {
    const reading = layout && findByLayout(lines, layout);
    if (reading && !reading.strayCount) return reading;
    return findVerbatim(lines, layout, isJudgeFormat) ?? reading;
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    refusal = error;
  }
  const reading = findVerbatim(lines, layout, isJudgeFormat);
  if (reading) return reading;
  throw refusal;
}

function findByLayout(lines: readonly Line[], layout: AnswerLayout): Reading | undefined {
  switch (layout.kind) {
    case "tour":
      return findTour(lines, layout);
    case "routes":
      return findRoutes(lines, layout);
    case "records":
      return findRecords(lines, layout);
    case "rows":
      return findRows(lines, layout);
    case "steps":
      return findSteps(lines, layout);
  }
}

/** The judge's own numbers between lines of text, however they are wrapped. This is all that a problem without a layout gets. */
function findVerbatim(
  lines: readonly Line[],
  layout: AnswerLayout | undefined,
  isJudgeFormat: (rows: Reading["rows"]) => boolean,
): Reading | undefined {
  const runs: Line[][] = [];
  for (const [place, line] of lines.entries()) {
    if (!hasNoWords(line)) continue;
    if (place === 0 || !hasNoWords(lines[place - 1])) runs.push([]);
    runs[runs.length - 1].push(line);
  }
  const hasCount =
    layout?.kind === "tour" || layout?.kind === "routes" || (layout?.kind === "records" && layout.isCounted);
  const readings = runs
    .filter((run) => !hasCount || isLone(run[0]))
    // A log may have thousands of single figures. Of those only 0 can be an answer, the empty one.
    .filter(([first, second]) => second || !isLone(first) || (hasCount && first.numbers[0] === 0))
    .map((run): Reading => ({ rows: run.map(({ numbers }) => numbers), lines: run, differences: [] }))
    .filter(({ rows }) => isJudgeFormat(rows));
  const reading = theOnly(readings);
  const own = new Set(reading?.lines);
  const mayBelong = (line: Line): boolean =>
    line.numbers.length > 1 && (hasNoWords(line) || line.index !== undefined || isWholeList(line));
  return lines.some((line) => !own.has(line) && mayBelong(line)) ? undefined : reading;
}
