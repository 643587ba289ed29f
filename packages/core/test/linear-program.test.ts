import { Random, range, sumOf } from "@opt/core";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { LinearProgram } from "../src/lp/linear-program.js";

const highs = await loadHighs();
const budget = { next: () => true };
const CUTOFF = 1e4;

/** A linear program, and the same as plain tables for HiGHS. */
function twins(random, unit) {
  const lp = new LinearProgram(40, unit);
  const [columns, rows] = [[], new Map()];
  const entry = () => (random.chance(0.6) ? 0 : random.between(-2, 3));
  const sparse = (pairs) => ({ indices: pairs.map(([index]) => index), values: pairs.map(([, value]) => value) });
  return {
    lp,
    columns,
    rows,
    addColumn() {
      const column = { cost: random.between(-3, 6), lower: 0, upper: random.between(1, 3) };
      const entries = [...rows].map(([row, { entries }]) => [row, entries[entries.push(entry()) - 1]]);
      columns.push(column);
      lp.addColumn(column.cost * unit, column.lower, column.upper, sparse(entries));
    },
    addRow() {
      const side = random.between(0, 6);
      const [lower, upper] = random.pick([
        [side, Infinity],
        [-Infinity, side],
        [side, side],
        [side - 2, side],
      ]);
      const entries = columns.map(entry);
      rows.set(lp.addRow(lower, upper, sparse([...entries.entries()])), { lower, upper, entries });
    },
    setBounds() {
      const [column, lower] = [random.below(columns.length), random.between(-1, 1)];
      Object.assign(columns[column], { lower, upper: lower + random.between(0, 2) });
      lp.setBounds(column, lower, columns[column].upper);
    },
    removeRows() {
      const removed = [...rows.keys()].filter((row) => lp.isRemovable(row) && random.chance(0.5));
      lp.removeRows(removed);
      for (const row of removed) rows.delete(row);
    },
  };
}

function optimumOf({ columns, rows }) {
  const all = [...rows.values()];
  const [numCols, numRows] = [columns.length, all.length];
  const model = highs.createModel({
    ...{ numCols, numRows, colCost: columns.map(({ cost }) => cost) },
    ...{ colLower: columns.map(({ lower }) => lower), colUpper: columns.map(({ upper }) => upper) },
    ...{ rowLower: all.map(({ lower }) => lower), rowUpper: all.map(({ upper }) => upper) },
    matrix: {
      ...{ format: "csr", numCols, numRows, starts: range(numRows + 1).map((row) => row * numCols) },
      ...{ indices: all.flatMap(() => range(numCols)), values: all.flatMap(({ entries }) => entries) },
    },
  });
  model.options.set({ output_flag: false });
  model.run();
  const optimum = model.getModelStatus() === highs.constants.modelStatus.optimal ? model.getObjectiveValue() : Infinity;
  model.dispose();
  return optimum;
}

test.each([1, 1e-6, 1e9])(
  "after any changes it agrees with HiGHS, and its bound is safe, in costs of %d",
  async (unit) => {
    const seen = new Set();
    for (let seed = 1; seed <= 8; seed++) {
      const random = new Random(seed);
      const program = twins(random, unit);
      for (let column = 0; column < 12; column++) program.addColumn();
      for (let round = 0; round < 30; round++) {
        for (let change = 0; change < 3; change++)
          program[
            random.pick(["addColumn", "addRow", "addRow", "setBounds", "removeRows"].slice(program.lp.room ? 0 : 3))
          ]();
        const status = await program.lp.solve(CUTOFF * unit, budget);
        const [optimum, bound] = [optimumOf(program), program.lp.safeBound().bound / unit];
        seen.add(status);
        expect(status).toBe(optimum < Infinity ? "optimal" : "cutoff");
        expect(bound).toBeLessThanOrEqual(optimum + 1e-9);
        expect(bound).toBeGreaterThan(Math.min(optimum, CUTOFF) - 1e-4);
        if (status === "cutoff") continue;
        expect(sumOf(program.columns.map(({ cost }, column) => cost * program.lp.valueOf(column)))).toBeCloseTo(
          optimum,
          4,
        );
      }
    }
    expect(seen).toEqual(new Set(["optimal", "cutoff"]));
  },
);

/** Cover the three edges of a triangle by its corners, which cost 2, 3 and 4. Each corner is taken by half. */
async function triangle() {
  const lp = new LinearProgram(3, 1);
  for (const cost of [2, 3, 4]) lp.addColumn(cost, 0, 1);
  for (const indices of [
    [0, 1],
    [1, 2],
    [0, 2],
  ])
    lp.addRow(1, Infinity, { indices, values: [1, 1] });
  await lp.solve(CUTOFF, budget);
  return lp;
}

test("a probe tells what fixing a column costs, and leaves all as it was", async () => {
  const lp = await triangle();
  expect(lp.probe(() => lp.setBounds(0, 0, 0), CUTOFF, 10)).toBeCloseTo(7);
  expect(lp.probe(() => lp.setBounds(2, 0, 0), CUTOFF, 10)).toBeCloseTo(5);
  expect(lp.probe(() => [0, 1].map((column) => lp.setBounds(column, 0, 0)), CUTOFF, 10)).toBe(CUTOFF);
  expect(range(3).map((column) => lp.valueOf(column))).toEqual([0.5, 0.5, 0.5]);
  lp.setBounds(1, 0, 0);
  await lp.solve(CUTOFF, budget);
  expect(lp.safeBound().bound).toBeCloseTo(6);
});

test("a solve that the budget ends is unfinished, and its bound still holds", async () => {
  const lp = new LinearProgram(1, 1);
  lp.addRow(1, 1, { indices: [lp.addColumn(5, 0, 1)], values: [1] });
  expect(await lp.solve(CUTOFF, { next: () => false })).toBe("unfinished");
  expect(lp.safeBound().bound).toBeLessThanOrEqual(5);
});
