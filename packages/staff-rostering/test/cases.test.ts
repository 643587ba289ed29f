import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { parse, problem, solve, validate } from "../src/index.js";
import { everyRoster, workforce } from "./rosters.js";

test.each([
  ["2 3 1 1\n4 -1\n-1\n", /:2: expected a whole number from 1 to 3 for the days of leave of person 1/],
  ["2 3 1 1\n-1\n2\n", /person 2 \(or the -1 that ends them\), found the end of the file/],
  ["5000 5000 1 1\n", /:1: 5000 people over 5000 days are more than the limit/],
])("a wrong text is refused with its place: %j", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("violations count people and days from 1", () => {
  const shifts = [
    [4, 1],
    [4, 0],
  ];
  expect(validate(workforce(2, 0, 1, [[], [0]]), { shifts }).violations).toEqual([
    "person 2 works on day 1, a day of their leave",
    "person 1 works on day 2, the day after a night",
    "the night of day 1 has a staff of 2, and takes at most 1",
  ]);
});

test.each([
  [workforce(1, 3, 2, [[]]), "a shift needs a staff of at least 3, and takes at most 2"],
  [workforce(2, 1, 1, [[], [], [], [1]]), "day 2 is short of staff: its shifts need 4 people, with 3 not on leave"],
  [workforce(1, 1e9, 1e9, [[]]), "day 1 is short of staff: its shifts need 4000000000 people, with 1 not on leave"],
  [
    workforce(3, 1, 1, [[1, 2], [], [], [], [0]]),
    "day 3 is short of staff: its shifts need 4 people, with 4 not on leave, " +
      "and at least 1 of them must rest after the night of day 2",
  ],
])("an instance without a roster gets the reason: %#", async (instance, reason) => {
  expect(await solve(instance)).toMatchObject({ status: "infeasible", reason });
});

test("a night before leave costs the next day nobody", async () => {
  const { solution } = await solve(workforce(2, 1, 1, [[], [], [1], [], [0]]), { iterations: 10 });
  expect(solution.shifts[2]).toEqual([4, 0]);
});

test("the flow proves a bound above the even share", async () => {
  // Days 2, 4 and 6 can spare nobody, so the first person works each night before them.
  const instance = workforce(6, 1, 1, [[1, 3, 5], [], [], [], []]);
  expect(await solve(instance, { method: "greedy" })).toMatchObject({ status: "feasible", bound: 2 });
  expect(await solve(instance, { iterations: 100 })).toMatchObject({ status: "optimal", objective: [3] });
});

test("where days can spare nobody, a roster is found exactly when there is one", async () => {
  const random = new Random(1);
  const statuses = new Set();
  for (let trial = 0; trial < 40; trial++) {
    const away = range(5).map(() => random.shuffle(range(6)).slice(0, random.between(1, 2)));
    const leave = range(6).map((person) => range(5).filter((day) => away[day].includes(person)));
    const instance = workforce(5, 1, 1, leave);
    const verdicts = Array.from(everyRoster(instance), (roster) => validate(instance, roster));
    const optimum = Math.min(...verdicts.filter(({ feasible }) => feasible).map(({ objective }) => objective[0]));
    const { status, objective = [Infinity] } = await solve(instance, { iterations: 200 });
    expect(objective).toEqual([optimum]);
    expect(status === "infeasible").toBe(optimum === Infinity);
    statuses.add(status);
  }
  expect([...statuses]).toEqual(expect.arrayContaining(["optimal", "infeasible"]));
});

test("a warm start may have more people on a night than the minimum", async () => {
  const initial = { shifts: [[4], [4], [1], [2], [3]] };
  const instance = workforce(1, 0, 2, [[], [], [], [], []]);
  expect(await solve(instance, { initial, iterations: 10 })).toMatchObject({ status: "optimal", objective: [0] });
});

const earned = (instance) => ({ ...instance, rest: "earned" });

/** Most of the staff is away on the first day, which has no rest. Then the day shifts cannot take all who are fit. */
function crowded(staffCount, dayCount, minPerShift, maxPerShift, seed) {
  const random = new Random(seed);
  const leave = range(staffCount).map((person) =>
    range(dayCount).filter((day) => (day === 0 ? person >= 3.5 * maxPerShift : random.chance(0.05))),
  );
  return workforce(dayCount, minPerShift, maxPerShift, leave);
}

test("earned rest makes people work nights that nobody needs", async () => {
  const instance = workforce(2, 0, 1, [[], [], [], [0], [0]]);
  expect(await solve(instance, { iterations: 50 })).toMatchObject({ status: "optimal", objective: [0] });
  expect(await solve(earned(instance), { iterations: 50 })).toMatchObject({ status: "optimal", objective: [1] });
});

test.each([
  [
    workforce(1, 1, 1, [[], [], [], [], []]),
    "day 1 has too many staff: its shifts take 4 people, with 5 not on leave, and none of them can rest after a night",
  ],
  [
    workforce(
      2,
      4,
      5,
      range(20).map(() => []),
    ),
    "day 2 is short of staff once the nights take all who have no other shift: its shifts need 16 people, " +
      "with 20 not on leave, and at least 5 of them must rest after the night of day 1",
  ],
])("an instance without a roster of earned rest gets the reason: %#", async (instance, reason) => {
  expect(await solve(earned(instance))).toMatchObject({ status: "infeasible", reason });
});

test.each(["auto", "greedy", "sa", "tabu", "ga", "aco"])("%s staffs nights above the minimum", async (method) => {
  const { objective, bound } = await solve(earned(crowded(42, 20, 3, 10, 1)), { method, iterations: 500 });
  expect(bound).toBeGreaterThan(2);
  expect(objective[0]).toBeLessThanOrEqual(bound + (method === "auto" ? 0 : 1));
});

test.each(["auto", "greedy", "sa", "ilp", "cp"])("%s gives no day off that a shift has room for", async (method) => {
  const instance = parse(problem.example.instance);
  const { solution } = await solve(instance, { method, iterations: 10_000 });
  expect(validate(earned(instance), solution).violations).toEqual([]);
});

test.each([1, 2, 3])("auto adds the nights that earn all rest, if the objective stays: seed %i", async (seed) => {
  const instance = crowded(38, 12, 4, 10, seed);
  const [greedy, auto] = [await solve(instance, { method: "greedy" }), await solve(instance, { iterations: 1000 })];
  expect(validate(earned(instance), greedy.solution).feasible).toBe(false);
  expect(auto.status).toBe("optimal");
  expect(validate(earned(instance), auto.solution).violations).toEqual([]);
});
