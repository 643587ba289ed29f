import { expect, test } from "vitest";
import { describeProblem } from "../src/opt.js";
import { generateShape, SHAPES } from "../src/shapes/index.js";

const all = Object.entries(SHAPES).flatMap(([problem, shapes]) => Object.keys(shapes).map((name) => [problem, name]));

test.each(all)("%s's shape %s reads without a remark", async (name, shape) => {
  const problem = await describeProblem(name);
  const { text, planted = [] } = generateShape(name, shape);
  const remarks = [];
  problem.parse(text, { readOnly: true, onRemark: (remark) => remarks.push(remark) });
  expect(remarks).toEqual([]);
  expect(planted.length).toBeLessThanOrEqual(problem.criteria.length);
  // A row's format is split at its blanks.
  expect(shape).not.toMatch(/\s/);
});
