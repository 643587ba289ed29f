import type { Statement } from "@opt/core";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const SLOTS_PER_DAY = 4;

export const statement: Statement = {
  name: "exam-timetabling",
  number: 13,
  summary: "give every exam a slot and a room, in the fewest days",
  description:
    "Each of N classes sits an exam in one slot and one of M rooms. A room seats its class and holds one class a slot, " +
    "and K listed pairs of classes never share a slot. A day has four slots. Minimise the days, then the last slot.",
  inputFormat: "N M; the N class sizes; the M rooms' seats; K; K pairs of classes. M may also follow the class sizes.",
  outputFormat: "For each class a line: the class, its slot, its room.",
  example: { instance, solution },
  criteria: [
    { name: "days", sense: "min" },
    { name: "last slot", sense: "min" },
  ],
  rules: {
    numbering: {
      about: "what the classes in the pairs count from; auto takes 0 if they name class 0, and 1 otherwise",
      choices: ["auto", "0", "1"],
    },
  },
};
