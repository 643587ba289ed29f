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
    let { at } = this;
    let sum = 0;
    let max = 0;
    for (let index = start; index < end; ) {
      let byte = bytes[at++];
      if (!(byte >= ZERO && byte <= NINE)) {
        if (byte === SPACE || byte === TAB) continue;
        return false;
      }
      let value = byte - ZERO;
      for (byte = bytes[at++]; byte >= ZERO && byte <= NINE && value <= LARGEST_UINT16; byte = bytes[at++])
        value = (value * 10 + byte - ZERO) | 0;
      if (byte !== SPACE) {
        if (byte > SPACE) return false;
        at--;
      }
      cells[index++] = value;
      sum += value;
      if (value > max) max = value;
    }
    if (max > LARGEST_UINT16) return false;
    this.at = at;
    this.sum += sum;
    this.max = Math.max(this.max, max);
    return true;
  }

  private scanAnyRow(cells: Float64Array, start: number, end: number): boolean {
    const { bytes } = this;
    let { at, sum, max } = this;
    for (let index = start; index < end; ) {
      const first = at;
      let byte = bytes[at++];
      if (byte === SPACE || byte === TAB) continue;
      let value = 0;
      for (; byte >= ZERO && byte <= NINE; byte = bytes[at++]) value = value * 10 + (byte - ZERO);
      const point = at;
      if (byte === POINT)
        for (byte = bytes[at++]; byte >= ZERO && byte <= NINE; byte = bytes[at++]) value = value * 10 + (byte - ZERO);
      if (byte > SPACE || point === first + 1 || at - first > EXACT_DIGITS + 1) {
        while (byte > SPACE) byte = bytes[at++];
        value = tokenValue(bytes, first, at - 1);
        if (!(value >= 0)) return false;
        if (value < Infinity) this.places = Infinity;
        else this.hasInfinity = true;
      } else if (at > point) {
        value /= POWERS_OF_TEN[at - point - 1];
        if (at - point - 1 > this.places) this.countPlaces(point, at - 1);
      }
      if (byte !== SPACE) at--;
      cells[index++] = value;
      if (value === Infinity) continue;
      sum += value;
      if (value > max) max = value;
    }
    this.at = at;
    this.sum = sum;
    this.max = max;
    return true;
  }

  /** Of the decimals from `start` up to `end`, without their last zeros. */
  private countPlaces(start: number, end: number): void {
    let places = end - start;
    while (places > this.places && this.bytes[start + places - 1] === ZERO) places--;
    this.places = places;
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
