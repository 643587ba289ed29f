import { amounts, conformance, everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const instanceOf = (quantities, values, minLoads, maxLoads) => ({
  orders: quantities.map((quantity, order) => ({ quantity, value: values[order] })),
  vehicles: minLoads.map((minLoad, vehicle) => ({ minLoad, maxLoad: maxLoads[vehicle] })),
});
const adding = (assignment) => (instance, solution) => ({
  assignments: [...solution.assignments, assignment(instance)],
});

conformance(problem, {
  exampleObjective: [27],
  tiny: fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 3 }))
    .chain(([orders, vehicles]) =>
      fc.tuple(amounts(orders, 12), amounts(orders), amounts(vehicles), amounts(vehicles, 8)),
    )
    .map(([quantities, values, minLoads, leeways]) => {
      const maxLoads = minLoads.map((minLoad, vehicle) => Math.round(10 * (minLoad + leeways[vehicle])) / 10);
      return instanceOf(quantities, values, minLoads, maxLoads);
    }),
  awkward: {
    "one order": instanceOf([5], [1], [5], [5]),
    "nothing fits": instanceOf([2, 3], [4, 5], [1], [1]),
    "more vehicles than orders": instanceOf([2, 3], [4, 5], [2, 3, 5], [2, 4, 6]),
    zeros: instanceOf([0, 0, 1], [0, 2, 3], [0, 1], [0, 1]),
    "an order without a quantity, and no vehicle to take it": instanceOf([0, 1], [5, 1], [2], [3]),
    "a worthless order that meets the minimum": instanceOf([3, 2, 4], [9, 0, 1], [5], [5]),
    "decimals that add up to the limits": instanceOf([0.1, 0.2, 0.25], [1, 1, 1.5], [0.3], [0.3]),
    "a vast vehicle": instanceOf([3, 4], [1, 2], [5], [1e9]),
  },
  *everySolution({ orders, vehicles }) {
    const choices = orders.map((_, order) => [[], ...vehicles.map((_, vehicle) => [{ order, vehicle }])]);
    for (const choice of everyChoice(choices)) yield { assignments: choice.flat() };
  },
  breakages: {
    "an order that does not exist": {
      message: /there is no order/,
      change: adding(({ orders }) => ({ order: orders.length, vehicle: 0 })),
    },
    "a vehicle that does not exist": {
      message: /there is no vehicle/,
      change: adding(({ vehicles }) => ({ order: 0, vehicle: vehicles.length })),
    },
    "an order served twice": {
      message: /is served 2 times/,
      change: (_, { assignments }) =>
        assignments.length > 0 ? { assignments: [...assignments, assignments[0]] } : undefined,
    },
    "too much load": {
      message: /above its maximum/,
      change: ({ orders, vehicles }) =>
        orders.reduce((total, { quantity }) => total + quantity, 0) > vehicles[0].maxLoad + 0.01
          ? { assignments: orders.map((_, order) => ({ order, vehicle: 0 })) }
          : undefined,
    },
    "too little load": {
      message: /below its minimum/,
      change: ({ orders, vehicles }) =>
        orders[0].quantity < vehicles[0].minLoad ? { assignments: [{ order: 0, vehicle: 0 }] } : undefined,
    },
  },
});
