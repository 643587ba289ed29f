import { expect, test } from "vitest";
import { loadProblem, PROBLEM_NAMES } from "../src/catalogue.js";
import { drawSolution } from "../src/files/drawing.js";

test.each(PROBLEM_NAMES)("%s is drawn with its objective, and no value is missing", async (name) => {
  const problem = await loadProblem(name);
  for (const instance of [problem.parse(problem.example.instance), problem.generate({ size: "medium" })]) {
    const { solution } = await problem.solve(instance, { method: "greedy", iterations: 10_000 });
    const svg = drawSolution(problem, instance, solution);
    expect(svg).toContain(`${name}: ${problem.criteria[0].name} `);
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
  }
});
