import { expect, test } from "vitest";
import { formatInstance, parse, solve, validate } from "../src/index.js";
import { moveCostScale } from "../src/solvers/auto/annealing.js";
import { prepare } from "../src/solvers/prepare.js";
import { plantedInstance } from "./planted.js";

const openAllDay = (rows, rules = {}) =>
  parse(`${rows.length - 1}\n${"0 99 0\n".repeat(rows.length - 1)}${rows.join("\n")}\n`, { rules });
const oneWay = ["0 1 5", "inf 0 5", "5 inf 0"];

test("a road that does not exist is read, written, and refused in a tour", () => {
  const instance = openAllDay(oneWay);
  expect(formatInstance(JSON.parse(JSON.stringify(instance)))).toContain("inf 0 5\n5 inf 0");
  expect(validate(instance, { tour: [2, 1] }).violations).toEqual([
    "there is no road from point 2 to point 1",
    "there is no road from point 1 to point 0",
  ]);
});

test.each(["auto", "greedy", "sa", "lns", "ga", "aco", "tabu", "ilp", "cp"])(
  "%s keeps to the roads",
  async (method) => {
    const { instance } = plantedInstance({ count: 7, reach: 5000, closed: 0.7 });
    expect(instance.travelTimes.flat()).toContain(Infinity);
    const { solution } = await solve(instance, { method, iterations: 200 });
    expect(validate(instance, solution).violations).toEqual([]);
  },
);

test.each([
  ["point 2 is cut off: no roads lead to it from the depot", ["0 1 inf", "1 0 inf", "1 1 0"]],
  ["point 2 is cut off: no roads lead from it back to the depot", ["0 1 1", "1 0 1", "inf inf 0"]],
  [
    "in every order of the customers, one of them is reached too late or a road is missing",
    ["0 1 1 1", "1 0 1 1", "inf 1 0 inf", "inf 1 inf 0"],
  ],
])("infeasible: %s", async (reason, rows) => {
  expect(await solve(openAllDay(rows), { iterations: 100 })).toMatchObject({ status: "infeasible", reason });
});

test("a tour that does not return may end where no road leads on", async () => {
  const instance = openAllDay(["0 1 1", "1 0 1", "inf inf 0"], { return: "no" });
  expect(await solve(instance, { iterations: 100 })).toMatchObject({ status: "optimal", solution: { tour: [1, 2] } });
});

test("sentinels leave the scale of the annealing near that of the roads", () => {
  const scaleWith = (closedAs) => {
    const { instance } = plantedInstance({ count: 10, reach: 1, closed: 0.05, closedAs });
    const customers = instance.customers.map(() => ({ earliest: 0, latest: 1e11, serviceTime: 0 }));
    return moveCostScale(prepare({ ...instance, customers }));
  };
  expect(scaleWith(1e9)).toBeCloseTo(scaleWith(Infinity));
});

test.each(["auto", "ilp", "cp"])("%s proves the optimum on Unix times with decimals", async (method) => {
  const windows = "1700000023.3 1700000023.3 47\n1700000092.5 1700000092.5 87\n1699999917.4 1700000197.4 32";
  const instance = parse(`3\n${windows}\n0 23.3 23.4 21.8\n19.5 0 22.2 12.4\n17.2 26.4 0 17.9\n5.2 12.3 27.5 0\n`);
  expect(await solve(instance, { method, iterations: 10_000 })).toMatchObject({ status: "optimal", objective: [68.6] });
});

test("a millisecond late is late, on a Unix clock too", () => {
  const instance = parse("1\n0 1700000000.001 0\n0 0.002\n0 0\n", { rules: { start: 1_700_000_000 } });
  expect(validate(instance, { tour: [1] }).violations).toEqual([
    "customer 1 is reached at 1700000000.002, after its window closes at 1700000000.001",
  ]);
});

test.each([2, 7, 10, 12])(
  "auto keeps tight windows on the least budget on which greedy does: seed %d",
  async (seed) => {
    const instance = plantedInstance({ count: 80, reach: 300, matrix: "short", exact: 0.7, seed }).instance;
    const greedy = await solve(instance, { method: "greedy", iterations: 100_000 });
    expect(greedy.iterations).toBeGreaterThan(0);
    const auto = await solve(instance, { iterations: greedy.iterations });
    expect(auto.objective?.[0]).toBeLessThanOrEqual(greedy.objective[0]);
  },
);
