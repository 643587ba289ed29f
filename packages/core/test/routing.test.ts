import fc from "fast-check";
import { expect, test } from "vitest";
import { assignmentBound } from "../src/routing/bounds/assignment.js";
import { oneTreeBound } from "../src/routing/bounds/one-tree.js";
import { shortestPaths } from "../src/routing/bounds/shortest-paths.js";
import { flatten, transposed } from "../src/routing/cost-table.js";
import { Neighbours } from "../src/routing/neighbours.js";
import { minOf, range, sumOf } from "../src/structures/arrays.js";
import { matrices } from "../src/testing/arbitraries.js";
import { everyOrder } from "../src/testing/enumeration.js";

const unlimited = { next: () => true, withinTimeLimit: () => true, progress: () => 0 };
const tableOf = (rows) => flatten({ rowCount: rows.length, rowAt: (index) => rows[index] });

test("the assignment bound is the best assignment, and neither bound passes the best tour", () =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 2, max: 6 }).chain((size) => matrices(size)),
      async (matrix) => {
        const cost = (from, to) => (from === to ? Infinity : matrix[from][to]);
        const orders = [...everyOrder(range(matrix.length))];
        const bestAssignment = minOf(orders.map((order) => sumOf(order.map((to, from) => cost(from, to)))));
        const bestTour = minOf(orders.map((order) => sumOf(order.map((to, place) => cost(order.at(place - 1), to)))));
        expect(await assignmentBound(matrix.length, cost, unlimited)).toBeCloseTo(bestAssignment, 9);
        expect(await oneTreeBound(matrix.length, cost, unlimited)).toBeLessThan(bestTour + 1e-9);
      },
    ),
    { seed: 1, numRuns: 60 },
  ));

test("the 1-tree's multipliers lift a star to the best tour, under either name of the time limit", async () => {
  // The first tree joins every node to node 1, and costs 10. A tour passes node 1 once, and costs 22.
  const cost = (from, to) => (from === 1 || to === 1 ? 1 : 5);
  const released = { next: () => true, breathe: () => true, progress: () => 0 };
  for (const search of [unlimited, released]) expect(await oneTreeBound(6, cost, search)).toBeCloseTo(22, 1);
});

test("a shortest path takes a detour that beats the direct arc", () => {
  const matrix = [
    [0, 9, 1],
    [1, 0, 9],
    [9, 1, 0],
  ];
  expect([...shortestPaths(3, (from, to) => matrix[from][to])]).toEqual([0, 2, 1]);
});

test("a list of neighbours is nearest first, and filled up with its own node", () => {
  const neighbours = new Neighbours(4, 3, (node, other) => (other === 0 ? Infinity : 10 - Math.abs(node - other)));
  const start = neighbours.startOf(1);
  expect([neighbours.countOf(1), ...neighbours.nodes.subarray(start, start + 3)]).toEqual([2, 3, 2, 1]);
});

test.each([
  [
    [
      [0, 20],
      [50, 0],
    ],
    10,
  ],
  [
    [
      [0, 20],
      [65_536, 0],
    ],
    4,
  ],
  [
    [
      [0, 1],
      [0.5, 0],
    ],
    0,
  ],
])("the table of %j keeps every cost, and has the common divisor %d", (rows, costGcd) => {
  const flat = tableOf(rows);
  expect([[...flat.table], flat.costGcd]).toEqual([rows.flat(), costGcd]);
});

test("a table that is not square is transposed", () => {
  expect([
    ...transposed(
      tableOf([
        [1, 2, 3],
        [4, 5, 6],
      ]).table,
      3,
    ),
  ]).toEqual([1, 4, 2, 5, 3, 6]);
});
