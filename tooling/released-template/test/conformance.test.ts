import { amounts, conformance, everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const knapsack = (capacity, weights, values) => ({
  capacity,
  items: weights.map((weight, item) => ({ weight, value: values[item] })),
});

conformance(problem, {
  exampleObjective: [102],
  tiny: fc
    .integer({ min: 1, max: 6 })
    .chain((count) => fc.tuple(fc.nat(40), amounts(count), amounts(count)))
    .map(([capacity, weights, values]) => knapsack(capacity, weights, values)),
  awkward: {
    "one item": knapsack(5, [5], [1]),
    "nothing fits": knapsack(1, [2, 3], [4, 5]),
    zeros: knapsack(0, [0, 0, 1], [0, 2, 3]),
    "decimals that add up to the capacity": knapsack(0.3, [0.1, 0.2, 0.25], [1, 1, 1.5]),
  },
  *everySolution({ items }) {
    for (const choice of everyChoice(items.map((_, item) => [[], [item]]))) yield { packed: choice.flat() };
  },
  breakages: {
    "an item that does not exist": {
      message: /there is no item/,
      change: ({ items }, { packed }) => ({ packed: [...packed, items.length] }),
    },
    "an item packed twice": {
      message: /is packed 2 times/,
      change: (_, { packed }) => (packed.length > 0 ? { packed: [...packed, packed[0]] } : undefined),
    },
    "too much weight": {
      message: /the knapsack holds/,
      change: ({ items, capacity }) =>
        items.reduce((total, { weight }) => total + weight, 0) > capacity + 0.01
          ? { packed: [...items.keys()] }
          : undefined,
    },
  },
});
