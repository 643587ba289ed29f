import { maxOf, range } from "@opt/core";
import { LinearProgram } from "@opt/core/internal";
import type { ProblemData, Role } from "../prepare.js";

/** How many theses and teachers a jury has. */
export interface Shape {
  readonly theses: number;
  readonly teachers: number;
}

/** What the shapes' bounds prove of a whole seating. */
export interface Mix {
  /** No seating's juries are worth more in all. */
  readonly total: number;
  /** No sum on the way to it is larger. */
  readonly size: number;
  /** For each shape: how many juries have it in the relaxation, and what one of them counts for in the total. */
  readonly counts: readonly number[];
  readonly allowances: readonly number[];
}

export const thesisPairsOf = ({ theses }: Shape): number => (theses * (theses - 1)) / 2;
export const mixedPairsOf = ({ theses, teachers }: Shape): number => theses * teachers;
export const pairsOf = (shape: Shape): number => thesisPairsOf(shape) + mixedPairsOf(shape);

/** The sizes of a jury that leave the other juries neither too few people nor too many. */
export function sizesOf({ count, min, max }: Role, juryCount: number): number[] {
  const least = Math.max(min, count - (juryCount - 1) * max);
  const most = Math.min(max, count - (juryCount - 1) * min);
  return range(most - least + 1).map((extra) => least + extra);
}

export function shapesOf(data: ProblemData): Shape[] {
  const teacherSizes = sizesOf(data.teachers, data.juryCount);
  return sizesOf(data.theses, data.juryCount).flatMap((theses) =>
    teacherSizes.map((teachers) => ({ theses, teachers })),
  );
}

/**
 * The best mix of shapes that seats everyone, if a jury of each is worth at most its bound: a linear program of three
 * rows. Its duals price a thesis and a teacher, and the total holds at any prices, however inexact.
 */
export function bestMix(data: ProblemData, shapes: readonly Shape[], bounds: readonly number[]): Mix {
  const { juryCount, theses, teachers } = data;
  const largest = maxOf(bounds.filter(Number.isFinite).map(Math.abs), 0) || 1;
  const program = new LinearProgram(3, largest);
  const rows = [theses.count, teachers.count, juryCount].map((count) => program.addRow(count, count));
  for (const [index, shape] of shapes.entries()) {
    const entries = { indices: rows, values: [shape.theses, shape.teachers, 1] };
    if (bounds[index] === -Infinity) program.addColumn(0, 0, 0, entries);
    // An upper limit that could bind would take a part of the prices.
    else program.addColumn(-bounds[index], 0, juryCount + 1, entries);
  }
  program.advance(2 * juryCount * largest);
  const { duals } = program.safeBound();
  const priceOf = (shape: Shape): number => -duals[rows[0]] * shape.theses - duals[rows[1]] * shape.teachers;
  const juryPrice = maxOf(shapes.map((shape, index) => bounds[index] - priceOf(shape)));
  return {
    total: priceOf({ theses: theses.count, teachers: teachers.count }) + juryCount * juryPrice,
    size:
      juryCount * (largest + Math.abs(juryPrice)) +
      Math.abs(duals[rows[0]]) * theses.count +
      Math.abs(duals[rows[1]]) * teachers.count,
    counts: shapes.map((_, index) => program.valueOf(index)),
    allowances: shapes.map((shape) => priceOf(shape) + juryPrice),
  };
}
