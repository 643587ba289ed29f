import type { Statement } from "@opt/core";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const statement: Statement = {
  name: "tsptw",
  number: 12,
  summary: "visit every customer within their time window, with the least travel",
  description:
    "A courier leaves point 0 and visits N customers. Service at customer i starts between e(i) and l(i), after a " +
    "wait if need be, and lasts d(i). Minimise the travel time; waiting and service do not count, unless the rule objective says so.",
  inputFormat: "N; N lines e l d; the (N+1)² travel times, with inf where there is no road.",
  outputFormat: "N; the customers in order.",
  example: { instance, solution },
  criteria: [
    { name: "travel time", sense: "min", renamed: { rule: "objective", choice: "makespan", name: "makespan" } },
  ],
  rules: {
    return: { choices: ["yes", "no"], about: "whether the way back to point 0 counts" },
    start: { default: 0, about: "when the courier leaves point 0" },
    objective: {
      choices: ["travel", "makespan"],
      about: "what is minimised: the travel, or the time from the start to the end, waiting and service included",
    },
  },
};
