import { range } from "@opt/core";
import { amounts, conformance, everyChoice } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const farm = (minLoad, maxLoad, ...rows) => ({
  minLoad,
  maxLoad,
  fields: rows.map(([amount, firstDay, lastDay]) => ({ yield: amount, firstDay, lastDay })),
});
const windows = (count) => fc.array(fc.tuple(fc.nat(4), fc.nat(2)), { minLength: count, maxLength: count });

conformance(problem, {
  exampleObjective: [58, 1],
  tiny: fc
    .integer({ min: 1, max: 5 })
    .chain((count) => fc.tuple(fc.nat(20), fc.nat(20), amounts(count), windows(count)))
    .map(([minLoad, room, yields, days]) =>
      farm(minLoad, minLoad + room, ...days.map(([first, wait], field) => [yields[field], first, first + wait])),
    ),
  awkward: {
    "one field": farm(5, 5, [5, 1, 1]),
    "no day can open": farm(10, 20, [2, 1, 2], [3, 2, 3], [30, 1, 3]),
    zeros: farm(0, 0, [0, 1, 2], [1, 1, 1]),
    "no minimum": farm(0, 9, [0, 1, 1], [4, 2, 3], [5, 2, 4], [1, 3, 4]),
    "decimals that add up to the limits": farm(0.3, 0.3, [0.1, 1, 2], [0.2, 2, 3], [0.3, 2, 3]),
    "a field that yields nothing, on a day of its own": farm(3, 5, [0, 7, 8], [4, 1, 2]),
    "three fields that two days cannot hold whole": farm(1, 10, [6, 1, 2], [5, 1, 2], [6, 1, 2]),
    "fields that only fit one way": farm(9, 10, [6, 1, 2], [5, 1, 2], [4, 2, 2], [4, 1, 3]),
    "distant days": farm(2, 6, [3, 1, 2], [4, 1e9, 1e9 + 2], [3, 1e9, 1e9 + 1]),
  },
  *everySolution({ fields }) {
    const choices = fields.map(({ firstDay, lastDay }, field) => [
      [],
      ...range(lastDay - firstDay + 1).map((wait) => [{ field, day: firstDay + wait }]),
    ]);
    for (const choice of everyChoice(choices)) yield { harvests: choice.flat() };
  },
  breakages: {
    "a field that does not exist": {
      message: /there is no field/,
      change: ({ fields }, { harvests }) => ({ harvests: [...harvests, { field: fields.length, day: 1 }] }),
    },
    "a field harvested twice": {
      message: /is harvested 2 times/,
      change: (_, { harvests }) => (harvests.length > 0 ? { harvests: [...harvests, harvests[0]] } : undefined),
    },
    "a field left out": {
      message: /is never harvested/,
      change: ({ skip }, { harvests }) => (skip === "forbidden" ? { harvests: harvests.slice(1) } : undefined),
    },
    "a field harvested late": {
      message: /outside its days/,
      change: ({ fields }) => ({ harvests: [{ field: 0, day: fields[0].lastDay + 1 }] }),
    },
    "too light a day": {
      message: /below the minimum/,
      change: ({ fields: [first], minLoad }) =>
        first.yield > 0 && first.yield < minLoad ? { harvests: [{ field: 0, day: first.firstDay }] } : undefined,
    },
    "too heavy a day": {
      message: /above the maximum/,
      change: ({ fields, maxLoad }) =>
        fields.reduce((total, field) => total + field.yield, 0) > maxLoad + 0.01
          ? { harvests: fields.map((_, field) => ({ field, day: 1 })) }
          : undefined,
    },
  },
});
