import { type Domain, Reader, type Source, wholeBetween } from "@opt/core";
import type { Assignments } from "../flags.js";

/** Reads one of the literature's formats, and returns the course's text. */
export interface Converter {
  readonly problems: readonly string[];
  readonly parameters: readonly string[];
  /** Set for a format that opens with words, in which no line is taken for a title. */
  readonly opensWithText?: boolean;
  convert(reader: Reader, problem: string, parameters: Assignments): string;
}

/** The course's formats spell the matrix out, and that of more points would pass the limit on a text's size. */
export const POINT_COUNT: Domain = wholeBetween(2, 6000);
export const COORDINATE: Domain = { min: -1e9, max: 1e9 };
export const NODE_ID: Domain = wholeBetween(0, 1e9);

export function convertText(
  { convert, opensWithText }: Converter,
  source: Source,
  name: string,
  problem: string,
  parameters: Assignments,
  onRemark?: (remark: string) => void,
): string {
  const keyword = opensWithText ? false : undefined;
  return Reader.read(source, name, (reader) => convert(reader, problem, parameters), keyword, onRemark);
}

/** A number that was read as a part of a line of text. */
export function wholeIn(reader: Reader, text: string | undefined, what: string, { min = 0, max = 0 }: Domain): number {
  const value = text ? Number(text) : Number.NaN;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  reader.fail(`expected a whole number from ${min} to ${max} for ${what}, found ${text || "none"}`);
}

/** For a format in which a node is known by its place in the list. */
export function remarkOnSlip(
  reader: Reader,
  nodes: readonly { readonly id: number; readonly line: number }[],
  firstId: number = Math.min(1, nodes[0].id),
): void {
  const place = nodes.findIndex(({ id }, index) => id !== firstId + index);
  if (place < 0) return;
  const { id, line } = nodes[place];
  reader.remark(
    `the id ${id} stands where ${firstId + place} is due; nodes are numbered by their place in the list`,
    line,
  );
}

export function skipComments(reader: Reader, opening: RegExp): void {
  while (opening.test(reader.peekWord() ?? "")) reader.restOfLine();
}
