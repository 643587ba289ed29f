import { criteriaFor, range } from "@opt/core";
import { everyOrder } from "@opt/core/testing";
import { expect, test } from "vitest";
import { parse, problem, solve, validate } from "../src/index.js";
import { mirrored } from "../src/solvers/auto/mirror.js";
import { bound } from "../src/solvers/bounds/quick.js";
import { prepare } from "../src/solvers/prepare.js";
import { Schedule } from "../src/solvers/state/schedule.js";
import { plantedInstance } from "./planted.js";

const timed = (text, rules = {}) => parse(text, { rules: { objective: "makespan", ...rules } });
const planted = (shape) => ({ ...plantedInstance(shape).instance, objective: "makespan" });
const text = "2\n30 40 5\n0 15 5\n0 8 10\n8 0 6\n10 6 0\n";

test.each([
  [{}, 43],
  [{ return: "no" }, 35],
  [{ start: 4 }, 39],
])("the makespan has the waiting and the service, under the rules %j", (rules, makespan) => {
  const [instance, solution] = [timed(text, rules), { tour: [2, 1] }];
  expect(validate(instance, solution).objective).toEqual([makespan]);
  expect(problem.picture(instance, solution).routes[0].length).toBe(makespan);
});

test("the criterion is named by the rule, and keeps its name in the statement", () => {
  expect(criteriaFor(problem.criteria, timed(text))[0].name).toBe("makespan");
  expect(criteriaFor(problem.criteria, parse(text))[0].name).toBe("travel time");
  expect(problem.exportModel(timed(text))).toContain("tsptw: makespan");
});

test.each(["auto", "hill-climbing", "sa", "tabu", "lns", "ga", "aco", "ilp", "cp"])(
  "%s travels further to wait less",
  async (method) => {
    const rows = "2\n50 99 0\n0 99 0\n0 1 9\n9 0 1\n5 9 0\n";
    expect((await solve(parse(rows), { method, iterations: 300 })).objective).toEqual([7]);
    const instance = timed(rows.replace("0 99 0\n0 1", "0 99 20\n0 1"));
    expect((await solve(instance, { method, iterations: 300 })).objective).toEqual([59]);
  },
);

test("the quick bound counts all the work that follows an opening", () => {
  const instance = timed(`3\n${"100 999 10\n".repeat(3)}${"2 2 2 2\n".repeat(4)}`);
  expect(bound(prepare(instance))).toEqual([136]);
});

test("a tour ends in time exactly when its reverse does in the mirror", () => {
  const instance = planted({ count: 5, reach: 150, matrix: "random", seed: 2 });
  const tours = [...everyOrder(range(6).slice(1))].map((tour) => [...tour]);
  const verdicts = tours.map((tour) => validate(instance, { tour }));
  const makespans = new Set(verdicts.flatMap(({ feasible, objective }) => (feasible ? objective : [])));
  expect(makespans.size).toBeGreaterThan(2);
  for (const end of [...makespans].flatMap((makespan) => [makespan - 1, makespan])) {
    const mirror = new Schedule(mirrored(prepare(instance), end));
    const isOpen = mirror.data.openings.every((opening, point) => opening <= mirror.data.deadlines[point]);
    const fits = tours.map((tour) => {
      mirror.load({ tour: tour.toReversed() });
      return isOpen && mirror.objective()?.[0] <= end;
    });
    expect(fits).toEqual(verdicts.map(({ feasible, objective }) => feasible && objective[0] <= end));
  }
});

test("the backward beam proves a makespan that the quick bound does not", async () => {
  const instance = planted({ count: 150, reach: 600, seed: 8 });
  const { status, objective } = await solve(instance, { iterations: 3000 });
  expect(status).toBe("optimal");
  expect(objective[0]).toBeGreaterThan(bound(prepare(instance))[0]);
});

test("a start in Unix time costs the makespan no digits", async () => {
  const start = 1_700_000_000;
  const customers = [0, 1].map((delay) => ({ earliest: start + delay, latest: start + 99, serviceTime: 1 / 3 }));
  const instance = { customers, travelTimes: range(3).map(() => [1, 1, 1].fill(Math.SQRT2)), start };
  const { objective } = await solve({ ...instance, objective: "makespan" }, { iterations: 50 });
  expect(objective[0]).toBeCloseTo(3 * Math.SQRT2 + 2 / 3, 12);
});
