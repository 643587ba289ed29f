import type { Column, RecordsLayout } from "./layout.js";
import { hasNoWords, isLone, type Line } from "./lines.js";
import { precedingCounts, type Reading, theOnly, Unreadable } from "./reading.js";

/** What may stand before a number without naming it. */
const CONNECTIVE = /^(|to|in|into|on|at|by|id|no|position|pos|vào|tại)$/;

interface Block {
  readonly lines: Line[];
  readonly records: (readonly number[])[];
  readonly count: Line | undefined;
}

export function findRecords(lines: readonly Line[], layout: RecordsLayout): Reading | undefined {
  const { columns } = layout;
  const records = new Map(lines.map((line) => [line, recordOf(line, columns)]));
  const counts = precedingCounts(lines, (line) => records.get(line) !== undefined);
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of lines) {
    const record = records.get(line);
    if (!record || hasNoWords(line) !== hasNoWords(open?.lines[0] ?? line)) open = undefined;
    if (!record) continue;
    open ??= blocks[blocks.push({ lines: [], records: [], count: counts.get(line) }) - 1];
    open.lines.push(line);
    open.records.push(record);
  }
  const isKnown = (record: readonly number[]): boolean =>
    columns.every(({ lastId = Infinity }, column) => record[column] <= lastId);
  // A log of figures may have the same width. It comes first, and hardly names an item.
  const first = blocks.findIndex(
    (block) => block.count || 2 * block.records.filter(isKnown).length >= block.records.length,
  );
  const reading = theOnly(joinParts(blocks.slice(Math.max(0, first)), layout).map((block) => readBlock(block, layout)));
  return reading && checkOtherLines(lines, reading, layout);
}

/** The line's numbers in the columns' order, if it is a record: bare, or with words that name the item. */
function recordOf(line: Line, columns: readonly Column[]): readonly number[] | undefined {
  if (line.numbers.length !== columns.length) return undefined;
  const record = hasNoWords(line) ? line.numbers : byNames(line, columns);
  return columns.every(({ lastId }, column) => lastId === undefined || Number.isInteger(record?.[column]))
    ? record
    : undefined;
}

/** The numbers that no word names take the other columns in order. A word that is no column's makes it another kind of line. */
function byNames({ numbers, names }: Line, columns: readonly Column[]): number[] | undefined {
  const named = names.map((name) => columns.findIndex((column) => column.names.includes(name)));
  const isUnderstood = (column: number, place: number): boolean =>
    column < 0 ? CONNECTIVE.test(names[place]) : named.indexOf(column) === place;
  if (!named.includes(0) || !named.every(isUnderstood)) return undefined;
  const unnamed = numbers.filter((_, place) => named[place] < 0);
  return columns.map((_, column) =>
    named.includes(column) ? numbers[named.indexOf(column)] : (unnamed.shift() as number),
  );
}

/** Headings may part one answer. A new count, or the same first item again, begins another. */
function joinParts(blocks: readonly Block[], { keyLength = 1 }: RecordsLayout): Block[] {
  const keyOf = (record: readonly number[]): string => record.slice(0, keyLength).join();
  const answers: Block[] = [];
  let items = new Set<string>();
  for (const block of blocks) {
    const last = answers.at(-1);
    if (last && !block.count && !items.has(keyOf(block.records[0]))) {
      for (const line of block.lines) last.lines.push(line);
      for (const record of block.records) last.records.push(record);
    } else {
      answers.push(block);
      items = new Set();
    }
    if (blocks.length > 1) for (const record of block.records) items.add(keyOf(record));
  }
  return answers;
}

function readBlock({ lines, records, count }: Block, { columns, isCounted }: RecordsLayout): Reading {
  const isFromZero = countsFromZero(records, columns);
  const shifts = columns.map(({ lastId }) => Number(isFromZero && lastId !== undefined));
  const shifted = columns.filter((_, column) => shifts[column] === 1).map(({ names }) => names[0]);
  const differences =
    shifted.length > 0 ? [`these count from 0, and the judge counts from 1: ${shifted.join(", ")}`] : [];
  const isRightCount = count?.numbers[0] === records.length;
  if (isCounted && !isRightCount) differences.push("the count is missing before the lines");
  if (!isCounted && isRightCount) differences.push("a count stands before the lines, and the judge expects none");
  const rows = records.map((record) => record.map((value, column) => value + shifts[column]));
  return {
    rows: isCounted ? [[rows.length], ...rows] : rows,
    lines: count && (isCounted || isRightCount) ? [count, ...lines] : lines,
    differences,
    strayCount: isCounted && !isRightCount ? count : undefined,
  };
}

/** The ids count from 0 if an item is 0, no id is its kind's last, and that is no single slip: another id is 0 too, or the items run from 0 in order. */
function countsFromZero(records: Block["records"], columns: readonly Column[]): boolean {
  const holds = (column: number, id: number | undefined): boolean => records.some((record) => record[column] === id);
  const ids = columns.flatMap(({ lastId }, column) => (lastId === undefined ? [] : [column]));
  if (!holds(0, 0) || ids.some((column) => holds(column, columns[column].lastId))) return false;
  const runsInOrder =
    records.length > 1 && records.length === columns[0].lastId && records.every(([item], place) => item === place);
  return runsInOrder || ids.slice(1).some((column) => holds(column, 0));
}

/** A line of another width may be a broken record. It is a line of figures only outside an answer that is known to be whole. */
function checkOtherLines(lines: readonly Line[], reading: Reading, { columns, isCounted }: RecordsLayout): Reading {
  const own = new Set(reading.lines);
  const [first, last] = [reading.lines[0].number, reading.lines[reading.lines.length - 1].number];
  const [{ lastId = Infinity }] = columns;
  const isWhole = isCounted ? isLone(reading.lines[0]) && !reading.strayCount : reading.rows.length === lastId;
  const isColumn = (word: string): boolean => columns.some(({ names }) => names.includes(word));
  const mayBeRecord = (line: Line): boolean => {
    const { numbers, words, number } = line;
    // "Order 3 is not served" is none, and neither is the heading "Vehicle 2".
    const hasRecordWords = words.every(isColumn) && (numbers.length > 1 || columns[0].names.includes(words[0]));
    if (own.has(line) || numbers.length === 0 || !(hasNoWords(line) || hasRecordWords)) return false;
    if (number > first && number < last) return true;
    return (
      !isWhole &&
      numbers.every(Number.isInteger) &&
      (!hasNoWords(line) ||
        line.isBracketed ||
        numbers[0] <= lastId ||
        (numbers.length > 1 && Math.abs(numbers.length - columns.length) === 1))
    );
  };
  const others = lines.filter(mayBeRecord);
  const broken = others.find((line) => !isLone(line) || (line.number > first && line.number < last));
  if (broken) {
    const expected = `${columns.length}: ${columns.map(({ names }) => names[0]).join(", ")}`;
    throw new Unreadable(
      broken.number,
      `the numbers on this line of the answer are ${broken.numbers.length}, expected ${expected}`,
    );
  }
  // A total may stand before the answer or after it. A second number that is left over is no total.
  const strays = [...(reading.strayCount ? [reading.strayCount] : []), ...others];
  const differing = strays.find(({ numbers }) => numbers[0] !== strays[0].numbers[0]);
  if (differing)
    throw new Unreadable(
      differing.number,
      `${differing.numbers[0]} may be a line of the answer that has lost its other numbers`,
    );
  return { ...reading, strayCount: strays[0] };
}
