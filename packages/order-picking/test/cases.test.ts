import { Random, range } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";
import { generate, parse, solve, validate } from "../src/index.js";
import { RelaxedWalk } from "../src/solvers/auto/relaxed-walk.js";
import { prepare } from "../src/solvers/prepare.js";
import { parts } from "../src/solvers/textbook/parts.js";

const aisle = parse("2 3\n1 2 4\n0 1 0\n0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0\n3 1\n");

test("a shelf's stock counts once, however often it is visited", () => {
  expect(validate(aisle, { shelves: [1, 1] }).violations).toEqual([
    "shelf 2 is visited 2 times",
    "the order asks for 3 of product 1, and the visited shelves hold 2",
  ]);
});

test("a lack of stock is explained by its product", async () => {
  expect(await solve({ ...aisle, demands: [0, 2] })).toMatchObject({
    status: "infeasible",
    reason: "the order asks for 2 of product 2, and all shelves together hold 1",
  });
});

test("the order names one amount for each product", () => {
  expect(() => validate({ ...aisle, demands: [1] }, { shelves: [] })).toThrow(/demands: has 1 items, expected 2/);
});

test("the quick bound is the round trip to where the order is within reach", async () => {
  expect((await solve(aisle, { method: "greedy" })).bound).toBe(4);
});

test("an empty order needs no walk", async () => {
  expect(await solve({ ...aisle, demands: [0, 0] })).toMatchObject({ status: "optimal", solution: { shelves: [] } });
});

test("auto proves what cp proves on an instance too large for dynamic programming", async () => {
  const { stock, distances, demands } = generate({ size: "small" });
  const instance = {
    stock: stock.map((row) => row.slice(0, 16)),
    distances: distances.slice(0, 17).map((row) => row.slice(0, 17)),
    demands: demands.map((demand) => Math.floor(demand / 2)),
  };
  const proved = await solve(instance, { method: "cp", iterations: 100_000 });
  expect(proved.status).toBe("optimal");
  expect(await solve(instance, { iterations: 5000 })).toMatchObject({ status: "optimal", objective: proved.objective });
});

test("the shelf that enters and the shelf that leaves are both tabu attributes", () => {
  const random = new Random(1);
  const moves = parts.moves(prepare({ stock: [[1, 1, 1]], distances: generateMatrix(4, 100, random), demands: [1] }));
  let exchanges = 0;
  for (let draw = 0; draw < 100; draw++) {
    moves.load({ shelves: [0] });
    if (moves.propose(random) === Infinity) continue;
    const attributes = moves.tabuAttributes();
    moves.apply();
    const { shelves } = moves.solution();
    if (shelves.includes(0)) continue;
    exchanges++;
    expect(attributes).toEqual([shelves[0], 0]);
  }
  expect(exchanges).toBeGreaterThan(10);
});

test.each(["symmetric", "asymmetric"])("no cold step of the relaxed walk raises its cost on %s distances", (kind) => {
  const random = new Random(3);
  const plane = generateMatrix(41, 100, random);
  const distances = kind === "symmetric" ? plane : plane.map((row) => row.map((length) => length + random.below(30)));
  // Each shelf holds one unit, so the penalty is the square of the shelves that are lacking, with a margin of one.
  const walk = new RelaxedWalk(prepare({ stock: [range(40).map(() => 1)], distances, demands: [20] }));
  const lengthOf = ({ shelves }) =>
    validate({ stock: [range(40).map(() => 1)], distances, demands: [0] }, { shelves }).objective[0];
  const costOf = (solution) => lengthOf(solution) + 10 * Math.max(0, 21 - solution.shelves.length) ** 2;
  walk.load({ shelves: range(30) });
  walk.penalty.setWeights(Float64Array.of(20), 1);
  const first = costOf(walk.solution());
  for (let step = 0, before = first; step < 2000; step++) {
    walk.run(1, 0, random);
    const solution = walk.solution();
    expect(costOf(solution)).toBeLessThanOrEqual(before);
    expect(walk.meanArc() * (solution.shelves.length + 1)).toBeCloseTo(lengthOf(solution));
    before = costOf(solution);
  }
  expect(costOf(walk.solution())).toBeLessThan(first / 2);
});

test("a new path takes a string of the relaxed walk across a gap to fuller shelves", () => {
  // The door, a row of three poor shelves, a row of three full ones on the other side, and the turning point.
  const points = [
    [0, 0],
    [10, 5],
    [20, 5],
    [30, 5],
    [10, -4],
    [20, -4],
    [30, -4],
    [40, 0],
  ];
  const distances = points.map(([x, y]) => points.map(([u, v]) => Math.abs(x - u) + Math.abs(y - v)));
  const walk = new RelaxedWalk(prepare({ stock: [[1, 1, 1, 9, 9, 9, 1]], distances, demands: [28] }));
  walk.load({ shelves: [0, 1, 2, 6] });
  walk.penalty.setWeights(Float64Array.of(1), 100);
  walk.paths.setWeights(Float64Array.of(1));
  walk.tryPath(0, { below: () => 0, between: () => 3 });
  expect(walk.solution().shelves).toEqual([3, 4, 5, 6]);
  expect([...walk.penalty.shortfalls]).toEqual([0]);
});

test("a recreate that was given up leaves no visited shelf to be added again", async () => {
  const instance = generate({ size: "small" });
  const { shelves } = (await solve(instance, { method: "greedy" })).solution;
  const [ruins, random] = [parts.ruinAndRecreate(prepare(instance)), new Random(1)];
  for (let step = 0; step < 20; step++) {
    ruins.load({ shelves: shelves.slice(3) });
    ruins.ruin(random);
    ruins.recreate(random, -Infinity);
    ruins.rollback();
    ruins.complete(random);
    const visits = ruins.linked.stopCounts[0];
    expect([visits, ruins.coverage.isComplete()]).toEqual([ruins.visited.size, true]);
  }
});
