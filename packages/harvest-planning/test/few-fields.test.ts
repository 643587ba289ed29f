import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { offCentre, stockRanges } from "../src/solvers/auto/beam/stock-ranges.js";
import { prepare } from "../src/solvers/prepare.js";
import { solveWithoutProofs } from "./seasons.js";

/** Splits a load from `low` to `high` into fields, on some of the days, and widens their windows. */
function plantedFields(dayCount, fieldsPerDay, low, high, seed) {
  const random = new Random(seed);
  let day = 3;
  return range(dayCount).flatMap(() => {
    day += random.between(1, 2);
    const cuts = range(fieldsPerDay - 1).map(() => random.between(1, low - 1));
    const ends = [0, ...cuts.sort((first, second) => first - second), random.between(low, high)];
    return range(fieldsPerDay).map((part) => ({
      yield: ends[part + 1] - ends[part],
      firstDay: day - random.below(4),
      lastDay: day + random.below(4),
    }));
  });
}

const yieldOf = (fields) => sumOf(fields.map((field) => field.yield));

test.each([1, 0.1])("auto levels three fields to a day as well as the planted plan, in units of %d", async (unit) => {
  const fields = plantedFields(40, 3, 6000, 6005, 1).map((field) => ({ ...field, yield: field.yield * unit }));
  const { objective } = await solveWithoutProofs({ minLoad: 4000 * unit, maxLoad: 8000 * unit, fields }, 15_000);
  expect(objective[0]).toBeCloseTo(yieldOf(fields));
  expect(objective[1]).toBeLessThan(5.5 * unit);
});

test.each([4, 8])("auto harvests all of %i fields to a day within limits 1% apart", async (fieldsPerDay) => {
  const fields = plantedFields(100, fieldsPerDay, 1000, 1010, 2);
  const { solution } = await solveWithoutProofs({ minLoad: 1000, maxLoad: 1010, fields, skip: "forbidden" }, 8000);
  expect(solution?.harvests).toHaveLength(fields.length);
});

test("auto comes within 5% of a planted plan that leaves fields out", async () => {
  const planted = plantedFields(100, 5, 1000, 1010, 3);
  const extra = plantedFields(60, 2, 1000, 1010, 4).filter((_, place) => place % 40 === 0);
  const { objective } = await solve(
    { minLoad: 1000, maxLoad: 1010, fields: [...planted, ...extra] },
    { iterations: 8000 },
  );
  expect(objective[0]).toBeGreaterThanOrEqual(0.95 * yieldOf(planted));
});

test("the stock before a day must add up to whole loads with what is still to ripen", () => {
  const fields = [
    { yield: 9, firstDay: 1, lastDay: 2 },
    { yield: 8, firstDay: 1, lastDay: 2 },
    { yield: 4, firstDay: 2, lastDay: 2 },
  ];
  const data = prepare({ minLoad: 1, maxLoad: 20, fields });
  const [first, second] = stockRanges(data, [0, 1, 2], { low: 10, high: 12 });
  expect(offCentre(first, 0)).toBeLessThanOrEqual(1);
  const offsets = [5, 6, 7, 8, 9].map((stock) => offCentre(second, stock));
  expect(offsets).toEqual([Infinity, expect.closeTo(1), expect.closeTo(0), expect.closeTo(1), Infinity]);
  expect(stockRanges(data, [0, 1, 2], { low: 12, high: 13 })[0]).toEqual([]);
});
