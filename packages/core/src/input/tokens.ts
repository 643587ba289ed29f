import { ParseError } from "../errors.js";
import type { FlatTable } from "../numbers/flat-table.js";
import { EXACT_DIGITS, isDigit, LONGEST_WORD, tokenValue } from "./number-token.js";
import { TableScanner } from "./table-scanner.js";

const [TAB, LINE_FEED, RETURN, END_OF_FILE, SPACE] = [9, 10, 13, 26, 32];
const [QUOTE, APOSTROPHE, COMMA, POINT, ZERO, SEMICOLON] = [34, 39, 44, 46, 48, 59];
/** How many tokens are cut ahead of the reader. A short text is cut whole; a huge one that starts wrong, hardly at all. */
const LOOK_AHEAD = 2 ** 16;
/** A line of more tokens is cut in pieces of this many, as far as it is read. */
export const LONG_LINE = 100_000;
/** Room for all that a text has beside its tables. Reserving more would set off the garbage collector. */
const ROOM_BESIDE_TABLES = 2 ** 18;
const COMMA_ADVICE = "write decimals with a point, and thousands without a separator";

const endsToken = (byte: number): boolean =>
  !(byte > SPACE) || byte === COMMA || byte === SEMICOLON || byte === QUOTE || byte === APOSTROPHE;

/** Something odd that may still be right, so that it is only named if reading fails. */
export interface Flaw {
  readonly line: number;
  readonly reason: string;
}

/** A text cut into numbers and words, in one pass over its bytes that goes only as far as it is asked to. */
export class Tokens {
  /** How many tokens, and how many lines that hold any, are cut so far. */
  count = 0;
  lineCount = 0;
  /** NaN stands for a word. */
  readonly values: Float64Array;
  /** For each line that holds something: its first token, and its number in the file. The last start is `count`. */
  readonly lineStarts: Int32Array;
  readonly lineNumbers: Int32Array;
  /** Only the first can be the cause of an error. */
  flaw: Flaw | undefined;
  /** For each token that is a word, its first byte. */
  private readonly wordStarts: Int32Array;
  private line = 1;
  private nextByte = 0;
  private lastLineByte = 0;
  private readonly lookAhead: number;
  /** What is known of the line that is being cut, which lasts from one of its pieces to the next. */
  private lineStart = 0;
  private commaBetweenDigits = -1;
  private hasOtherSeparator = false;
  private readonly decoder = new TextDecoder();

  /** With `hasTables`, no line is cut before it is asked for, which leaves the tables to `scanTable`. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly source: string,
    private readonly hasTables = false,
  ) {
    this.lookAhead = hasTables ? 1 : LOOK_AHEAD;
    // Room for the densest text. Pages that are never written cost no memory.
    const room = Math.min((bytes.length >> 1) + 1, hasTables ? ROOM_BESIDE_TABLES + LONG_LINE + 1 : Infinity);
    this.values = new Float64Array(room);
    this.wordStarts = new Int32Array(room);
    this.lineStarts = new Int32Array(room + 1);
    this.lineNumbers = new Int32Array(room);
  }

  /** Whether the text has a token at `index`. If so, it is cut, and so is its line up to `LONG_LINE` tokens. */
  has(index: number): boolean {
    if (index >= this.count) this.scanLines(index + this.lookAhead);
    return index < this.count;
  }

  wordAt(index: number): string | undefined {
    return this.has(index) && Number.isNaN(this.values[index]) ? this.textAt(this.wordStarts[index]) : undefined;
  }

  /** The text from a line of the file on. Undefined if it is binary, or longer than `mostBytes`. */
  textFromLine(line: number, mostBytes: number): string | undefined {
    const { bytes } = this;
    let at = 0;
    for (let seen = 1; seen < line; at++) {
      if (bytes[at] === LINE_FEED || (bytes[at] === RETURN && bytes[at + 1] !== LINE_FEED)) seen++;
    }
    return bytes.length - at > mostBytes || bytes.includes(0, at) ? undefined : this.decoder.decode(bytes.subarray(at));
  }

  /**
   * Reads a table that opens the last line that was cut, at the token `index`. Only its last row stays as tokens, from
   * `index` on. Undefined if there is no such table.
   */
  scanTable(index: number, rowCount: number, columnCount: number): FlatTable | undefined {
    if (!this.has(index) || this.lineStarts[this.lineCount - 1] !== index || columnCount >= LONG_LINE) return undefined;
    const scanner = new TableScanner(this.bytes, this.lastLineByte);
    const table = scanner.scan(rowCount, columnCount);
    if (!table) return undefined;
    this.values.set(table.cells.subarray(-columnCount), index);
    this.lineNumbers[this.lineCount - 1] += scanner.lineBreaks;
    this.line = this.lineNumbers[this.lineCount - 1];
    this.nextByte = scanner.at;
    return table;
  }

  private scanLines(wantedCount: number): void {
    const { bytes, lineStarts, lineNumbers } = this;
    let at = this.nextByte;
    while (at < bytes.length && this.count < wantedCount) {
      const opensLine = this.count === this.lineStart;
      if (opensLine && bytes[at] <= SPACE) at = this.skipBlanks(at);
      if (this.hasTables && this.count > ROOM_BESIDE_TABLES)
        throw new ParseError(this.source, this.line, "expected a table");
      const pieceStart = at;
      const plainEnd = this.scanPlainPiece(at);
      at = plainEnd >= 0 ? plainEnd : this.scanAnyPiece(at);
      if (this.count > this.lineStart) {
        if (opensLine) {
          lineNumbers[this.lineCount++] = this.line;
          this.lastLineByte = pieceStart;
        }
        lineStarts[this.lineCount] = this.count;
      }
      if (at === bytes.length || bytes[at] === LINE_FEED || bytes[at] === RETURN) {
        this.closeLine();
        at += bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
      }
    }
    this.nextByte = at;
  }

  private skipBlanks(start: number): number {
    const { bytes } = this;
    let { line } = this;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED || (byte === RETURN && bytes[at + 1] !== LINE_FEED)) line++;
      else if (byte !== SPACE && byte !== TAB && byte !== RETURN) break;
    }
    this.line = line;
    return at;
  }

  private closeLine(): void {
    if (this.commaBetweenDigits >= 0) {
      this.flagComma(this.commaBetweenDigits, this.hasOtherSeparator && !this.hasWordFrom(this.lineStart));
    }
    this.line++;
    this.lineStart = this.count;
    this.commaBetweenDigits = -1;
    this.hasOtherSeparator = false;
  }

  /** The fast path: whole numbers between blanks. Returns the piece's end, or -1 if it holds anything else. */
  private scanPlainPiece(start: number): number {
    const { bytes, values } = this;
    let count = this.count;
    const fullCount = count + LONG_LINE;
    let value = -1;
    let at = start;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= ZERO && byte <= ZERO + 9) value = value < 0 ? byte - ZERO : value * 10 + (byte - ZERO);
      else if (byte === SPACE || byte === TAB) {
        if (value >= 0) values[count++] = value;
        value = -1;
        if (count === fullCount) break;
      } else if (byte === LINE_FEED || byte === RETURN) break;
      else return -1;
    }
    if (value >= 0) values[count++] = value;
    if (count > this.count) this.hasOtherSeparator = true;
    this.count = count;
    return at;
  }

  private scanAnyPiece(start: number): number {
    const { bytes, lineStart } = this;
    const fullCount = this.count + LONG_LINE;
    let delimiters = 0;
    let at = start;
    while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN && this.count < fullCount) {
      const byte = bytes[at];
      if (!endsToken(byte)) {
        const follows = this.count > lineStart;
        if (follows && delimiters > 1) {
          this.flaw ??= { line: this.line, reason: `a cell is empty after value ${this.count - lineStart}` };
        }
        if (follows && (delimiters === 0 || bytes[at - 1] === SPACE)) this.hasOtherSeparator = true;
        delimiters = 0;
        at = this.scanToken(at);
        continue;
      }
      if (byte === COMMA || byte === SEMICOLON) delimiters++;
      if (byte === SEMICOLON || byte === QUOTE) this.hasOtherSeparator = true;
      if (byte === COMMA && isDigit(bytes[at - 1]) && isDigit(bytes[at + 1])) this.commaBetweenDigits = at;
      if (byte < TAB || (byte > RETURN && byte < SPACE && byte !== END_OF_FILE)) {
        throw new ParseError(this.source, this.line, "expected text, found binary data");
      }
      at++;
    }
    return at;
  }

  private scanToken(start: number): number {
    const { bytes } = this;
    let digits = 0;
    let divisor = 0;
    let at = start;
    for (; at < bytes.length; at++) {
      if (isDigit(bytes[at])) {
        digits = digits * 10 + (bytes[at] - ZERO);
        divisor *= 10;
      } else if (bytes[at] === POINT && divisor === 0 && at > start) divisor = 1;
      else break;
    }
    if (endsToken(bytes[at]) && at - start <= EXACT_DIGITS) {
      this.values[this.count++] = divisor > 0 ? digits / divisor : digits;
      return at;
    }
    while (!endsToken(bytes[at])) at++;
    const value = tokenValue(bytes, start, at);
    if (Number.isNaN(value)) this.wordStarts[this.count] = start;
    this.values[this.count++] = value;
    return at;
  }

  /** The token that begins at the byte `start`, cut short if it is long. */
  private textAt(start: number): string {
    let end = start;
    while (end < start + LONGEST_WORD && !endsToken(this.bytes[end])) end++;
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  private hasWordFrom(firstToken: number): boolean {
    return this.values.subarray(firstToken, this.count).some(Number.isNaN);
  }

  /** In `1,5 2,5` the comma is no separator, since the line has another; in `1,5,2,5` it is taken for one. */
  private flagComma(comma: number, isAmbiguous: boolean): void {
    if (!isAmbiguous && this.flaw) return;
    const { bytes, line } = this;
    let [from, to] = [comma, comma + 1];
    while (!endsToken(bytes[from - 1])) from--;
    while (!endsToken(bytes[to])) to++;
    const text = `"${this.textAt(from)},${this.textAt(comma + 1)}"`;
    if (isAmbiguous) {
      throw new ParseError(
        this.source,
        line,
        `${text} is ambiguous: its comma may be a decimal comma; ${COMMA_ADVICE}`,
      );
    }
    const isOnlyComma = bytes[from - 1] !== COMMA && bytes[to] !== COMMA;
    // On the first line it is more likely to part two counts.
    if (isOnlyComma && line > 1) this.flaw = { line, reason: `${text} was read as two numbers; ${COMMA_ADVICE}` };
  }
}
