import { amounts, conformance, everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const fleet = (items, trucks) => ({
  items: items.map(([width, length]) => ({ width, length })),
  trucks: trucks.map(([width, length, cost]) => ({ width, length, cost })),
});
const pairs = (count, max) =>
  amounts(2 * count, max).map((sides) => Array.from({ length: count }, (_, at) => sides.slice(2 * at, 2 * at + 2)));

/** A layout of the items on one floor, if there is any. Pushed to the origin, a corner is a sum of other items' sides. */
function findLayout(items, floor, group, placed = []) {
  if (placed.length === group.length) return placed;
  const item = group[placed.length];
  const others = group.filter((other) => other !== item).map((other) => [0, items[other].width, items[other].length]);
  const stops = new Set(Array.from(everyChoice(others), (sides) => sides.reduce((total, side) => total + side, 0)));
  for (const turned of [false, true]) {
    const [width, length] = turned ? [items[item].length, items[item].width] : [items[item].width, items[item].length];
    for (const [x, y] of everyChoice([[...stops], [...stops]])) {
      const box = { item, x, y, turned, right: x + width - 1e-9, top: y + length - 1e-9, isSolid: width * length > 0 };
      const hits = (other) =>
        box.isSolid && other.isSolid && x < other.right && other.x < box.right && y < other.top && other.y < box.top;
      if (box.right > floor.width || box.top > floor.length || placed.some(hits)) continue;
      const layout = findLayout(items, floor, group, [...placed, box]);
      if (layout) return layout;
    }
  }
}

const withFirst = ({ placements: [first, ...rest] }, change) => ({ placements: [{ ...first, ...change }, ...rest] });

conformance(problem, {
  exampleObjective: [8],
  tiny: fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }))
    .chain(([itemCount, truckCount]) => fc.tuple(pairs(itemCount, 4), pairs(truckCount, 8), amounts(truckCount)))
    .map(([items, floors, costs]) =>
      fleet(
        items,
        floors.map((floor, truck) => [...floor, costs[truck]]),
      ),
    ),
  awkward: {
    "one item that must turn": fleet([[2, 5]], [[5, 2, 3]]),
    "an item that fits nowhere": fleet([[3, 3]], [[2, 9, 1]]),
    "enough area, and no fit": fleet(
      [
        [2, 2],
        [2, 2],
      ],
      [[3, 3, 1]],
    ),
    "the largest floor is too narrow": fleet(
      [
        [3, 3],
        [1, 1],
      ],
      [
        [2, 20, 1],
        [3, 3, 2],
        [4, 4, 9],
      ],
    ),
    "two small trucks beat a large one": fleet(
      [
        [2, 2],
        [2, 2],
      ],
      [
        [4, 4, 5],
        [2, 2, 2],
        [2, 2, 2],
      ],
    ),
    zeros: fleet(
      [
        [0, 0],
        [0, 4],
        [2, 2],
      ],
      [
        [0, 5, 0],
        [2, 2, 1],
        [4, 4, 3],
      ],
    ),
    "decimals that add up to the floor": fleet(
      [
        [0.1, 0.3],
        [0.2, 0.3],
      ],
      [
        [0.3, 0.3, 0.1],
        [1, 1, 0.25],
      ],
    ),
  },
  *everySolution({ items, trucks }) {
    for (const truckOf of everyChoice(items.map(() => [...trucks.keys()]))) {
      const layouts = trucks.map((floor, truck) =>
        findLayout(
          items,
          floor,
          [...items.keys()].filter((item) => truckOf[item] === truck),
        ),
      );
      if (layouts.includes(undefined)) continue;
      yield {
        placements: layouts.flatMap((layout, truck) =>
          layout.map(({ item, x, y, turned }) => ({ item, truck, x, y, turned })),
        ),
      };
    }
  },
  breakages: {
    "an item that does not exist": {
      message: /there is no item/,
      change: ({ items }, solution) => withFirst(solution, { item: items.length }),
    },
    "a truck that does not exist": {
      message: /there is no truck/,
      change: (_, solution) => withFirst(solution, { truck: -1 }),
    },
    "an item left behind": {
      message: /is never loaded/,
      change: (_, { placements }) => ({ placements: placements.slice(1) }),
    },
    "an item loaded twice": {
      message: /is loaded 2 times/,
      change: (_, { placements }) => ({ placements: [...placements, placements[0]] }),
    },
    "an item off the floor": { message: /off the .* floor/, change: (_, solution) => withFirst(solution, { x: -1 }) },
    "an overlap": {
      message: /overlap in truck/,
      change({ items }, solution) {
        if (items.length < 2 || items.some(({ width, length }) => width * length === 0)) return undefined;
        const { truck, x, y } = solution.placements[1];
        return withFirst(solution, { truck, x, y });
      },
    },
  },
});
