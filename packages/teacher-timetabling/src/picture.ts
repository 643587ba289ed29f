import type { Picture } from "@opt/core";
import { weekGrid } from "@opt/core/timetabling";
import type { Instance, Solution } from "./types.js";

export function picture({ classCourses, teacherCourses, durations }: Instance, { lessons }: Solution): Picture {
  const bars = lessons.map(({ class: id, course, start, teacher }) => ({
    row: teacher,
    start,
    length: durations[course],
    label: `${id + 1}:${course + 1}`,
  }));
  const wanted = classCourses.reduce((count, courses) => count + new Set(courses).size, 0);
  const title = `${lessons.length} of ${wanted} lessons scheduled, as class:course`;
  return weekGrid(title, "teacher", teacherCourses.length, bars);
}
