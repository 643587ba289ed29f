import { type Random, range, toLines } from "@opt/core";
import { fullWeek } from "./full-week.js";
import type { Shape, Shapes } from "./shape.js";

function textOf(classCourses: number[][], teacherCourses: number[][], durations: number[]): string {
  const lists = [...classCourses, ...teacherCourses].map((courses) => [...courses.map((course) => course + 1), 0]);
  return toLines([[teacherCourses.length, classCourses.length, durations.length], ...lists, durations]);
}

/** As many classes as teachers, all with a full week. Each course has its hidden teacher and up to `others` more. */
function planted(count: number, others: number, random: Random): Shape {
  const lessons = fullWeek(count, count, [2, 3, 4], random);
  const [classCourses, teacherCourses] = range(2).map(() => range(count).map((): number[] => []));
  const durations: number[] = [];
  for (const { length, owner, host } of lessons) {
    const suits = (course: number): boolean => durations[course] === length && !classCourses[owner].includes(course);
    if (!teacherCourses[host].some(suits)) teacherCourses[host].push(durations.push(length) - 1);
    classCourses[owner].push(teacherCourses[host].find(suits) as number);
  }
  for (let added = 0; added < others * durations.length; added++) {
    const [courses, course] = [random.pick(teacherCourses), added % durations.length];
    if (!courses.includes(course)) courses.push(course);
  }
  return { text: textOf(classCourses, teacherCourses, durations), planted: [lessons.length] };
}

interface School {
  readonly teachers: number;
  readonly classes: number;
  readonly perTeacher: number;
  readonly perClass: number;
  readonly durations: readonly [least: number, most: number];
}

function uniform({ teachers, classes, perTeacher, perClass, durations }: School, random: Random): Shape {
  const courses = range(100);
  const lists = (count: number, length: number): number[][] =>
    range(count).map(() => random.shuffle(courses).slice(0, length));
  const lengths = courses.map(() => random.between(...durations));
  return { text: textOf(lists(classes, perClass), lists(teachers, perTeacher), lengths) };
}

export const shapes: Shapes = {
  "full-week": (random) => planted(30, 0, random),
  "full-week-with-choice": (random) => planted(80, 2, random),
  overbooked: (random) =>
    uniform({ teachers: 60, classes: 100, perTeacher: 3, perClass: 40, durations: [1, 6] }, random),
  "long-lessons": (random) =>
    uniform({ teachers: 50, classes: 60, perTeacher: 4, perClass: 16, durations: [3, 5] }, random),
};
