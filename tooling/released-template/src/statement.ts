import type { Statement } from "@opt/core";
import solution from "../examples/example.solution.txt";
import instance from "../examples/example.txt";

export const statement: Statement = {
  name: "template",
  summary: "choose the most valuable items that fit in a knapsack",
  description: "A knapsack holds a weight of C. Of N items, each with a weight and a value, pack those worth the most.",
  inputFormat: "N C; N lines of an item's weight and value.",
  outputFormat: "The number of items packed; those items.",
  example: { instance, solution },
  criteria: [{ name: "value", sense: "max" }],
  rules: {},
};
