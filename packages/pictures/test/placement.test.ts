import { expect, test } from "vitest";
import { placePoints } from "../src/kinds/placement.js";

test.each([
  [
    "of a plane, beyond the landmarks too",
    Array.from({ length: 120 }, (_, point) => [(point * 37) % 101, (point * 53) % 89]),
  ],
  [
    "of a line",
    [
      [0, 0],
      [3, 0],
      [10, 0],
    ],
  ],
  [
    "in one place",
    [
      [1, 1],
      [1, 1],
    ],
  ],
])("points %s keep their distances on the map", (_, points) => {
  const distancesOf = (all) => all.map(([x, y]) => all.map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY)));
  const given = distancesOf(points);
  const errors = distancesOf(placePoints(given)).flatMap((row, from) =>
    row.map((value, to) => Math.abs(value - given[from][to])),
  );
  expect(errors.filter((error) => !(error < 1e-6))).toEqual([]);
});

test.each([Infinity, 1e9])("points of a street keep their places when all but the next door cost %d", (closed) => {
  const houses = Array.from({ length: 12 }, (_, house) => house);
  const distances = houses.map((from) => houses.map((to) => (to === from + 1 ? 10 : closed)));
  const [[firstX, firstY], ...others] = placePoints(distances);
  expect(others.map(([x, y]) => Math.round(Math.hypot(x - firstX, y - firstY)))).toEqual(
    houses.slice(1).map((house) => 10 * house),
  );
});
