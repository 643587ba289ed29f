import { prepareSchool, type School } from "@opt/core/timetabling";
import type { Instance } from "../types.js";

/** A pair of a class and a course is a lesson, the class owns it, and the course's teachers can host it. */
export interface ProblemData extends School {
  readonly courseOf: Int32Array;
  /** A class's lessons follow one another from here. */
  readonly firstLessonOf: Int32Array;
}

export function prepare(instance: Instance): ProblemData {
  const { durations, span } = instance;
  const [classCourses, teacherCourses] = [instance.classCourses, instance.teacherCourses].map((lists) =>
    lists.map((courses) => [...new Set(courses)]),
  );
  const teachersOf = durations.map((): number[] => []);
  const specialistsFirst = [...teacherCourses.entries()].sort(([, first], [, second]) => first.length - second.length);
  for (const [teacher, courses] of specialistsFirst) {
    for (const course of courses) teachersOf[course].push(teacher);
  }
  const firstHostOf = startsOf(teachersOf);
  const lessons = classCourses.flatMap((courses, owner) =>
    courses.map((course) => ({
      length: durations[course],
      owner,
      hostsFrom: firstHostOf[course],
      hostsTo: firstHostOf[course + 1],
    })),
  );
  const hosts = Int32Array.from(teachersOf.flat());
  return {
    ...prepareSchool({ span, lessons, hosts, hostCount: teacherCourses.length, ownerCount: classCourses.length }),
    courseOf: Int32Array.from(classCourses.flat()),
    firstLessonOf: startsOf(classCourses),
  };
}

/** Where each list starts once they are joined, and where the last one ends. */
function startsOf(lists: readonly (readonly number[])[]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  for (const [index, { length }] of lists.entries()) starts[index + 1] = starts[index] + length;
  return starts;
}
