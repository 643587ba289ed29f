import type { RowsLayout } from "./layout.js";
import { hasNoWords, isMostlyWithin, isWholeList, type Line } from "./lines.js";
import { inAnswersOf, placesByLabel, precedingCounts, type Reading, theOnly, Unreadable } from "./reading.js";

export function findRows(lines: readonly Line[], layout: RowsLayout): Reading | undefined {
  const isRow = (line: Line): boolean => {
    const values = line.list[0] === line.list.length - 1 ? line.list.slice(1) : line.list;
    return isWholeList(line) && (line.list.length > 0 || line.isBracketed) && isMostlyWithin(values, layout.lastValue);
  };
  const lists = lines.filter(isRow);
  const bare = lists.filter(hasNoWords);
  // Beside a whole bare answer, a line such as "Reviewer 3: 12" is a detail of it.
  const worded = lists.filter((line) => !hasNoWords(line));
  const isSecondAnswer =
    worded.length === layout.rowCount &&
    worded.every(({ list }, row) => list.length === layout.lengthOf(row) && list.length > 1);
  const rows = new Set(bare.length === layout.rowCount && !isSecondAnswer ? bare : lists);
  const counts = precedingCounts(lines, (line) => rows.has(line));
  return theOnly(inAnswersOf(layout.rowCount, [...rows]).map((answer) => readRows(answer, counts, layout)));
}

function readRows(given: readonly Line[], counts: ReadonlyMap<Line, Line>, layout: RowsLayout): Reading {
  const { rowCount, lengthOf, lastValue, areIds } = layout;
  if (given.length !== rowCount) {
    const line = given[Math.min(rowCount, given.length - 1)].number;
    throw new Unreadable(line, `the answer has ${given.length} rows, expected ${rowCount}`);
  }
  const lines = [...given];
  for (const [line, place] of (placesByLabel(given, rowCount) ?? []).entries()) lines[place] = given[line];

  const differences: string[] = [];
  const ownCounts = given.flatMap((line) => counts.get(line) ?? []);
  const hasCountLines =
    layout.counts !== "none" && given.every((line) => counts.get(line)?.numbers[0] === line.list.length);
  const hasLengths = lines.every(({ list }, row) => list.length === lengthOf(row));
  const opensWithCounts =
    layout.counts !== "none" &&
    !hasCountLines &&
    lines.every(({ list, isBracketed }) => !isBracketed && list[0] === list.length - 1);
  if (opensWithCounts && hasLengths && lines.every((line) => hasNoWords(line) && line.index === undefined))
    throw new Unreadable(
      given[0].number,
      "there are two readings: each row's first number may count the others, or be one of them",
    );
  const dropsCounts = opensWithCounts && !hasLengths;
  if (layout.counts !== "none" && !hasCountLines && !dropsCounts) {
    const uneven = lines.find(({ list }, row) => list.length !== lengthOf(row));
    if (uneven && hasNoWords(uneven) && !uneven.isBracketed)
      throw new Unreadable(uneven.number, `a row has ${uneven.list.length} numbers, which fits no count`);
    differences.push("the rows lack their counts");
  }
  let rows = lines.map(({ list }) => (dropsCounts ? list.slice(1) : list));

  // One 0 may be a slip.
  const rowsWithZero = rows.filter((row) => row.includes(0)).length;
  if (areIds && rowsWithZero > 1 && !rows.some((row) => row.includes(lastValue))) {
    differences.push("the ids count from 0, and the judge counts from 1");
    rows = rows.map((row) => row.map((id) => id + 1));
  }
  const header = layout.counts === "all" ? counts.get(hasCountLines ? ownCounts[0] : given[0]) : undefined;
  if (layout.counts === "all" && !header) differences.push("the number of rows is missing");
  const counted = layout.counts === "none" ? rows : rows.map((row) => [row.length, ...row]);
  return {
    rows: layout.counts === "all" ? [[rowCount], ...counted] : counted,
    lines: [...(header ? [header] : []), ...(hasCountLines ? ownCounts : []), ...given],
    differences,
    strayCount: header?.numbers[0] === rowCount ? undefined : header,
  };
}
