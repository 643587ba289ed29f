import { sharedBuffer, sharedFloat64 } from "../structures/arrays.js";

export const LARGEST_UINT16 = 0xffff;

/** A table of numbers of at least 0, row after row in one array that all threads share, and what is known of them. */
export interface FlatTable {
  /** The narrower kind whenever it holds them all. */
  readonly cells: Uint16Array | Float64Array;
  readonly columnCount: number;
  readonly hasInfinity: boolean;
  /** Of the finite numbers. */
  readonly sum: number;
  readonly max: number;
  /** The least power of ten that makes them all whole. Undefined if their text does not show it. */
  readonly factor: number | undefined;
}

const tablesByRows = new WeakMap<object, FlatTable>();

export function sharedUint16(length: number): Uint16Array {
  return new Uint16Array(sharedBuffer(length * Uint16Array.BYTES_PER_ELEMENT));
}

/** The table's rows as views of it. They pass for arrays only with code that indexes them. */
export function rowViews(table: FlatTable): number[][] {
  const { cells, columnCount } = table;
  const rows: ArrayLike<number>[] = [];
  for (let start = 0; start < cells.length; start += columnCount) rows.push(cells.subarray(start, start + columnCount));
  tablesByRows.set(rows, table);
  return rows as number[][];
}

/** The table behind a value that `rowViews` returned. */
export function flatTableOf(value: unknown): FlatTable | undefined {
  return tablesByRows.get(value as object);
}

/** The table with each number multiplied by `factor` and divided by `divisor`, which must leave it whole. */
export function scaledTable(table: FlatTable, factor: number, divisor: number): FlatTable {
  const { cells, columnCount, hasInfinity } = table;
  const max = Math.round(table.max * factor) / divisor;
  const scaled = max <= LARGEST_UINT16 && !hasInfinity ? sharedUint16(cells.length) : sharedFloat64(cells.length);
  for (let start = 0; start < cells.length; start += columnCount)
    scaleRange(cells, scaled, start, start + columnCount, factor, divisor);
  return { cells: scaled, columnCount, hasInfinity, sum: (table.sum * factor) / divisor, max, factor: 1 };
}

function scaleRange(
  source: FlatTable["cells"],
  target: FlatTable["cells"],
  start: number,
  end: number,
  factor: number,
  divisor: number,
): void {
  // Each product is within rounding of a whole number, and `Math.round` takes twice as long.
  for (let index = start; index < end; index++) target[index] = Math.floor(source[index] * factor + 0.5) / divisor;
}

/** From rows of a cell's row, its column, both from 1, and its number. Undefined unless they name each cell once. */
export function fromCellList({ cells: list, hasInfinity, factor }: FlatTable, size: number): FlatTable | undefined {
  const cells = list instanceof Uint16Array ? sharedUint16(size * size) : sharedFloat64(size * size);
  const isSet = new Uint8Array(cells.length);
  let sum = 0;
  let max = 0;
  for (let at = 0; at < list.length; at += 3) {
    const row = list[at] - 1;
    const column = list[at + 1] - 1;
    const value = list[at + 2];
    const cell = row * size + column;
    if (row >>> 0 !== row || column >>> 0 !== column || column >= size || isSet[cell] !== 0) return undefined;
    isSet[cell] = 1;
    cells[cell] = value;
    if (value === Infinity) continue;
    sum += value;
    if (value > max) max = value;
  }
  return { cells, columnCount: size, hasInfinity, sum, max, factor };
}

/** A copy with plain arrays in place of each field's row views. With `isLazy`, they are made when they are first read. */
export function withPlainRows<Instance extends object>(instance: Instance, isLazy: boolean): Instance {
  const copy = { ...instance };
  for (const [key, rows] of Object.entries(instance)) {
    if (!flatTableOf(rows)) continue;
    let plain: number[][] | undefined;
    const get = (): number[][] => (plain ??= (rows as number[][]).map(plainRow));
    Object.defineProperty(copy, key, isLazy ? { get } : { value: get() });
  }
  return copy;
}

/** Whole numbers are stored as the engine's small integers, which every later pass handles faster. */
function plainRow(view: ArrayLike<number>): number[] {
  const row = new Array<number>(view.length);
  for (let column = 0; column < row.length; column++) {
    const value = view[column];
    if ((value | 0) === value) row[column] = value | 0;
    else row[column] = value;
  }
  return row;
}
