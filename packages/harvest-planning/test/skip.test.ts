import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { parse, solve } from "../src/index.js";
import { solveWithoutProofs } from "./seasons.js";

const rules = { skip: "forbidden" };

/** Splits a load within the limits into fields, on some of the days, and widens their windows. */
function planted(dayCount, minLoad, maxLoad, seed) {
  const random = new Random(seed);
  const fields = range(dayCount).flatMap((place) => {
    const day = 5 + 2 * place + random.below(2);
    const cuts = range(3).map(() => random.between(1, minLoad - 1));
    const ends = [0, ...cuts.sort((first, second) => first - second), random.between(minLoad, maxLoad)];
    return range(4).map((part) => ({
      yield: ends[part + 1] - ends[part],
      firstDay: day - random.below(5),
      lastDay: day + random.below(5),
    }));
  });
  return { minLoad, maxLoad, fields, ...rules };
}

test.each([
  ["2 1 5\n3 1 2\n6 1 2\n", "field 2 yields more than the maximum load"],
  [
    "2 4 5\n4 1 2\n3 5 6\n",
    "field 2 cannot be harvested: on none of its days do the ripe fields make a load within the limits",
  ],
  [
    "4 1 5\n1 1 9\n4 3 4\n4 3 4\n3 4 4\n",
    "the fields that can only be harvested from day 3 to day 4 yield more than the factory can take then",
  ],
  [
    "3 8 9\n5 1 3\n4 1 3\n3 1 3\n",
    "the fields that are harvested from day 1 to day 3 need 2 working days, and yield too little to give each the minimum load",
  ],
  [
    "4 1 10\n6 1 2\n6 1 2\n6 1 2\n1 1 2\n",
    "the fields that are harvested from day 1 to day 2 need 3 working days, and there are fewer",
  ],
  [
    "5 5 20\n1 1 1\n4 1 3\n1 3 3\n1 3 4\n15 4 4\n",
    "up to day 3, no choice of working days gives every field a day and every such day the minimum load",
  ],
  ["3 1 10\n6 1 2\n5 1 2\n6 1 2\n", "every way to harvest all fields has a day outside the limits"],
])("%j has no plan of all fields, and gets the reason", async (text, reason) => {
  expect(await solve(parse(text, { rules }), { iterations: 100 })).toMatchObject({ status: "infeasible", reason });
});

test("a field that yields nothing is harvested too", async () => {
  const { solution } = await solve(parse("2 3 5\n0 7 8\n4 1 1\n", { rules }), { method: "greedy" });
  expect(solution.harvests).toEqual([
    { field: 0, day: 7 },
    { field: 1, day: 1 },
  ]);
});

test("greedy's repair harvests the fields that its construction leaves out", async () => {
  const instance = planted(20, 100, 130, 1);
  const options = { method: "greedy", iterations: 1 };
  const partial = await solve({ ...instance, skip: "allowed" }, options);
  expect(partial.objective[0]).toBeLessThan(partial.bound);
  expect((await solve(instance, options)).objective[0]).toBe(partial.bound);
});

test.each([1, 2, 3])("auto finds a planted plan within narrow limits, with seed %i", async (seed) => {
  const instance = planted(20, 100, 104, seed);
  const { solution } = await solveWithoutProofs(instance, 5000);
  expect(solution.harvests).toHaveLength(instance.fields.length);
});
