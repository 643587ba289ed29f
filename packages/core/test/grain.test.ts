import { expect, test } from "vitest";
import { gcdOf, roundLimit, withoutOutliers } from "../src/index.js";

test("the grain is the common divisor of whole values, and decimals have none", () => {
  expect([[12, 0, 18], [0], [1, 2.5]].map(gcdOf)).toEqual([6, 1, 0]);
});

test("a limit is rounded to the multiples that pass it, exactly at any size", () => {
  expect([roundLimit(2999, "down", 1000), roundLimit(2001, "up", 1000)]).toEqual([2000, 3000]);
  expect([roundLimit(4e15 + 1, "down", 2), roundLimit(4e15 + 1, "up", 2)]).toEqual([4e15, 4e15 + 2]);
  expect([roundLimit(2.9999999999999996, "down", 1), roundLimit(2.5, "up", 0)]).toEqual([3, 2.5]);
});

test("sentinels are outliers, and ordinary values among many zeros are not", () => {
  expect([...withoutOutliers([0, 0, 0, 0, 0, 3, 1e9, 90, 20])]).toEqual([0, 0, 0, 0, 0, 3, 90, 20]);
});
