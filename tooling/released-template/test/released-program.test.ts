import { defineProblem } from "@opt/core";
import { expect, test } from "vitest";
import { bounds, network, routingParts, school, solverOn, timetableParts } from "../src/released-program.js";

test.each([
  ["routing", routingParts, network],
  ["timetabling", timetableParts, school],
])("a solver reads the search and the %s parts by their released members", async (_, parts, data) => {
  const seen = [];
  const scorer = parts.moves(data);
  const problem = defineProblem({
    statement: { name: "old", criteria: [{ name: "cost", sense: "min" }], rules: {} },
    checkInstance() {},
    checkSolution() {},
    prepare: () => data,
    bound: () => [],
    validate(_, solution) {
      scorer.load(solution);
      return { violations: [], objective: scorer.objective() };
    },
    parts,
    solvers: { auto: solverOn(parts, seen) },
  });
  expect(await problem.solve({}, { iterations: 5, threads: 2 })).toMatchObject({ status: "feasible", reason: "done" });
  expect(seen).toEqual([true, true, true, true, true, 0, 1, true, undefined, false]);
});

test("the bounds take a budget that has the released members alone", async () => {
  expect(await bounds()).toEqual([4, 5, 4, 8, 2]);
});
