import fc from "fast-check";
import { expect, test } from "vitest";
import { byDensity, fractionalBound, solveKnapsack } from "../src/knapsack/index.js";
import { amounts } from "../src/testing/arbitraries.js";
import { everyChoice } from "../src/testing/enumeration.js";

const total = (amountsByItem, subset) => subset.reduce((sum, item) => sum + amountsByItem[item], 0);
const subsetsOf = (weights) =>
  Array.from(everyChoice(weights.map((_, item) => [[], [item]])), (choice) => choice.flat());

test("the knapsack equals a brute force, and its bounds hold even when it is cut short", () => {
  const property = fc.property(amounts(8), amounts(8), fc.nat(80), (weights, values, capacity) => {
    const items = { weights: Float64Array.from(weights), values: Float64Array.from(values) };
    const fitting = subsetsOf(weights).filter((subset) => total(weights, subset) <= capacity + 1e-9);
    const optimum = Math.max(...fitting.map((subset) => total(values, subset)));
    const { packed, value, bound } = solveKnapsack(items, capacity);
    expect(total(weights, packed)).toBeLessThanOrEqual(capacity + 1e-9);
    for (const claimed of [total(values, packed), value, bound]) expect(claimed).toBeCloseTo(optimum, 8);
    expect(solveKnapsack(items, capacity, undefined, 2).bound).toBeGreaterThan(optimum - 1e-9);
    expect(fractionalBound(items, capacity)).toBeGreaterThan(optimum - 1e-9);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("whole values of any size get the exact optimum as their bound", () => {
  const near = (size) =>
    fc
      .array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(3)), { minLength: 8, maxLength: 8 })
      .map((pairs) => pairs.map(([count, rest]) => count * size + rest));
  const property = fc.property(near(1e12), near(1e14), fc.nat(50), (weights, values, room) => {
    const items = { weights: Float64Array.from(weights), values: Float64Array.from(values) };
    const fitting = subsetsOf(weights).filter((subset) => total(weights, subset) <= room * 1e12 + 4);
    const optimum = Math.max(...fitting.map((subset) => total(values, subset)));
    expect(solveKnapsack(items, room * 1e12 + 4)).toMatchObject({ value: optimum, bound: optimum });
    expect(fractionalBound(items, room * 1e12 + 4)).toBeGreaterThanOrEqual(optimum);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("densities that round to one double keep their true order", () => {
  const items = { weights: Float64Array.of(1e12 - 1, 1e12 - 2), values: Float64Array.of(1e12, 1e12 - 1) };
  expect([...byDensity(items)]).toEqual([1, 0]);
});
