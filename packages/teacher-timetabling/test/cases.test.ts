import { expect, test } from "vitest";
import { generate, parse, parseSolution, problem, solve, validate } from "../src/index.js";

const instance = parse("2 2 2\n1 2 0\n1 0\n1 0\n1 2 0\n4 2");

test.each([
  ["1\n2 2 1 2", "class 2 does not take course 2"],
  ["1\n1 2 1 1", "teacher 1 cannot teach course 2"],
  ["1\n1 1 4 1", "course 1 of class 1 takes periods 4 to 7, which are not in one half-day"],
  ["2\n1 1 1 1\n1 2 4 2", "class 1 has both course 1 of class 1 and course 2 of class 1 in period 4"],
  ["2\n1 1 1 1\n2 1 3 1", "teacher 1 has both course 1 of class 1 and course 1 of class 2 in period 3"],
])("the validator names the one rule that %j breaks", (text, violation) => {
  expect(validate(instance, parseSolution(instance, text)).violations).toEqual([violation]);
});

test("a text's repeats count once, with one remark", async () => {
  const remarks = [];
  const text = "2 3 3\n1 1 2 0\n2 3 2 0\n1 3 0\n1 2 2 0\n2 3 0\n2 3 4\n";
  const read = parse(text, { name: "in", onRemark: (remark) => remarks.push(remark) });
  expect(remarks).toEqual([
    "in:2: course 1 is listed 2 times for class 1; a repeat counts once, here and in any later list",
  ]);
  expect((await solve(read, { iterations: 100 })).objective).toEqual([6]);
});

test("an object's repeats count once", async () => {
  const repeated = { classCourses: [[0, 0, 1]], teacherCourses: [[1, 0, 1]], durations: [2, 3] };
  const result = await solve(repeated, { iterations: 100 });
  expect(result).toMatchObject({ status: "optimal", objective: [2] });
  expect(problem.picture(repeated, result.solution).title).toMatch(/^2 of 2 lessons/);
});

test.each([
  ["half-day", 11],
  ["day", 16],
  ["week", 16],
])("with span=%s, a sole teacher of lessons of 4 and an idle one make %i", async (span, count) => {
  const classCourses = [...Array(20).fill([0]), [1]];
  const result = await solve(
    { classCourses, teacherCourses: [[0], [1]], durations: [4, 2], span },
    { iterations: 2000 },
  );
  expect(result).toMatchObject({ status: "optimal", objective: [count] });
});

test.each([1, 2, 3])("auto's bound never passes the linear model's optimum, with seed %i", async (seed) => {
  const crowded = generate({ size: "small", seed });
  const exact = await solve(crowded, { method: "ilp", iterations: 100_000 });
  const { objective, bound } = await solve(crowded, { iterations: 2000 });
  expect(exact.status).toBe("optimal");
  expect(objective).toEqual(exact.objective);
  expect(bound).toBeGreaterThanOrEqual(objective[0]);
});

test("the bound sees that a lesson of 3 costs a full teacher a whole lesson of 4", async () => {
  const classCourses = [...Array(10).fill([0]), [1], [2]];
  const crowded = { classCourses, teacherCourses: [[0, 1, 2], [2], [2]], durations: [4, 3, 2] };
  expect(await solve(crowded, { iterations: 500 })).toMatchObject({ status: "optimal", objective: [11] });
});
