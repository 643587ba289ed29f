import { expect, test } from "vitest";
import { parse, solve, validate } from "../src/index.js";

test.each(["auto", "ilp", "cp"])("%s proves the optimum beside a road of 5000000", async (method) => {
  const instance = parse(`4 2
    4 14 10 11
    0 228 403 144 505
    228 0 5000000 306 636
    403 5000000 0 350 495
    144 306 350 0 362
    505 636 495 362 0`);
  expect(await solve(instance, { method, iterations: 100_000 })).toMatchObject({
    status: "optimal",
    objective: [1315],
  });
});

test.each([
  ["auto", "inf"],
  ["ilp", "9223372036854775807"],
  ["cp", "inf"],
])("%s proves the optimum where missing roads are written as %s", async (method, missing) => {
  const text = `6 1
    0 0 0 0 0 0
    0 x 12 23 x x 24
    x 0 11 x 14 x x
    13 x 0 x x x 27
    x 29 x 0 x x 11
    x 16 x x 0 26 x
    27 20 29 x x 0 x
    x 18 x 22 x x 0`;
  const result = await solve(parse(text.replaceAll("x", missing)), { method, iterations: 100_000 });
  expect(result).toMatchObject({ status: "optimal", objective: [134] });
});

test.each([
  ["2 1  0 0  0 4 inf  3 0 inf  5 6 0", "no road that a route may take leads to customer 2"],
  ["2 1  0 0  0 4 1  inf 0 inf  5 6 0", "no road that a route may take leads from customer 1"],
  [
    "3 1  0 0 0  0 1 inf inf  1 0 inf inf  1 1 0 1  1 1 1 0",
    "no roads that a route may take lead to customer 2 from the depot",
  ],
])("a customer who is cut off is named: %s", async (text, reason) => {
  expect(await solve(parse(text), { iterations: 10 })).toMatchObject({ status: "infeasible", reason });
});

test("a working time of decimals is exact", () => {
  expect(validate(parse("1 1  0.7  0 0.1  0 0"), { routes: [[0, 1, 0]] }).objective).toEqual([0.8]);
});
