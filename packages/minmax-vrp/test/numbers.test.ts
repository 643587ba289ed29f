import { readFileSync } from "node:fs";
import { Random, range } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";
import { formatInstance, parse, problem, solve, validate } from "../src/index.js";

/** Points in rows of `side`, with a road of 1 to each neighbour, and none to any other. */
const grid = (side) =>
  range(side ** 2).map((from) =>
    range(side ** 2).map((to) => {
      const steps = Math.abs((from % side) - (to % side)) + Math.abs(Math.floor(from / side) - Math.floor(to / side));
      return steps <= 1 ? steps : Infinity;
    }),
  );
const searches = problem.methods.filter(({ exact }) => !exact).map(({ name }) => name);

test.each(searches)("%s finds a tour of a grid, where most roads do not exist", async (method) => {
  const instance = { postmanCount: 1, distances: grid(8), return: "yes" };
  expect((await solve(instance, { method, iterations: 500 })).objective).toEqual([64]);
});

test.each([1e9, 1e12, Infinity])(
  "auto does about as well when one arc in twenty, none on its plan, costs %d",
  async (closed) => {
    const random = new Random(1);
    const open = { postmanCount: 3, distances: generateMatrix(151, 1000, random) };
    const known = await solve(open, { iterations: 2000 });
    const isUsed = (from, to) =>
      known.solution.routes.some((route) => route.some((point, place) => point === from && route[place + 1] === to));
    const distances = open.distances.map((row, from) =>
      row.map((length, to) => (random.chance(0.05) && !isUsed(from, to) ? closed : length)),
    );
    const { objective } = await solve({ ...open, distances }, { iterations: 2000 });
    expect(objective[0]).toBeLessThan(1.05 * known.objective[0]);
  },
);

test("on zeros and ones with a route of length 0, no bound is rounded up to 1", async () => {
  const instance = parse(readFileSync(new URL("zero-matrix.txt", import.meta.url), "utf8"));
  expect((await solve(instance, { iterations: 1000 })).bound).toBe(0);
});

test("ilp proves a plan that must use a sentinel", async () => {
  const text = "3 2\n0 503 999999 416\n503 0 999999 344\n999999 999999 0 449\n416 344 449 0";
  const result = await solve(parse(text, { rules: { return: "yes" } }), { method: "ilp", iterations: 100_000 });
  expect(result).toMatchObject({ status: "optimal", objective: [1_000_864] });
});

test("a missing road is read and written as inf, and the way back needs one only where it counts", () => {
  const text = "1 1\n0 2\ninf 0\n";
  const solution = { routes: [[0, 1]] };
  expect(formatInstance(parse(text))).toBe(text);
  expect(validate(JSON.parse(JSON.stringify(parse(text))), solution).objective).toEqual([2]);
  expect(validate({ ...parse(text), return: "yes" }, solution).violations).toEqual([
    "there is no road from point 1 to point 0",
  ]);
});

test("a grid of an odd side has no tour, which is proved though no point is cut off", async () => {
  const result = await solve({ postmanCount: 1, distances: grid(7), return: "yes" }, { iterations: 2000 });
  expect(result).toMatchObject({ status: "infeasible", reason: expect.stringContaining("the roads that exist") });
});
