import { Random } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve, validate } from "../src/index.js";
import { BandedCooling } from "../src/solvers/auto/banded-cooling.js";
import { juriesIn, prepare } from "../src/solvers/prepare.js";
import { SeatingMoves } from "../src/solvers/textbook/moves.js";
import { defence } from "./defences.js";
import { plantedDefence } from "./planted.js";

test("each pair of theses counts once, by the entry above the diagonal", () => {
  const instance = defence({
    similarity: [
      [9, 5, 1],
      [7, 9, 2],
      [1, 2, 9],
    ],
  });
  const verdict = validate(instance, { juryOfThesis: [0, 0, 1], juryOfTeacher: [1, 0, 0] });
  expect(verdict).toMatchObject({ feasible: true, objective: [5 + (4 + 1) + (5 + 1) + 4] });
});

test.each([
  [{ thesesPerJury: { min: 1, max: 1 } }, "2 juries take at most 2 theses, and there are 3"],
  [{ teachersPerJury: { min: 2, max: 3 } }, "2 juries need at least 4 teachers, and there are 3"],
  [{ minSuitability: 5 }, "thesis 1 may sit with 0 of the teachers; a jury has at least 1"],
  [{ minSimilarity: 6 }, "every seating within the size limits has a pair that may not share a jury"],
])("an instance with %j is infeasible, with its reason", async (changes, reason) => {
  expect(await solve(defence(changes))).toMatchObject({ status: "infeasible", reason });
});

test("the heat bath beats the greedy seating, where thresholds bind", async () => {
  const instance = generate({ size: "medium" });
  const [greedy, auto] = await Promise.all(
    ["greedy", "auto"].map((method) => solve(instance, { method, iterations: 3000 })),
  );
  expect(auto.objective[0]).toBeGreaterThan(greedy.objective[0]);
});

test("everyone whom a move seats elsewhere is tabu", async () => {
  const instance = generate({ size: "small" });
  const [moves, random] = [new SeatingMoves(prepare(instance)), new Random(1)];
  moves.load((await solve(instance, { method: "greedy" })).solution);
  expect.hasAssertions();
  for (let step = 0; step < 50; step++) {
    const before = juriesIn(moves.solution());
    if (moves.propose(random) === Infinity) continue;
    const named = new Set(moves.tabuAttributes());
    moves.apply();
    expect(named).toEqual(new Set([...before.keys()].filter((person) => moves.juryOf[person] !== before[person])));
  }
});

test("auto improves on greedy where large juries gain more than a forbidden pair costs at first", async () => {
  const planted = plantedDefence({ juryCount: 3, theses: 60, teachers: 4, allowed: 0.99 });
  const instance = { ...planted, thesesPerJury: { min: 30, max: 75 } };
  const [greedy, auto] = await Promise.all(
    ["greedy", "auto"].map((method) => solve(instance, { method, iterations: 4000 })),
  );
  expect(auto.objective[0]).toBeGreaterThan(1.005 * greedy.objective[0]);
});

test.each([
  [0.9, -1],
  [0.1, 0],
  [0.001, 1],
])("where the share %d of the steps loses, the cooling leaves its schedule in the direction %d", (share, direction) => {
  const [cooling, random] = [new BandedCooling(), new Random(1)];
  const level = { temperature: 8, fewestLosses: 0.04, mostLosses: 0.25 };
  cooling.setProgress(level, level, 0);
  for (let step = 0; step < 10_000; step++) cooling.register(random.chance(share));
  expect(Math.sign(Math.round(cooling.temperature) - 8)).toBe(direction);
});
