import {
  ANY_ID,
  type AnswerLayout,
  type Domain,
  type Field,
  idAmong,
  type Reader,
  range,
  repeatedIds,
  WHOLE,
  wholeBetween,
} from "@opt/core";
import type { Instance, Solution } from "./types.js";

const PERIODS = 60;
const COUNT = wholeBetween(1, 20_000);
const DURATION: Domain = { integer: true, min: 1 };
const LESSON = { class: ANY_ID, course: ANY_ID, start: ANY_ID, teacher: ANY_ID };

export function readInstance(reader: Reader): Instance {
  const teacherCount = reader.number("the number of teachers", COUNT);
  const classCount = reader.number("the number of classes", COUNT);
  const courseCount = reader.number("the number of courses", COUNT);
  const readCourses = (whose: string): number[] => reader.listUntil(0, `the courses of ${whose}`, idAmong(courseCount));
  const classCourses = range(classCount).map((id) => {
    const courses = readCourses(`class ${id + 1}`);
    for (const repeat of repeatedIds("course", courses, "listed")) reader.fail(`${repeat} for class ${id + 1}`);
    return courses;
  });
  const teacherCourses = range(teacherCount).map((teacher) => readCourses(`teacher ${teacher + 1}`));
  return { classCourses, teacherCourses, durations: reader.row(courseCount, "the list of durations", DURATION) };
}

export function checkInstance(instance: Field): void {
  const course = idAmong(instance.get("durations").numbers(COUNT, DURATION).length);
  instance.get("classCourses").eachItem(COUNT, (list) => {
    const courses = list.numbers(WHOLE, course);
    if (new Set(courses).size < courses.length) list.fail("lists a course more than once");
  });
  instance.get("teacherCourses").table(COUNT, WHOLE, course);
}

export function readSolution(reader: Reader): Solution {
  return { lessons: reader.records(reader.number("the number of lessons scheduled", WHOLE), "lesson", LESSON) };
}

export function checkSolution(solution: Field): void {
  solution.get("lessons").records(WHOLE, LESSON);
}

export function answerLayout({ classCourses, teacherCourses, durations }: Instance): AnswerLayout {
  return {
    kind: "records",
    isCounted: true,
    keyLength: 2,
    columns: [
      { names: ["class", "lớp"], lastId: classCourses.length },
      { names: ["course", "subject", "môn"], lastId: durations.length },
      { names: ["start", "slot", "period", "time", "tiết"], lastId: PERIODS },
      { names: ["teacher", "gv"], lastId: teacherCourses.length },
    ],
  };
}
