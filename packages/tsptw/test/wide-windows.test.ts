import { Random } from "@opt/core";
import { assignmentBound } from "@opt/core/routing";
import { expect, test } from "vitest";
import { solve, validate } from "../src/index.js";
import { Beam } from "../src/solvers/auto/beam.js";
import { ArcExchanges } from "../src/solvers/auto/exchanges.js";
import { assignmentDuals } from "../src/solvers/bounds/duals.js";
import { reductionsOf } from "../src/solvers/bounds/reductions.js";
import { prepare } from "../src/solvers/prepare.js";
import { Precedences } from "../src/solvers/state/windows.js";
import { TourMoves } from "../src/solvers/textbook/moves.js";
import { plantedInstance } from "./planted.js";

const endless = { next: () => true, progress: () => 0, withinTimeLimit: () => true };

async function prepared(shape) {
  const { instance, tour } = plantedInstance(shape);
  const data = prepare(instance);
  const precedences = new Precedences(data);
  return { instance, tour, data, precedences, duals: await assignmentDuals(data, precedences.allows, endless) };
}

test("the duals hold on every allowed arc, and come near the assignment bound", async () => {
  const { data, precedences, duals } = await prepared({ count: 60, reach: 600, matrix: "random", closed: 0.2 });
  const { pointCount, travel } = data;
  const cost = (from, to) => (precedences.allows(from, to) ? travel[from * pointCount + to] : Infinity);
  const { rows, columns, total } = duals;
  expect([...rows, ...columns].every(Number.isInteger)).toBe(true);
  expect(rows.every((row, from) => columns.every((column, to) => row + column <= cost(from, to)))).toBe(true);
  const bound = await assignmentBound(pointCount, cost, endless);
  expect(reductionsOf(data, precedences.allows).total).toBeLessThan(0.95 * bound);
  expect(total).toBeGreaterThan(0.98 * bound);
  expect(total).toBeLessThanOrEqual(bound);
});

test.each(["plane", "random"])("at no temperature, exchanges only improve a tour on %s times", async (matrix) => {
  const { instance, tour, data, duals } = await prepared({ count: 80, reach: 1000, matrix });
  const state = new TourMoves(data);
  state.penalty = 1e6;
  state.load({ tour });
  const [exchanges, random, times] = [new ArcExchanges(state, duals), new Random(1), [state.time()]];
  for (let run = 0; run < 200; run++) {
    exchanges.run(500, 0, random);
    times.push(validate(instance, state.solution()).objective[0]);
  }
  expect(times).toEqual([...times].sort((first, second) => second - first));
  expect(times.at(-1)).toBeLessThan(0.6 * times[0]);
});

test("auto ends within 5% of its bound on asymmetric times in wide windows", async () => {
  const { instance } = plantedInstance({ count: 150, reach: 1e6, matrix: "random" });
  const { objective, bound } = await solve(instance, { iterations: 2000, threads: 1, seed: 1 });
  expect(objective[0]).toBeLessThanOrEqual(1.05 * bound);
});

test("a beam that tries the cheapest arcs first still finds the optimum that CP-SAT proves", async () => {
  const { instance, data, precedences, duals } = await prepared({ count: 36, reach: 1e6, matrix: "random" });
  const { status, objective } = await solve(instance, { method: "cp", threads: 1, iterations: 100_000 });
  const beam = new Beam(data, precedences, duals);
  const { solution, isComplete } = await beam.sweep(100_000, { upperBound: objective[0] + 1 }, endless);
  expect([status, isComplete]).toEqual(["optimal", true]);
  expect(validate(instance, solution).objective).toEqual(objective);
});

test("a full beam that cannot finish gives up with most of its budget left", async () => {
  const { data, precedences } = await prepared({ count: 100, reach: 1e6 });
  let spent = 0;
  const budget = { next: () => ++spent < 100, progress: () => spent / 100 };
  const sweep = await new Beam(data, precedences).sweep(512, { upperBound: Infinity, mayGiveUp: true }, budget);
  expect(sweep).toEqual({ isComplete: false, gaveUp: true });
  expect(spent).toBeLessThan(50);
});
