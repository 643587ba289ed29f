import { isLone, type Line } from "./lines.js";

/** An answer as it was found in a text. */
export interface Reading {
  /** Its lines in the judge's format. */
  readonly rows: readonly (readonly (number | string)[])[];
  /** The lines that it was read from, counts included. */
  readonly lines: readonly Line[];
  /** How it differs from the judge's format. */
  readonly differences: readonly string[];
  /** A number that stands where the count should, and is not the count. Unless it is the objective, something is lost. */
  readonly strayCount?: Line;
}

/** The text has an answer, but no one sensible reading of it. */
export class Unreadable extends Error {
  constructor(
    readonly line: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** The one answer among `readings`, which may repeat it. */
export function theOnly(readings: readonly Reading[]): Reading | undefined {
  const [first] = readings;
  if (readings.length < 2) return first;
  const textOf = ({ rows }: Reading): string => rows.map(String).sort().join(";");
  const [text, startOf] = [textOf(first), ({ lines }: Reading): number => lines[0].number];
  const other = readings.find((reading) => textOf(reading) !== text);
  if (!other) return { ...first, lines: readings.flatMap(({ lines }) => lines) };
  const places = `one from line ${startOf(first)}, and one from line ${startOf(other)}`;
  throw new Unreadable(startOf(other), `the file holds two different answers, ${places}; keep one`);
}

/** For each line, the lone number that comes last before it, with only text in between. */
export function precedingCounts(lines: readonly Line[], isData: (line: Line) => boolean): Map<Line, Line> {
  const counts = new Map<Line, Line>();
  let last: Line | undefined;
  for (const line of lines) {
    if (last) counts.set(line, last);
    if (isData(line)) last = undefined;
    else if (isLone(line) && Number.isInteger(line.numbers[0])) last = line;
  }
  return counts;
}

/** `items` in groups of `size` if they make several answers, and otherwise all as one. */
export function inAnswersOf<Item>(size: number, items: readonly Item[]): (readonly Item[])[] {
  if (items.length % size !== 0) return [items];
  return Array.from({ length: items.length / size }, (_, answer) => items.slice(answer * size, (answer + 1) * size));
}

/** Each line's place among `count`, by the numbers in the labels. Undefined if some line has none. */
export function placesByLabel(lines: readonly Line[], count: number): number[] | undefined {
  const indices = lines.flatMap(({ index }) => index ?? []);
  if (indices.length < lines.length) return undefined;
  const first = indices.includes(0) ? 0 : 1;
  const seen = new Set<number>();
  for (const [place, index] of indices.entries()) {
    if (index < first || index >= first + count || seen.has(index))
      throw new Unreadable(lines[place].number, `the label's number ${index} is repeated, or is not one of ${count}`);
    seen.add(index);
  }
  return indices.map((index) => index - first);
}
