import { InputError, ParseError } from "../errors.js";
import { type FlatTable, fromCellList, rowViews } from "../numbers/flat-table.js";
import { toPlainBytes } from "./decode.js";
import { AMOUNT, contains, countContained, type Domain, describeDomain, LARGEST_VALUE } from "./domain.js";
import { type Flaw, LONG_LINE, Tokens } from "./tokens.js";

/** A file's text, or its bytes in any common encoding. */
export type Source = string | Uint8Array;

export const LARGEST_INPUT_BYTES: number = 256 * 2 ** 20;

/** More text than this above the data is no title but prose, and is refused before it fills the memory. */
const MOST_TITLE_LINES = 1000;
/** So much of a line is enough to tell text from data. */
const SAMPLED_TOKENS = 1000;

/** A longer text is never split into lines, as each would cost an object. */
export const LARGEST_FREE_FORM_BYTES: number = 32 * 2 ** 20;

/** The lines after the data, and how many numbers the data's last line has. */
export interface Tail {
  readonly text: string;
  readonly lastWidth: number;
}

/**
 * As `Reader.read`, but a table's rows are views of a flat table. It refuses a text whose tables are not plain, and its
 * errors are not for the user: `Reader.read` has the last word. It is for core alone, and so no member of the class.
 */
export let readWithFlatTables: typeof Reader.read;

export function checkSource(source: Source, name: string): Source {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new InputError(`${name}: expected a string or bytes, found ${source === null ? "null" : typeof source}`);
  }
  if (source.length > LARGEST_INPUT_BYTES) {
    throw new ParseError(name, 1, `the text is larger than the limit of ${LARGEST_INPUT_BYTES / 2 ** 20} MiB`);
  }
  return source;
}

const numbers = (count: number): string => (count === 1 ? "1 number" : `${count} numbers`);

/** Whole numbers are stored as the engine's small integers, which every later pass handles faster. */
function copyNumbers(values: Float64Array, start: number, offset: number, row: number[]): void {
  for (let column = 0; column < row.length; column++) {
    const value = values[start + column] - offset;
    if ((value | 0) === value) row[column] = value | 0;
    else row[column] = value;
  }
}

/**
 * Reads the numbers and keywords of a text in order. Line breaks carry no meaning, so rows may be wrapped, but they are
 * watched: when reading fails, the first row that did not end with its line is named as the cause.
 *
 * Each `what` completes a sentence such as "expected … for <what>".
 */
export class Reader {
  private readonly tokens: Tokens;
  private position = 0;
  private lineIndex = 0;
  private titleLines = 0;
  private readonly remarks: string[] = [];
  private readonly keywords = new Set<string>();
  private unevenRow: Flaw | undefined;
  private hugeNumbers: { readonly firstLine: number; count: number } | undefined;

  /**
   * Reads a whole text with `read`. Lines of text above the data are a title, and skipped: `keyword` is the word that
   * the data starts with, in a format that has one, or false for a format whose own header is text. `onRemark`
   * hears of what was not taken as it is written, once the whole text has been read. Lines after the data are
   * refused, unless `describeTail` can say what they are.
   */
  static read<T>(
    source: Source,
    name: string,
    read: (reader: Reader) => T,
    keyword?: string | false,
    onRemark?: (remark: string) => void,
    describeTail?: (value: T, tail: Tail) => string | undefined,
  ): T {
    return new Reader(source, name, keyword, false).readAll(read, onRemark, describeTail);
  }

  static {
    readWithFlatTables = (source, name, read, keyword, onRemark, describeTail) =>
      new Reader(source, name, keyword, true).readAll(read, onRemark, describeTail);
  }

  private constructor(
    source: Source,
    private readonly name: string,
    keyword: string | false | undefined,
    private readonly hasFlatTables: boolean,
  ) {
    this.tokens = new Tokens(toPlainBytes(checkSource(source, name)), name, hasFlatTables);
    if (this.atEnd()) throw new ParseError(name, 1, "the file is empty");
    if (keyword !== false) this.skipTitle(keyword);
  }

  atEnd(): boolean {
    return !this.tokens.has(this.position);
  }

  /** How many numbers and words are left in the file. It looks no further than `most`, which spares it the rest of a huge text. */
  remaining(most = Infinity): number {
    return this.tokens.has(this.position + most) ? most : this.tokens.count - this.position;
  }

  /** How many numbers and words are left on the line of the next one. It counts no further than `most`, 100,000 by default. */
  remainingOnLine(most: number = LONG_LINE): number {
    const inSight = this.remaining(most);
    return inSight && Math.min(inSight, this.tokens.lineStarts[this.lineOf(this.position) + 1] - this.position);
  }

  /** The number `ahead` places on, without reading it: NaN for a word, or past the end. */
  peek(ahead = 0): number {
    return this.tokens.has(this.position + ahead) ? this.tokens.values[this.position + ahead] : Number.NaN;
  }

  /** The next word in capitals, without reading it, if a word comes next. */
  peekWord(): string | undefined {
    return this.tokens.wordAt(this.position)?.toUpperCase();
  }

  number(what: string, domain: Domain = AMOUNT): number {
    const value = this.peek() - (domain.offset ?? 0);
    if (!contains(domain, value)) this.failValue(what, domain);
    this.position++;
    return domain.mayBeMissing && value > LARGEST_VALUE ? this.missingAt(this.position - 1) : value;
  }

  /** One of `choices`, which are given in capitals and may be written in any case. */
  keyword<Word extends string>(...choices: readonly Word[]): Word {
    const written = this.peekWord();
    const word = choices.find((choice) => choice === written);
    if (!word) this.failAt(this.position, `expected ${choices.join(" or ")}, found ${this.found()}`);
    this.position++;
    this.keywords.add(word);
    return word;
  }

  /** The rest of the line as text, with one space between its words. */
  restOfLine(): string {
    const { tokens } = this;
    const length = this.remainingOnLine();
    if (length === LONG_LINE) this.failAt(this.position, `expected a line of text, found ${length} words or more`);
    const parts = Array.from({ length }, () => tokens.wordAt(this.position++) ?? tokens.values[this.position - 1]);
    return parts.join(" ");
  }

  /** `length` numbers that normally fill the rest of a line. */
  row(length: number, what: string, domain: Domain = AMOUNT): number[] {
    this.watchRow(length, () => what);
    return this.take(length, () => what, domain);
  }

  table(rows: number, columns: number, what: string, domain: Domain = AMOUNT): number[][] {
    const flat = this.scanTable(rows, columns, domain);
    if (flat) return rowViews(flat);
    const nameRow = (row: number): string => `row ${row + 1} of ${what}`;
    return this.eachRow(rows, columns, nameRow, (row) => this.take(columns, () => nameRow(row), domain));
  }

  /**
   * For a problem with `flatTables`: a square table that has a line for each cell, with its row and column, both from 1,
   * and its number. Undefined, with nothing read, when the text must be read number by number, as it is after any error.
   */
  listedTable(size: number, domain: Domain = AMOUNT): number[][] | undefined {
    const list = this.scanTable(size * size, 3, domain);
    return list && rowViews(fromCellList(list, size) ?? this.fail("expected each cell once"));
  }

  /**
   * `count` lines of named fields, such as the orders. Without a count, they run to the end of the file. `faultOf` says
   * what is wrong with a record whose fields do not fit together.
   */
  records<Field extends string>(
    count: number | undefined,
    noun: string,
    fields: Readonly<Record<Field, Domain>>,
    faultOf?: (record: Record<Field, number>) => string | undefined,
  ): Record<Field, number>[] {
    const names = Object.keys(fields) as Field[];
    const domains = names.map((name) => fields[name]);
    const rows = count ?? Math.ceil(this.remaining() / names.length);
    const nameRow = (row: number): string => `${noun} ${row + 1}`;
    return this.eachRow(rows, names.length, nameRow, (row) => {
      const record = {} as Record<Field, number>;
      for (let column = 0; column < names.length; column++, this.position++) {
        const value = this.peek() - (domains[column].offset ?? 0);
        if (!contains(domains[column], value)) {
          const field = names[column].replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
          this.failValue(`the ${field} of ${nameRow(row)}`, domains[column]);
        }
        // The engine keeps a small integer inside the record, and gives a double a box of its own.
        record[names[column]] = (value | 0) === value ? value | 0 : value;
      }
      const fault = faultOf?.(record);
      if (fault) this.fail(`${nameRow(row)}: ${fault}`);
      return record;
    });
  }

  /** Numbers up to `terminator`, which is read too. */
  listUntil(terminator: number, what: string, domain: Domain): number[] {
    const list: number[] = [];
    const label = `${what} (or the ${terminator} that ends them)`;
    while (this.peek() !== terminator) list.push(this.number(label, domain));
    this.position++;
    return list;
  }

  /** Notes something that is not taken as it is written, by default at the line of what was read last. */
  remark(text: string, line: number = this.tokens.lineNumbers[this.lineOf(Math.max(0, this.position - 1))]): void {
    this.remarks.push(`${this.name}:${line}: ${text}`);
  }

  /** Refuses the file at the line of what was read last. */
  fail(reason: string): never {
    this.failAt(Math.max(0, this.position - 1), reason);
  }

  /** The line of what comes next, to blame later with `failOnLine`. */
  line(): number {
    return this.tokens.lineNumbers[this.lineOf(this.position)];
  }

  failOnLine(line: number, reason: string): never {
    const { unevenRow } = this;
    const { flaw } = this.tokens;
    if (unevenRow && unevenRow.line <= line) {
      const hint = flaw?.line === unevenRow.line ? ` (${flaw.reason})` : "";
      throw new ParseError(this.name, unevenRow.line, unevenRow.reason + hint);
    }
    const notes = flaw && flaw.line <= line ? [`line ${flaw.line}: ${flaw.reason}`] : [];
    if (this.titleLines > 0) notes.push(`the text above line ${this.tokens.lineNumbers[this.titleLines]} is a title`);
    throw new ParseError(this.name, line, notes.length > 0 ? `${reason} (${notes.join("; ")})` : reason);
  }

  private readAll<T>(
    read: (reader: Reader) => T,
    onRemark: ((remark: string) => void) | undefined,
    describeTail: ((value: T, tail: Tail) => string | undefined) | undefined,
  ): T {
    const value = read(this);
    if (!this.atEnd()) this.passOverTail(describeTail && ((tail) => describeTail(value, tail)));
    for (const remark of this.remarks) onRemark?.(remark);
    if (this.hugeNumbers) {
      const { firstLine, count } = this.hugeNumbers;
      const entries = count === 1 ? "an entry of 2^62 or more is" : `${count} entries of 2^62 or more are`;
      onRemark?.(`${this.name}:${firstLine}: ${entries} read as inf, a road that does not exist`);
    }
    return value;
  }

  private scanTable(rows: number, columns: number, domain: Domain): FlatTable | undefined {
    const { min = 0, max = LARGEST_VALUE, integer, offset, mayBeMissing } = domain;
    if (!this.hasFlatTables || rows * columns === 0 || min > 0 || offset) return undefined;
    const table = this.tokens.scanTable(this.position, rows, columns);
    if (!table || table.max > max || (table.hasInfinity && !mayBeMissing) || (integer && table.factor !== 1))
      this.fail("expected a plain table");
    this.position += columns;
    return table;
  }

  private passOverTail(describe: ((tail: Tail) => string | undefined) | undefined): void {
    const { position, tokens } = this;
    // After a row that ended inside a line, or at one of the format's keywords, it is more of the data.
    const mayBeOther = this.startsLine(position) && !this.unevenRow && !this.keywords.has(this.peekWord() ?? "");
    const text = describe && mayBeOther ? tokens.textFromLine(this.line(), LARGEST_FREE_FORM_BYTES) : undefined;
    const what = text && describe?.({ text, lastWidth: position - tokens.lineStarts[this.lineOf(position - 1)] });
    if (!what) this.failAt(position, `expected the end of the file, found ${this.found()}`);
    this.remark(`${what} follows the instance, and is passed over`, this.line());
  }

  private eachRow<Row>(
    rows: number,
    width: number,
    nameRow: (row: number) => string,
    read: (row: number) => Row,
  ): Row[] {
    // Never more than the file holds, whatever its header promises.
    const result = new Array<Row>(this.remaining(rows));
    let firstUneven: Flaw | undefined;
    let someRowIsALine = false;
    let row = 0;
    const nameThisRow = (): string => nameRow(row);
    for (; row < rows; row++) {
      if (this.remainingOnLine(width + 1) === width && this.startsLine(this.position)) someRowIsALine = true;
      else firstUneven ??= this.watchRow(width, nameThisRow);
      result[row] = read(row);
    }
    // One row too short and another too long add up, yet every value between them is in the wrong place.
    if (firstUneven && someRowIsALine) throw new ParseError(this.name, firstUneven.line, firstUneven.reason);
    return result;
  }

  /** Notes a row that would end in the middle of a line, or past the end of the file. */
  private watchRow(length: number, what: () => string): Flaw | undefined {
    const end = this.position + length;
    if (length === 0 || this.atEnd() || this.startsLine(end)) return undefined;
    const { lineStarts, lineNumbers } = this.tokens;
    const [first, last] = [this.lineOf(this.position), this.lineOf(end)];
    const mostCounted = length + LONG_LINE;
    const held =
      first === last
        ? this.remainingOnLine(mostCounted)
        : lineStarts[end > this.tokens.count ? last + 1 : last] - this.position;
    const reason = `${what()} has ${numbers(held)}${held === mostCounted ? " or more" : ""}, expected ${length}`;
    const flaw = { line: lineNumbers[first], reason };
    // A text with everything on a few long lines has no rows to blame.
    const hasRows = this.startsLine(this.position) || first !== last;
    if (!hasRows) return flaw;
    // A stray word, such as a remark, is a better cause, and is named when reading comes to it.
    if (this.tokens.values.subarray(this.position, this.position + held).some(Number.isNaN)) return undefined;
    this.unevenRow ??= flaw;
    return flaw;
  }

  private take(length: number, what: () => string, domain: Domain): number[] {
    // Never more than the file holds, whatever its header promises.
    const row = new Array<number>(this.remaining(length));
    copyNumbers(this.tokens.values, this.position, domain.offset ?? 0, row);
    const valid = countContained(domain, row);
    this.position += valid;
    if (valid < length) this.failValue(`value ${valid + 1} of ${what()}`, domain);
    for (let column = 0; domain.mayBeMissing && column < length; column++) {
      if (row[column] > LARGEST_VALUE) row[column] = this.missingAt(this.position - length + column);
    }
    return row;
  }

  private missingAt(position: number): number {
    if (this.tokens.values[position] < Infinity) {
      this.hugeNumbers ??= { firstLine: this.tokens.lineNumbers[this.lineOf(position)], count: 0 };
      this.hugeNumbers.count++;
    }
    return Infinity;
  }

  private skipTitle(keyword: string | undefined): void {
    const { tokens } = this;
    for (; this.titleLines < MOST_TITLE_LINES; this.titleLines++) {
      const [from, to] = [tokens.lineStarts[this.titleLines], tokens.lineStarts[this.titleLines + 1]];
      const sample = tokens.values.subarray(from, Math.min(to, from + SAMPLED_TOKENS));
      const first = tokens.wordAt(from)?.toUpperCase();
      const opensWithText = first !== undefined && !/^[-+.]?\d/.test(first);
      const isMostlyText = 2 * sample.filter(Number.isNaN).length > sample.length + 1;
      const opensData = first !== undefined && first === keyword && sample.length > 1 && !Number.isNaN(sample[1]);
      if (opensData || !(opensWithText || isMostlyText) || to - from >= LONG_LINE || !tokens.has(to)) break;
    }
    this.position = tokens.lineStarts[this.titleLines];
  }

  private startsLine(position: number): boolean {
    const { tokens } = this;
    return tokens.has(position) ? tokens.lineStarts[this.lineOf(position)] === position : position === tokens.count;
  }

  /** Reading moves forward a little at a time, so a cursor beats a binary search. */
  private lineOf(position: number): number {
    const { tokens } = this;
    const { lineStarts } = tokens;
    if (!tokens.has(position)) return tokens.lineCount - 1;
    while (lineStarts[this.lineIndex + 1] <= position) this.lineIndex++;
    while (lineStarts[this.lineIndex] > position) this.lineIndex--;
    return this.lineIndex;
  }

  private found(): string {
    if (this.atEnd()) return "the end of the file";
    const word = this.tokens.wordAt(this.position);
    return word === undefined ? String(this.peek()).replace("Infinity", "inf") : JSON.stringify(word);
  }

  private failValue(what: string, domain: Domain): never {
    const expected = describeDomain(domain, this.peek(), domain.offset);
    this.failAt(this.position, `expected ${expected} for ${what}, found ${this.found()}`);
  }

  private failAt(position: number, reason: string): never {
    this.failOnLine(this.tokens.lineNumbers[this.lineOf(position)], reason);
  }
}
