import { expect, test } from "vitest";
import { agrees } from "../src/measure.js";

test("a claim must be the validator's objective, but for the rounding that is allowed", () => {
  expect(agrees([7418.95135], [7418.951349999999], 1e-12)).toBe(true);
  expect(agrees([7418.95135], [7418.951349999999], 0)).toBe(false);
  expect(agrees([3, 7], [3, 8], 1e-12)).toBe(false);
  expect(agrees(undefined, [3], 1e-12)).toBe(false);
});
