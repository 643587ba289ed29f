import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { loadProblem, PROBLEM_NAMES } from "../src/catalogue.js";
import { canRun, workspace } from "./opt.js";

const highs = await createRequire(new URL("../../../packages/core/package.json", import.meta.url))("highs")();
const hasReaders = canRun("glpsol", "--version") && canRun("cbc", "-quit");

/** What GLPK, CBC and HiGHS each make of a model: its optimum, or "infeasible". */
function verdictsOn(text) {
  const { path, read } = workspace({ "model.lp": text });
  execFileSync("glpsol", ["--lp", path("model.lp"), "-o", path("glpk.txt")]);
  execFileSync("cbc", [path("model.lp"), "solve", "solution", path("cbc.txt")]);
  const [glpk, cbc, own] = [read("glpk.txt"), read("cbc.txt"), highs.solve(text)];
  const rounded = (value) => Number(Number(value).toFixed(4)) + 0;
  return [
    /Status: +(INTEGER )?OPTIMAL/.test(glpk) ? rounded(/objective = (\S+)/.exec(glpk)[1]) : "infeasible",
    cbc.startsWith("Optimal") ? rounded(/value (\S+)/.exec(cbc)[1]) : cbc.match(/infeasible/i)[0].toLowerCase(),
    own.Status === "Optimal" ? rounded(own.ObjectiveValue) : own.Status.toLowerCase(),
  ];
}

test.runIf(hasReaders).each(PROBLEM_NAMES)("GLPK, CBC and HiGHS solve the exported model of %s", async (name) => {
  const problem = await loadProblem(name);
  const instance = problem.generate({ size: "tiny" });
  const { objective } = await problem.solve(instance, { iterations: 2000 });
  expect(verdictsOn(problem.exportModel(instance))).toEqual(Array(3).fill(objective[0]));
});

test.runIf(hasReaders).each([
  ["reviewer-assignment", "2 3 2\n2 1 2\n1 3\n", /too few willing/],
  ["exam-timetabling", "2 1\n5 9\n8\n0\n", /class 2 has 9 students/],
  ["staff-rostering", "1 1 1 1\n-1\n", /short of staff/],
])("an infeasible instance of %s is exported as an infeasible model, with the reason", async (name, text, reason) => {
  const { code, stdout, stderr } = await workspace({ "in.txt": text }).opt(`export ${name} in.txt`);
  expect([code, stderr]).toEqual([0, expect.stringMatching(reason)]);
  expect(verdictsOn(stdout)).toEqual(Array(3).fill("infeasible"));
});

test.runIf(hasReaders)("a model without a row is exported with no empty section", async () => {
  const { stdout } = await workspace({ "in.txt": "1 1\n2 1 9\n5\n" }).opt("export room-timetabling in.txt");
  expect(verdictsOn(stdout)).toEqual([0, 0, 0]);
});
