import { describe } from "vitest";
import type { Problem } from "../problem/problem.js";
import { testAnswers } from "./answer-laws.js";
import { type Fixtures, Subject } from "./fixtures.js";
import { testMethods } from "./method-laws.js";
import { testNumbers } from "./number-laws.js";
import { testParts } from "./part-laws.js";
import { testProgress } from "./progress-laws.js";
import { testTexts } from "./text-laws.js";
import { testValidator } from "./validator-laws.js";

/**
 * Declares the tests that every problem must pass. Set `OPT_TEST_SEED` to try other instances, and `OPT_TEST_LONG` for
 * the long run of the laws of numbers.
 */
export function conformance<Instance, Solution>(
  problem: Problem<Instance, Solution>,
  fixtures: Fixtures<Instance, Solution>,
): void {
  const subject = new Subject(problem, fixtures);
  describe(`${problem.name}: texts`, () => testTexts(subject));
  describe(`${problem.name}: answers`, () => testAnswers(subject));
  describe(`${problem.name}: validator`, () => testValidator(subject));
  describe(`${problem.name}: parts`, () => testParts(subject));
  describe(`${problem.name}: methods`, () => testMethods(subject));
  describe(`${problem.name}: progress`, () => testProgress(subject));
  describe(`${problem.name}: numbers`, () => testNumbers(subject));
}
