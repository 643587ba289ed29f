import { range, sumOf } from "@opt/core";
import { everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SubsetSums } from "../src/solvers/auto/subset-sums.js";
import { KnapsackTable } from "../src/solvers/bounds/knapsack-table.js";

const total = (amounts, subset) => sumOf(subset.map((item) => amounts[item]));

test("the subset sums and the table reach the weights that a brute force reaches", () => {
  const sums = new SubsetSums(150);
  const property = fc.property(fc.array(fc.nat(70), { maxLength: 7 }), fc.nat(150), (weights, limit) => {
    const values = weights.map((_, item) => (item * 5) % 7);
    const table = new KnapsackTable(limit);
    const countSums = () => range(limit + 1).filter((sum) => sums.has(sum)).length;
    sums.restart(limit);
    for (const [item, weight] of weights.entries()) {
      const countBefore = countSums();
      if (!sums.add(item, weight)) expect(countSums()).toBe(countBefore);
      table.add(item, weight, values[item]);
    }
    const best = new Array(limit + 1).fill(-Infinity);
    for (const choice of everyChoice(weights.map((_, item) => [[], [item]]))) {
      const subset = choice.flat();
      const weight = total(weights, subset);
      if (weight <= limit) best[weight] = Math.max(best[weight], total(values, subset));
    }
    expect([...table.bestValues]).toEqual(best);
    expect(best.map((_, weight) => sums.has(weight))).toEqual(best.map((value) => value >= 0));
    for (const [weight, value] of best.entries()) {
      if (value < 0) continue;
      const packed = table.packingOf(weight);
      expect([total(weights, packed), total(values, packed)]).toEqual([weight, value]);
      expect(total(weights, [...new Set(sums.subsetOf(weight))])).toBe(weight);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
