import type { Statement } from "@opt/core";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const statement: Statement = {
  name: "harvest-planning",
  number: 16,
  summary: "harvest the most yield, with an even load on the factory",
  description:
    "Each of N fields yields d, and is harvested on one day from s to e, or not at all. On any day the factory is " +
    "shut, or processes from m to M. Harvest the most, and then make the spread least: the load of the heaviest " +
    "working day less that of the lightest.",
  inputFormat: "N m M; N lines of a field's yield, first day and last day.",
  outputFormat: "The number of fields harvested; a line for each, of the field and its day.",
  example: { instance, solution },
  criteria: [
    { name: "yield", sense: "max" },
    { name: "spread", sense: "min" },
  ],
  rules: {
    skip: {
      about: "whether a field may be left out; if that is forbidden, only the spread is left to minimise",
      choices: ["allowed", "forbidden"],
    },
  },
};
