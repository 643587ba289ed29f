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
  let hasRepeats = false;
  function readCourses(whose: string): number[] {
    const courses = reader.listUntil(0, `the courses of ${whose}`, idAmong(courseCount));
    if (!hasRepeats && new Set(courses).size < courses.length) {
      hasRepeats = true;
      const [repeat] = repeatedIds("course", courses, "listed");
      reader.remark(`${repeat} for ${whose}; a repeat counts once, here and in any later list`);
    }
    return courses;
  }
  const classCourses = range(classCount).map((id) => readCourses(`class ${id + 1}`));
  const teacherCourses = range(teacherCount).map((teacher) => readCourses(`teacher ${teacher + 1}`));
  return { classCourses, teacherCourses, durations: reader.row(courseCount, "the list of durations", DURATION) };
}

export function checkInstance(instance: Field): void {
  const course = idAmong(instance.get("durations").numbers(COUNT, DURATION).length);
  instance.get("classCourses").table(COUNT, WHOLE, course);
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
