import { expect, test } from "vitest";
import { isNearMiss } from "../src/input/near-miss.js";
import { arithmeticFor } from "../src/numbers/arithmetic.js";
import { exceeds, gcd, roundBound } from "../src/numbers/rounding.js";
import { surveyAll } from "../src/numbers/survey.js";
import { WholeUnits } from "../src/numbers/whole-units.js";

const measures = {
  time: { fields: { "jobs.length": "amount", start: "instant", end: "deadline" }, criteria: [0], solution: ["starts"] },
};
const shop = (lengths, start = 0, end = 0) => ({ jobs: lengths.map((length) => ({ length })), start, end });
const unitsOf = (instance) => new WholeUnits(measures, surveyAll(measures, instance), instance);

test("whole numbers are compared exactly, however large", () => {
  expect(exceeds(2 ** 52 + 1, 2 ** 52)).toBe(true);
  expect(exceeds(0.1 + 0.2, 0.3)).toBe(false);
  expect(exceeds(Infinity, Infinity)).toBe(false);
});

test("a bound is rounded to the safe side, and then to the next possible value", () => {
  expect(roundBound(7.000000000000001, "min", 1)).toBe(7);
  expect(roundBound(7.001, "min", 1)).toBe(8);
  expect(roundBound(6.999999999999999, "max", 1)).toBe(7);
  expect(roundBound(11, "min", 5)).toBe(15);
  expect(roundBound(7.0001, "min", 1, 1e12)).toBe(7);
  expect(roundBound(0.7, "min", 0)).toBeLessThan(0.7);
  expect(roundBound(0, "max", 1)).toBe(0);
});

test("the greatest common divisor takes zeros and large numbers", () => {
  expect([gcd(0, 0), gcd(0, 6), gcd(12, 18), gcd(6e14, 9e14)]).toEqual([0, 6, 6, 3e14]);
});

test("a validator's sums are exact on decimals as they are written", () => {
  const { sum, exceeds } = arithmeticFor(1000);
  expect(sum([0.1, 0.7])).toBe(0.8);
  expect(exceeds(sum([1_700_000_000.1, 0.201]), 1_700_000_000.3)).toBe(true);
  expect(exceeds(sum([1_700_000_000.1, 0.2]), 1_700_000_000.3)).toBe(false);
});

test("solvers get whole numbers without their common factor, and results come back in the user's units", () => {
  const instance = shop([0.25, 1.5, 0.1 * 7.5], 1_700_000_000, 1_700_000_010);
  const units = unitsOf(instance);
  expect(units.instanceIn(instance)).toEqual(shop([1, 6, 3], 6_800_000_000, 6_800_000_040));
  expect(units.objectiveOut([6_800_000_010, 7])).toEqual([1_700_000_002.5, 7]);
  expect(units.solutionOut({ starts: [6_800_000_001] })).toEqual({ starts: [1_700_000_000.25] });
});

test("numbers with too many digits stay as they are", () => {
  const instance = shop([Math.SQRT2, 1 / 3], 0, 10);
  expect(unitsOf(instance).instanceIn(instance)).toEqual(instance);
});

test("a sum that could pass 2^53 is noticed, with its field", () => {
  const overflowOf = (count) => surveyAll(measures, shop(Array(count).fill(1e12))).time.overflow;
  expect(overflowOf(9007)).toBeUndefined();
  expect(overflowOf(9008)).toMatch(/^instance\.jobs\.length: .* 2\^53/);
});

test.each([
  ["retrun", "return", true],
  ["Return", "return", true],
  ["postman_count", "postmanCount", true],
  ["travelTime", "travelTimes", true],
  ["comment", "return", false],
  ["id", "idle", false],
  ["return", "return", false],
])("%s is a near miss of %s: %s", (written, name, expected) => {
  expect(isNearMiss(written, name)).toBe(expected);
});
