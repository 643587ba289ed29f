import { Random, range } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";
import { generate, parse, problem, solve, validate } from "../src/index.js";
import { Beam } from "../src/solvers/auto/beam.js";
import { prepare } from "../src/solvers/prepare.js";
import { Precedences } from "../src/solvers/state/windows.js";
import { TourMoves } from "../src/solvers/textbook/moves.js";
import { plantedInstance } from "./planted.js";

const text = "2\n30 40 5\n0 15 5\n0 8 10\n8 0 6\n10 6 0\n";
const threeApart = (...windows) => ({
  customers: windows.map(([earliest, latest]) => ({ earliest, latest, serviceTime: 0 })),
  travelTimes: range(windows.length + 1).map(() => range(windows.length + 1).fill(3)),
});

test("waiting and service are not travel, and the way back is unless the rule says otherwise", () => {
  expect(validate(parse(text), { tour: [2, 1] })).toMatchObject({ feasible: true, objective: [24] });
  expect(validate(parse(text, { rules: { return: "no" } }), { tour: [2, 1] }).objective).toEqual([16]);
});

test("a wait and a service delay the next visit", () => {
  expect(validate(parse(text), { tour: [1, 2] }).violations).toEqual([
    "customer 2 is reached at 41, after its window closes at 15",
  ]);
});

test("the courier leaves at the start, and may arrive just as a window closes", () => {
  const isFeasible = (start) => validate(parse(text, { rules: { start } }), { tour: [2, 1] }).feasible;
  expect([5, 5.5].map(isFeasible)).toEqual([true, false]);
});

test("a bad time is refused with its line", () => {
  expect(() => parse(text.replace("0 15 5", "0 15 -5"))).toThrow(/3: .*customer 2.*-5/);
});

test.each([
  ["the window of customer 2 opens at 9, after it closes at 8", threeApart([0, 50], [9, 8])],
  ["customer 1 cannot be reached before 3, and its window closes at 2", threeApart([0, 2])],
  [
    "customers 1 and 2 clash: whichever is served first, the other's window closes too soon",
    threeApart([5, 7], [5, 7]),
  ],
  ["in every order of the customers, one of them is reached too late", threeApart([5, 9], [5, 9], [5, 9])],
])("infeasible: %s", async (reason, instance) => {
  expect(await solve(instance, { iterations: 100 })).toMatchObject({ status: "infeasible", reason });
});

test("where the windows fix the order, the quick bound proves the greedy tour", async () => {
  const result = await solve(parse(problem.example.instance), { method: "greedy", iterations: 1 });
  expect(result).toMatchObject({ status: "optimal", objective: [380], bound: 380 });
});

test("greedy repairs its way to a feasible tour", async () => {
  for (const seed of [1, 2, 3]) {
    const { solution } = await solve(generate({ size: "medium", seed }), { method: "greedy", iterations: 5000 });
    expect(solution?.tour).toHaveLength(100);
  }
});

test("the beam proves the optimum that CP-SAT proves, beyond one word of customers", async () => {
  const travelTimes = generateMatrix(41, 100, new Random(1));
  let clock = 0;
  const customers = range(40).map((index) => {
    clock += travelTimes[index][index + 1];
    return { earliest: Math.max(0, clock - 80), latest: clock + 80, serviceTime: 0 };
  });
  const instance = { customers, travelTimes };
  const proved = await solve(instance, { method: "cp", iterations: 100_000 });
  expect(proved.status).toBe("optimal");
  expect(await solve(instance, { iterations: 100_000 })).toMatchObject({
    status: "optimal",
    objective: proved.objective,
  });
});

test("in tight windows, a beam ranked by slack finds a tour where one ranked by travel has none", async () => {
  const { instance } = plantedInstance({ count: 80, reach: 300, matrix: "short", exact: 0.7, seed: 8 });
  const data = prepare(instance);
  const sweep = (goal) =>
    new Beam(data, new Precedences(data)).sweep(64, goal, { next: () => true, progress: () => 0 });
  expect((await sweep({ upperBound: Infinity })).solution).toBeUndefined();
  expect(validate(instance, (await sweep({})).solution).violations).toEqual([]);
  expect((await solve(instance, { iterations: 800 })).status).toBe("feasible");
});

test("every customer that a move shifts and gives another neighbour is tabu", () => {
  const [moves, random] = [new TourMoves(prepare(generate({ size: "small" }))), new Random(1)];
  const neighbours = (tour, point) =>
    [-1, 1]
      .map((side) => tour[tour.indexOf(point) + side] ?? 0)
      .sort()
      .join();
  moves.load({ tour: range(21).slice(1) });
  expect.hasAssertions();
  for (let step = 0; step < 200; step++) {
    const before = moves.solution().tour;
    if (moves.propose(random) === Infinity) continue;
    const named = moves.tabuAttributes().map((customer) => customer + 1);
    moves.apply();
    const { tour } = moves.solution();
    const shifted = tour.filter((point, place) => point !== before[place]);
    const rejoined = shifted.filter((point) => neighbours(tour, point) !== neighbours(before, point));
    expect(named).toEqual(expect.arrayContaining(rejoined));
  }
});
