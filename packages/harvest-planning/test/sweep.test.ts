import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { resweep } from "../src/solvers/auto/sweep/resweep.js";
import { SubsetSum } from "../src/solvers/auto/sweep/subset-sum.js";
import { LARGEST_CORE, sweep } from "../src/solvers/auto/sweep/sweep.js";
import { prepare } from "../src/solvers/prepare.js";
import { solutionOf } from "../src/solvers/state/plan.js";

test("the subset sum is the most valuable subset in the range, and -1 without one", () => {
  const [random, subsetSum] = [new Random(1), new SubsetSum(9)];
  const outcomes = new Set<boolean>();
  for (let trial = 0; trial < 200; trial++) {
    const amounts = range(random.between(0, 9)).map(() => random.between(1, 60));
    const values = amounts.map(() => random.between(1, 1000));
    const low = random.between(1, 150);
    const high = low + random.below(4);
    const total = (numbers: number[], subset: number) => sumOf(numbers.filter((_, item) => (subset >> item) & 1));
    const inRange = range(2 ** amounts.length).filter(
      (set) => total(amounts, set) >= low && total(amounts, set) <= high,
    );
    const chosen = subsetSum.best(amounts, values, low, high);
    outcomes.add(inRange.length > 0);
    expect(inRange.length > 0 ? inRange : [-1]).toContain(chosen);
    if (chosen >= 0) expect(total(values, chosen)).toBe(Math.max(...inRange.map((set) => total(values, set))));
  }
  expect(outcomes.size).toBe(2);
});

test.each([1, 0.001])(
  "auto fills most days of 40 fields within limits 5 millionths apart, in units of %d",
  async (unit) => {
    const random = new Random(1);
    const fields = range(800).map((field) => {
      const firstDay = 1 + Math.floor(field / 40);
      return { yield: random.between(1, 50_000) * unit, firstDay, lastDay: firstDay + 4 };
    });
    const { objective } = await solve({ minLoad: 999_995 * unit, maxLoad: 1e6 * unit, fields }, { iterations: 500 });
    expect(objective[0]).toBeGreaterThan(0.9 * sumOf(fields.map((field) => field.yield)));
  },
);

test("sweeping ranges of days again harvests more than one sweep, and keeps the rules", async () => {
  const random = new Random(1);
  const fields = range(300).map((field) => {
    const firstDay = 1 + Math.floor(field / 3);
    return { yield: random.between(1, 660), firstDay, lastDay: firstDay + random.below(5) };
  });
  const instance = { minLoad: 980, maxLoad: 1000, fields };
  const [data, subsetSum] = [prepare(instance), new SubsetSum(LARGEST_CORE)];
  const verdicts = [];
  const method = {
    name: "sweeps",
    async run(_, search) {
      const plan = await sweep(data, subsetSum, search);
      verdicts.push(search.submit(solutionOf(data, plan)));
      await resweep(data, plan, subsetSum, search);
      verdicts.push(search.submit(solutionOf(data, plan)));
    },
  };
  await solve(instance, { method, iterations: 2000 });
  expect(verdicts.map(({ violations }) => violations)).toEqual([[], []]);
  expect(verdicts[1].objective[0]).toBeGreaterThan(verdicts[0].objective[0]);
});
