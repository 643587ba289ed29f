import { sumOf } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** What is subtracted from each row and each column of the travel times. No allowed arc is shorter than its two. */
export interface Reductions {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  /** A lower bound on the travel. Infinite when some point cannot be left or entered. */
  readonly total: number;
}

/** Reduces the rows of the matrix, less any `prices` of the columns, and then its columns (Little and others, 1963). */
export function reductionsOf(
  { pointCount, travel }: ProblemData,
  allows: (from: number, to: number) => boolean,
  prices: Float64Array = new Float64Array(pointCount),
): Reductions {
  const rows = new Float64Array(pointCount).fill(Infinity);
  const columns = rows.slice();
  for (let from = 0; from < pointCount; from++) {
    const row = from * pointCount;
    for (let to = 0; to < pointCount; to++) {
      const rest = travel[row + to] - prices[to];
      if (rest < rows[from] && allows(from, to)) rows[from] = rest;
    }
    for (let to = 0; to < pointCount; to++) {
      const rest = travel[row + to] - rows[from];
      if (rest < columns[to] && allows(from, to)) columns[to] = rest;
    }
  }
  return { rows, columns, total: sumOf(rows) + sumOf(columns) };
}

export function noReductions({ pointCount }: ProblemData): Reductions {
  return { rows: new Float64Array(pointCount), columns: new Float64Array(pointCount), total: 0 };
}
