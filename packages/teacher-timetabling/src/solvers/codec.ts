import type { Codec } from "@opt/core/timetabling";
import type { Solution } from "../types.js";
import type { ProblemData } from "./prepare.js";

export const codec: Codec<ProblemData, Solution> = {
  write: ({ ownerOf, courseOf }, bookings) => ({
    lessons: bookings.map(({ lesson, start, host }) => ({
      class: ownerOf[lesson],
      course: courseOf[lesson],
      start,
      teacher: host,
    })),
  }),
  read: ({ courseOf, firstLessonOf }, { lessons }) =>
    lessons.map(({ class: id, course, start, teacher }) => ({
      lesson: courseOf.indexOf(course, firstLessonOf[id]),
      start,
      host: teacher,
    })),
};
