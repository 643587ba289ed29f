import { conformance } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";
import { everyRoster, workforce } from "./rosters.js";

/** Sets the first cell that `fits`, if there is one. */
const setCell = (shift, fits) => (instance, solution) => {
  for (const [person, row] of solution.shifts.entries()) {
    const day = row.findIndex((_, day) => fits(row, day, instance.staff[person]));
    if (day >= 0) return { shifts: solution.shifts.with(person, row.with(day, shift)) };
  }
};

const tinyWith = (minPerShift, maxPerShift, mostDays, minLength, maxLength) =>
  fc
    .integer({ min: 1, max: mostDays })
    .chain((dayCount) =>
      fc
        .array(fc.array(fc.nat(dayCount - 1), { maxLength: 1 }), { minLength, maxLength })
        .map((leave) => workforce(dayCount, minPerShift, maxPerShift, leave)),
    );

conformance(problem, {
  exampleObjective: [1],
  tiny: fc.oneof(tinyWith(1, 2, 4, 5, 5), tinyWith(1, 1, 4, 5, 6), tinyWith(0, 1, 4, 3, 5), tinyWith(1, 2, 2, 7, 9)),
  awkward: {
    "one person, and nobody needed": workforce(1, 0, 0, [[]]),
    "four people for one day": workforce(1, 1, 1, [[], [], [], []]),
    "a maximum of a trillion": workforce(2, 1, 1e12, [[], [], [], [], []]),
    "a minimum past 32 bits": workforce(1, 2 ** 32 + 1, 1e12, [[], [], [], []]),
    "nobody to stand in after a night": workforce(2, 1, 1, [[], [], [], []]),
    "a minimum above the maximum": workforce(1, 1, 0, [[], [], [], []]),
    "leave that is listed twice": workforce(2, 1, 1, [[1, 1], [0], [], [], []]),
    "the same person must take two nights": workforce(4, 1, 1, [[1, 3], [0, 2], [], [], []]),
    "more people than places": workforce(1, 1, 1, [[], [], [], [], []]),
    "a night of two, for want of other places": workforce(2, 1, 2, [[], [], [], [], [], [], [], []]),
    "a night that is only worked to rest after it": workforce(2, 0, 1, [[], [], [], [0], [0]]),
    "someone who is always away": workforce(3, 1, 9, [[0, 1, 2], [], [], [], [], []]),
  },
  everySolution: everyRoster,
  breakages: {
    "a shift that does not exist": { message: /shifts go from 0 to 4/, change: setCell(5, () => true) },
    "work on leave": { message: /their leave/, change: setCell(1, (_, day, { leave }) => leave.includes(day)) },
    "work after a night": { message: /after a night/, change: setCell(2, (row, day) => row[day - 1] === 4) },
    "a day off that is not earned": {
      message: /neither leave nor the day after a night/,
      change: (instance, solution) =>
        instance.rest === "earned" ? setCell(0, (row, day) => row[day] > 0)(instance, solution) : undefined,
    },
    "too few people": {
      message: /needs at least/,
      change: ({ minPerShift }, { shifts }) =>
        minPerShift > 0 ? { shifts: shifts.map((row) => row.with(0, 0)) } : undefined,
    },
    "too many people": {
      message: /takes at most/,
      change: ({ maxPerShift }, { shifts }) =>
        shifts.length > maxPerShift ? { shifts: shifts.map((row) => row.with(0, 1)) } : undefined,
    },
  },
});
