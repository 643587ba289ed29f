import type { Statement } from "@opt/core";
import { SPAN_RULE } from "@opt/core/timetabling";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const statement: Statement = {
  name: "teacher-timetabling",
  number: 8,
  summary: "give as many lessons as possible a teacher and a time in the week",
  description:
    "Each of N classes takes some of M courses, and each of T teachers can teach some. A lesson of a course takes " +
    "consecutive periods, of the week's 60: 5 days of 2 half-days of 6. No class or teacher has two lessons at " +
    "once. Give as many pairs of a class and a course as possible a teacher and a start.",
  inputFormat:
    "T N M; each class's courses, ended by 0; each teacher's courses, ended by 0; the M durations. " +
    "A repeat in a list counts once.",
  outputFormat: "The number of lessons scheduled; for each a line of its class, course, first period and teacher.",
  example: { instance, solution },
  criteria: [{ name: "lessons scheduled", sense: "max" }],
  rules: { span: SPAN_RULE },
};
