import { type FlatTable, LARGEST_UINT16, sharedUint16 } from "../numbers/flat-table.js";
import { sharedFloat64 } from "../structures/arrays.js";
import { EXACT_DIGITS, POWERS_OF_TEN, tokenValue } from "./number-token.js";

const TAB = 9;
const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const POINT = 46;
const ZERO = 48;
const NINE = 57;
const UINT16_DIGITS = 5;

/** Reads a table that has a row to a line, and blanks between its numbers, in one pass from the bytes to its cells. */
export class TableScanner {
  /** The line breaks before `at`. */
  lineBreaks = 0;
  private sum = 0;
  private max = 0;
  private hasInfinity = false;
  /** The most decimal places of a number. Infinite once one is too long to tell. */
  private places = 0;

  /** `at` is the first byte of the table, and then the line break after it. */
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  /** Undefined if the text holds anything else, a negative number included. */
  scan(rowCount: number, columnCount: number): FlatTable | undefined {
    const length = rowCount * columnCount;
    // Never more than the file holds, whatever its header promises.
    if (2 * length - 1 > this.bytes.length - this.at) return undefined;
    let cells: FlatTable["cells"] = sharedUint16(length);
    for (let start = 0; start < length; start += columnCount) {
      if (start > 0) this.skipEmptyLines();
      if (cells instanceof Uint16Array && !this.scanShortRow(cells, start, start + columnCount)) {
        const wide = sharedFloat64(length);
        wide.set(cells.subarray(0, start));
        cells = wide;
      }
      if (cells instanceof Float64Array && !this.scanAnyRow(cells, start, start + columnCount)) return undefined;
      if (!this.reachesLineEnd()) return undefined;
    }
    const { sum, max, hasInfinity, places } = this;
    const mayBeShort = max <= LARGEST_UINT16 && !hasInfinity && (places === 0 || places === Infinity);
    if (cells instanceof Float64Array && mayBeShort && (places === 0 || cells.every(Number.isInteger))) {
      const narrow = sharedUint16(length);
      narrow.set(cells);
      cells = narrow;
    }
    return { cells, columnCount, hasInfinity, sum, max, factor: POWERS_OF_TEN.at(places) };
  }

  /** Whole numbers of 16 bits. If the row has others, the scanner stays where it is. */
  private scanShortRow(cells: Uint16Array, start: number, end: number): boolean {
    const { bytes } = this;
    const { length } = bytes;
    let { at } = this;
    let sum = 0;
    let max = 0;
    // The last row may have no line break, and reading past the end would discard the compiled loop.
    let byte = at < length ? bytes[at] : LINE_FEED;
    for (let index = start; index < end; index++) {
      while (byte === SPACE || byte === TAB) byte = ++at < length ? bytes[at] : LINE_FEED;
      const first = at;
      let value = 0;
      for (; byte >= ZERO && byte <= NINE; byte = ++at < length ? bytes[at] : LINE_FEED)
        value = (value * 10 + byte - ZERO) | 0;
      if (at === first || at - first > UINT16_DIGITS) return false;
      cells[index] = value;
      sum += value;
      if (value > max) max = value;
    }
    if (max > LARGEST_UINT16 || byte > SPACE) return false;
    this.at = at;
    this.sum += sum;
    this.max = Math.max(this.max, max);
    return true;
  }

  private scanAnyRow(cells: Float64Array, start: number, end: number): boolean {
    const { bytes } = this;
    const { length } = bytes;
    let { at, sum, max, places } = this;
    let byte = at < length ? bytes[at] : LINE_FEED;
    for (let index = start; index < end; index++) {
      while (byte === SPACE || byte === TAB) byte = ++at < length ? bytes[at] : LINE_FEED;
      const first = at;
      let value = 0;
      for (; byte >= ZERO && byte <= NINE; byte = ++at < length ? bytes[at] : LINE_FEED)
        value = value * 10 + (byte - ZERO);
      let decimals = 0;
      if (byte === POINT) {
        byte = ++at < length ? bytes[at] : LINE_FEED;
        for (; byte >= ZERO && byte <= NINE; byte = ++at < length ? bytes[at] : LINE_FEED, decimals++)
          value = value * 10 + (byte - ZERO);
      }
      if (byte <= SPACE && at - first <= EXACT_DIGITS && bytes[first] >= ZERO) {
        value /= POWERS_OF_TEN[decimals];
        for (let last = at - 1; decimals > places && bytes[last] === ZERO; last--) decimals--;
        if (decimals > places) places = decimals;
      } else {
        while (byte > SPACE) byte = ++at < length ? bytes[at] : LINE_FEED;
        value = tokenValue(bytes, first, at);
        if (!(value >= 0)) return false;
        if (value < Infinity) places = Infinity;
      }
      cells[index] = value;
      if (value === Infinity) this.hasInfinity = true;
      else {
        sum += value;
        if (value > max) max = value;
      }
    }
    [this.at, this.sum, this.max, this.places] = [at, sum, max, places];
    return true;
  }

  private reachesLineEnd(): boolean {
    const { bytes } = this;
    while (bytes[this.at] === SPACE || bytes[this.at] === TAB) this.at++;
    return this.at === bytes.length || bytes[this.at] === LINE_FEED || bytes[this.at] === RETURN;
  }

  private skipEmptyLines(): void {
    const { bytes } = this;
    while (this.reachesLineEnd() && this.at < bytes.length) {
      this.at += bytes[this.at] === RETURN && bytes[this.at + 1] === LINE_FEED ? 2 : 1;
      this.lineBreaks++;
    }
  }
}
