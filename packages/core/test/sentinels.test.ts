import { expect, test } from "vitest";
import { sentinelThreshold } from "../src/routing/sentinels.js";

const COUNT = 100;
const street = (from, to) => Math.abs(from - to);
const closing = (isClosed, sentinel) => (from, to) => (isClosed(from, to) ? sentinel : street(from, to));

test.each([
  ["one arc in twenty", closing((from, to) => (7 * from + to) % 20 === 0, 999), 99, 999],
  ["nearly all arcs", closing((from, to) => street(from, to) > 1, 1e9), 1, 1e9],
  ["all arcs into one node", closing((_, to) => to === 7, 1e9), 99, 1e9],
])("the threshold parts the roads from a sentinel on %s", (_, cost, longestRoad, sentinel) => {
  expect(sentinelThreshold(COUNT, cost)).toBeGreaterThanOrEqual(longestRoad);
  expect(sentinelThreshold(COUNT, cost)).toBeLessThan(sentinel);
});

test.each([
  ["a remote depot", closing((from) => from === 0, 2000), 2000],
  ["a remote customer", closing((from, to) => from === 7 || to === 7, 2000), 2000],
  ["a second town", closing((from, to) => from % 2 !== to % 2, 1e6), 1e6],
])("the roads to %s are no sentinels", (_, cost, longestRoad) => {
  expect(sentinelThreshold(COUNT, cost)).toBeGreaterThanOrEqual(longestRoad);
});
