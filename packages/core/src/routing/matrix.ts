import { AMOUNT, type Domain, wholeBetween } from "../input/domain.js";
import type { Field } from "../input/field.js";
import type { Reader } from "../input/reader.js";
import type { Random } from "../random.js";
import { range } from "../structures/arrays.js";

/** The distance or time from each point, by row, to each point. */
export type Matrix = readonly (readonly number[])[];

/** The cost of going from one node straight to another. Infinite where that is not allowed. */
export type ArcCost = (from: number, to: number) => number;

/** The depot and 10,000 more. The text of a larger matrix would pass the reader's limit. */
export const MOST_POINTS = 10_001;

/** The length of a road, which is infinite if the road does not exist. */
export const ROAD: Domain = { mayBeMissing: true };

/** Pass `ROAD` if the problem's validator and solvers know roads that do not exist. */
export function readMatrix(
  reader: Reader,
  pointCount: number,
  what = "the distance matrix",
  entries: Domain = AMOUNT,
): number[][] {
  if (pointCount > MOST_POINTS) reader.fail(`that makes ${pointCount} points, and the limit is ${MOST_POINTS}`);
  return reader.table(pointCount, pointCount, what, entries);
}

/** Checks a square matrix, and returns its number of points. Without `pointCount`, any number from 2 will do. */
export function checkMatrix(matrix: Field, pointCount?: number, entries: Domain = AMOUNT): number {
  const { length } = matrix.items(pointCount ?? wholeBetween(2, MOST_POINTS));
  if (length > MOST_POINTS) matrix.fail(`has ${length} points, and the limit is ${MOST_POINTS}`);
  matrix.table(length, length, entries);
  return length;
}

/** The rounded distances between random points of a square whose sides are `side` long. */
export function generateMatrix(pointCount: number, side: number, random: Random): number[][] {
  const points = range(pointCount).map(() => ({ x: side * random.fraction(), y: side * random.fraction() }));
  return points.map((from) => points.map((to) => Math.round(Math.sqrt((from.x - to.x) ** 2 + (from.y - to.y) ** 2))));
}
