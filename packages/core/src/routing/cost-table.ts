import { type FlatTable, sharedUint16 } from "../numbers/flat-table.js";
import { gcd } from "../numbers/rounding.js";
import { sharedFloat64 } from "../structures/arrays.js";

/** A matrix, row after row, that all threads share. A search waits mostly for the cache, so small values are kept small. */
export type CostTable = Uint16Array | Float64Array;

/** Columns are read this many at a time, so that their rows stay in the cache. */
const BAND = 32;
/** The costs' common divisor is sought among its divisors, which include the likely ones: 10, 60, 100, 3,600. */
const LARGEST_GCD = 18_000;

/** A matrix whose rows are made when they are asked for, so that it never stands whole in memory twice. */
export interface CostRows {
  readonly rowCount: number;
  /** It is copied at once, so the same array may serve for every row. */
  rowAt(index: number): ArrayLike<number>;
}

/** Rows that already stand in one table, which then serves as it is. */
export interface FlatRows extends CostRows {
  readonly flat?: FlatTable;
}

export interface Costs {
  readonly table: CostTable;
  /** A whole number that divides every finite cost, or 0 if one has decimals. */
  readonly costGcd: number;
  readonly hasInfinity: boolean;
}

export function flatten({ rowCount, rowAt, flat }: FlatRows): Costs {
  // A table with missing roads is copied, since those are replaced.
  if (flat && !flat.hasInfinity) {
    let costGcd = LARGEST_GCD;
    const lastDivisor = flat.factor === 1 ? 1 : 0;
    for (let index = 0; index < rowCount && costGcd > lastDivisor; index++)
      costGcd = commonDivisor(rowAt(index), costGcd);
    return { table: flat.cells, costGcd, hasInfinity: false };
  }
  const width = rowAt(0).length;
  let table: CostTable = sharedUint16(rowCount * width);
  let costGcd = LARGEST_GCD;
  for (let index = 0; index < rowCount; index++) {
    const row = rowAt(index);
    if (table instanceof Float64Array || row instanceof Uint16Array) table.set(row, index * width);
    else if (!copiesExactly(row, table, index * width)) {
      const wide = sharedFloat64(table.length);
      wide.set(table.subarray(0, index * width));
      wide.set(row, index * width);
      table = wide;
    }
    if (costGcd !== 1 || table instanceof Float64Array) costGcd = commonDivisor(row, costGcd);
  }
  return { table, costGcd, hasInfinity: table instanceof Float64Array && table.includes(Infinity) };
}

/** The greatest common divisor of `known` and the finite values. 0 if `known` is, or if a value has decimals. */
export function commonDivisor(values: ArrayLike<number>, known: number): number {
  let divisor = known;
  for (let index = 0; index < values.length && divisor !== 0; index++) {
    const value = values[index];
    if (value === Infinity) continue;
    if (!Number.isInteger(value)) return 0;
    if (divisor > 1 && value % divisor !== 0) divisor = gcd(value, divisor);
  }
  return divisor;
}

/** The highest finite cost from `start` up to `end`, or 0. */
export function highestFinite(table: CostTable, start: number, end: number): number {
  let highest = 0;
  for (let index = start; index < end; index++)
    if (table[index] > highest && table[index] < Infinity) highest = table[index];
  return highest;
}

export function replaceInfinity(table: CostTable, cost: number): void {
  for (let index = 0; index < table.length; index++) if (table[index] === Infinity) table[index] = cost;
}

function copiesExactly(row: ArrayLike<number>, table: CostTable, start: number): boolean {
  for (let column = 0; column < row.length; column++) {
    table[start + column] = row[column];
    if (table[start + column] !== row[column]) return false;
  }
  return true;
}

/** The table column after column: the table itself, if it is symmetric. */
export function transposed(table: CostTable, columnCount: number): CostTable {
  const rowCount = table.length / columnCount;
  if (rowCount === columnCount && isSymmetric(table, rowCount)) return table;
  const copy = table instanceof Uint16Array ? new Uint16Array(table.length) : new Float64Array(table.length);
  for (let left = 0; left < columnCount; left += BAND) {
    for (let row = 0; row < rowCount; row++) {
      for (let column = left; column < Math.min(left + BAND, columnCount); column++)
        copy[column * rowCount + row] = table[row * columnCount + column];
    }
  }
  return copy;
}

function isSymmetric(table: CostTable, size: number): boolean {
  for (let left = 0; left < size; left += BAND) {
    for (let row = left; row < size; row++) {
      for (let column = left; column < Math.min(left + BAND, row); column++) {
        if (table[row * size + column] !== table[column * size + row]) return false;
      }
    }
  }
  return true;
}
