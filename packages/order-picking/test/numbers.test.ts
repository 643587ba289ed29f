import { range } from "@opt/core";
import { expect, test } from "vitest";
import { parse, problem, solve } from "../src/index.js";

/** Points in rows of `side`, with a road of 1 to each neighbour, and `closed` for any other. */
const grid = (side, closed = Infinity) =>
  range(side ** 2).map((from) =>
    range(side ** 2).map((to) => {
      const steps = Math.abs((from % side) - (to % side)) + Math.abs(Math.floor(from / side) - Math.floor(to / side));
      return steps <= 1 ? steps : closed;
    }),
  );
const searches = problem.methods.filter(({ exact }) => !exact).map(({ name }) => name);

/** One product on each of the three corners that are not the door, and nothing on any other shelf. */
const corners = (side, closed) => ({
  distances: grid(side, closed),
  stock: [side - 1, side * (side - 1), side ** 2 - 1].map((corner) =>
    range(side ** 2 - 1).map((shelf) => Number(shelf + 1 === corner)),
  ),
  demands: [1, 1, 1],
});

test.each(searches)("%s reaches the corners of a grid by way of empty shelves", async (method) => {
  expect((await solve(corners(9), { method, iterations: 300 })).solution).toBeDefined();
});

test.each([Infinity, 1e9])("auto walks round the edge of a grid whose other roads cost %d", async (closed) => {
  expect((await solve(corners(9, closed), { iterations: 2000 })).objective).toEqual([32]);
});

test("auto gathers nearly all of a grid's stock", async () => {
  const instance = { distances: grid(8), stock: [range(63).map(() => 1)], demands: [59] };
  expect((await solve(instance, { iterations: 2000 })).objective).toEqual([60]);
});

test.each([
  ["1 2  0.1 0.7  0 14 7  1 0 7  2 11 0  0.8", 19],
  ["1 3  0.2 0.7 0.9  0 7 15 7  11 0 12 17  10 18 0 2  5 11 12 0  1.6", 22],
])("cp takes decimals that just meet the demand: %s", async (text, distance) => {
  const result = await solve(parse(text), { method: "cp", iterations: 100_000 });
  expect(result).toMatchObject({ status: "optimal", objective: [distance] });
});

test("a shelf that is cut off is named, if the order needs it", async () => {
  const warehouse = (demand) => parse(`1 3  0.1 0.7 5  0 1 1 1  1 0 1 1  1 1 0 1  inf inf inf 0  ${demand}`);
  expect(await solve(warehouse(0.8), { iterations: 10 })).toMatchObject({ status: "optimal", objective: [3] });
  expect(await solve(warehouse(1), { iterations: 10 })).toMatchObject({
    status: "infeasible",
    reason:
      "the order asks for 1 of product 1, and the shelves within reach hold 0.8: no roads lead from the door and back by shelf 3",
  });
});

test("a shelf at the end of an aisle is out of reach, since none is passed twice", async () => {
  const result = await solve(parse("1 2  0 1  0 1 inf  1 0 1  inf 1 0  1"), { iterations: 100 });
  expect(result).toMatchObject({ status: "infeasible", reason: expect.stringContaining("passing a shelf twice") });
});
