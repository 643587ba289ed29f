import { expect, test } from "vitest";
import { generate, parse, problem, solve, validate } from "../src/index.js";
import { project } from "./project.js";

const UNIX_TIME = 1_700_000_000;
const solved = (instance, options = {}) => solve(instance, { iterations: 100_000, threads: 1, ...options });
const later = (instance, shift) => ({
  ...instance,
  availableFrom: instance.availableFrom.map((start) => start + shift),
});
const unixTeams = parse("3 0\n3.75 0.25 7\n2\n1700000002 1700000004\n5\n1 1 16\n2 2 4\n2 1 6\n3 1 18\n3 2 9\n");

test.each(["auto", "ilp", "cp"])("%s tells quarters of a second apart at Unix times", async (method) => {
  expect(await solved(unixTeams, { method })).toMatchObject({ status: "optimal", objective: [3, 1700000011, 31] });
});

test("auto tells them apart when the times have too many digits to be made whole", async () => {
  const { status, objective } = await solved(later(unixTeams, 1 / 3));
  expect([status, objective[2]]).toEqual(["optimal", 31]);
  expect(objective[1]).toBeCloseTo(1700000011 + 1 / 3, 4);
});

test("a millisecond early is early at Unix times", () => {
  const instance = project([0.2], [], [1700000000.101], [[0, 0, 0.1]]);
  expect(validate(instance, { assignments: [{ task: 0, team: 0, start: 1700000000.1 }] })).toMatchObject({
    objective: [1, 1700000000.3, 0.1],
    violations: ["task 1 starts at 1700000000.1, before team 1 is free at 1700000000.101"],
  });
});

test.each(["greedy", "auto"])("%s makes the same choices from any origin of time", async (method) => {
  const instance = generate({ size: "medium" });
  const [tasks, end, cost] = (await solved(instance, { method, iterations: 200 })).objective;
  const { objective } = await solved(later(instance, UNIX_TIME + 1), { method, iterations: 200 });
  expect(objective).toEqual([tasks, end + UNIX_TIME + 1, cost]);
});

test("a team that never comes is left out of the model, and prices that forbid do not prevent a proof", async () => {
  const plain = generate({ size: "tiny" });
  const [late, dear] = [plain.availableFrom.length, plain.availableFrom.length + 1];
  const added = plain.offers.flatMap(({ task }) => [
    { task, team: late, cost: 0 },
    { task, team: dear, cost: 1e9 },
  ]);
  const instance = { ...plain, availableFrom: [...plain.availableFrom, 1e9, 0], offers: [...plain.offers, ...added] };
  expect(problem.exportModel(instance)).not.toMatch(new RegExp(`team_${late + 1}\\b|\\d{9}`));
  const { objective } = await solved(instance, { method: "cp" });
  expect(await solved(instance, { method: "ilp" })).toMatchObject({ status: "optimal", objective });
});

test("the Gantt chart counts Unix times from the first start", async () => {
  const { timeTitle, bars } = problem.picture(unixTeams, (await solved(unixTeams)).solution);
  expect(timeTitle).toBe("time after 1700000002");
  expect(Math.max(...bars.map(({ end }) => end))).toBe(9);
});
