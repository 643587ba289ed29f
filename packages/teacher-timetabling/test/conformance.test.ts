import { conformance, everyTimetable } from "@opt/core/testing";
import fc from "fast-check";
import { problem } from "../src/index.js";

const school = (classCourses, teacherCourses, durations) => ({ classCourses, teacherCourses, durations });
const courseLists = (most) => fc.array(fc.subarray([0, 1, 2], { maxLength: most }), { minLength: 1, maxLength: 2 });
const withFirst =
  (change) =>
  (instance, { lessons }) =>
    lessons.length > 0 ? { lessons: lessons.with(0, { ...lessons[0], ...change(instance) }) } : undefined;

conformance(problem, {
  exampleObjective: [12],
  tiny: fc
    .tuple(
      courseLists(2),
      courseLists(3),
      fc.array(fc.constantFrom(1, 3, 4, 7, 20, 30, 35), { minLength: 3, maxLength: 3 }),
    )
    .map(([classes, teachers, durations]) => school(classes, teachers, durations)),
  awkward: {
    "no lessons": school([[]], [[]], [1]),
    "a duration past 32 bits": school([[0, 1]], [[0, 1]], [2 ** 32 + 1, 2]),
    "a course that nobody teaches": school([[0, 1]], [[1]], [2, 2]),
    "a teacher who lists a course twice": school([[0], [0]], [[0, 0]], [31]),
    "a class that lists a course twice": school([[0, 1, 0], [1]], [[0, 1]], [2, 3]),
    "a course longer than the week": school([[0, 1]], [[0, 1]], [1e9, 60]),
    "a week that is exactly full": school([[0, 2], [1]], [[0, 1, 2]], [25, 35, 36]),
  },
  *everySolution({ classCourses, teacherCourses, durations, span }) {
    const pairs = classCourses.flatMap((courses, id) => courses.map((course) => ({ class: id, course })));
    const lessons = pairs.map((pair) => ({ length: durations[pair.course], owner: pair.class }));
    for (const bookings of everyTimetable(lessons, teacherCourses.length, span)) {
      yield { lessons: bookings.map(({ lesson, start, host }) => ({ ...pairs[lesson], start, teacher: host })) };
    }
  },
  breakages: {
    "an unknown class": { message: /there is no class/, change: withFirst(() => ({ class: -1 })) },
    "an unknown course": {
      message: /there is no course/,
      change: withFirst(({ durations }) => ({ course: durations.length })),
    },
    "an unknown teacher": { message: /there is no teacher/, change: withFirst(() => ({ teacher: 1e6 })) },
    "a start before the week": { message: /the week has periods/, change: withFirst(() => ({ start: -1 })) },
    "a lesson scheduled twice": {
      message: /is scheduled 2 times for class/,
      change: (_, { lessons }) => (lessons.length > 0 ? { lessons: [...lessons, lessons[0]] } : undefined),
    },
  },
});
