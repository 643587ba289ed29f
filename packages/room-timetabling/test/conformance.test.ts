import { conformance, everyTimetable } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const school = (rows, seats) => ({
  classes: rows.map(([duration, teacher, students]) => ({ duration, teacher, students })),
  seats,
});
const withFirst =
  (change) =>
  (instance, { lessons }) =>
    lessons.length > 0 ? { lessons: lessons.with(0, { ...lessons[0], ...change(instance) }) } : undefined;

conformance(problem, {
  exampleObjective: [9],
  tiny: fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(1, 3, 4, 7, 20, 30, 35), fc.nat(1), fc.nat(3)), { minLength: 1, maxLength: 4 }),
      fc.array(fc.nat(3), { minLength: 1, maxLength: 2 }),
    )
    .map(([rows, seats]) => school(rows, seats)),
  awkward: {
    "one class": school([[6, 0, 5]], [5]),
    "a duration past 32 bits": school([[2 ** 32 + 1, 0, 5]], [5]),
    "no room is large enough": school([[2, 0, 9]], [5, 0]),
    "huge values": school(
      [
        [1e9, 0, 0],
        [60, 999_999_999, 1e9],
      ],
      [1e9],
    ),
    "a week that is exactly full": school(
      [
        [25, 0, 1],
        [35, 1, 1],
        [36, 0, 1],
      ],
      [1],
    ),
  },
  *everySolution({ classes, seats, span }) {
    const lessons = classes.map(({ duration, teacher }) => ({ length: duration, owner: teacher }));
    for (const bookings of everyTimetable(lessons, seats.length, span)) {
      yield { lessons: bookings.map(({ lesson, start, host }) => ({ class: lesson, start, room: host })) };
    }
  },
  breakages: {
    "an unknown class": {
      message: /there is no class/,
      change: withFirst(({ classes }) => ({ class: classes.length })),
    },
    "an unknown room": { message: /there is no room/, change: withFirst(() => ({ room: -1 })) },
    "a start after the week": { message: /the week has periods/, change: withFirst(() => ({ start: 60 })) },
    "a class scheduled twice": {
      message: /is scheduled 2 times/,
      change: (_, { lessons }) => (lessons.length > 0 ? { lessons: [...lessons, lessons[0]] } : undefined),
    },
    "two classes in a room at once": {
      message: /^room \d+ has both/,
      change: (_, { lessons }) =>
        lessons.length > 1 ? { lessons: lessons.with(1, { ...lessons[0], class: lessons[1].class }) } : undefined,
    },
  },
});
