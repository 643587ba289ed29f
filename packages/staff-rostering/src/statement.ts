import type { Statement } from "@opt/core";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const statement: Statement = {
  name: "staff-rostering",
  number: 1,
  summary: "roster staff on four shifts a day, and share the nights fairly",
  description:
    "N people cover D days of four shifts: morning, afternoon, evening and night. Each shift has A to B people. " +
    "A person works at most one shift a day, never on a day of their leave, and never on the day after a night. " +
    "Minimise the most nights that one person works.",
  inputFormat: "N D A B; for each person their days of leave, ended by -1.",
  outputFormat: "N rows of D shifts: 0 a day off, 1 morning, 2 afternoon, 3 evening, 4 night.",
  example: { instance, solution },
  criteria: [{ name: "most nights", sense: "min" }],
  rules: {
    rest: {
      about: "which days off there are: any, or only those earned by leave or by the night before",
      choices: ["any", "earned"],
    },
  },
};
