import { Random } from "@opt/core";
import { expect, test } from "vitest";
import { generate, parse, solve } from "../src/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { LoadingMoves } from "../src/solvers/textbook/moves.js";

test("a move shifts one item, two, or one truck's load, and names each as tabu", async () => {
  const instance = generate({ size: "small" });
  const [moves, random] = [new LoadingMoves(prepare(instance)), new Random(1)];
  moves.load((await solve(instance, { method: "greedy" })).solution);
  const kinds = new Set();
  for (let step = 0; step < 500; step++) {
    const before = moves.solution().placements;
    if (moves.propose(random) === Infinity) continue;
    const named = moves.tabuAttributes().toSorted((first, second) => first - second);
    moves.apply();
    const after = moves.solution().placements;
    const shifted = before.filter((placement, item) => JSON.stringify(placement) !== JSON.stringify(after[item]));
    expect(shifted.map(({ item }) => item)).toEqual(named);
    if (named.length > 2) expect(shifted).toEqual(before.filter(({ truck }) => truck === shifted[0].truck));
    kinds.add(Math.min(named.length, 3));
  }
  expect(kinds).toEqual(new Set([1, 2, 3]));
});

test("a load moves to a cheaper truck whose floor lies the other way round", async () => {
  const instance = parse("3 2\n1 4\n1 4\n1 4\n3 4 9\n4 3 8\n");
  const initial = { placements: [0, 1, 2].map((item) => ({ item, truck: 0, x: item, y: 0, turned: false })) };
  expect((await solve(instance, { method: "hill-climbing", iterations: 3, initial })).objective).toEqual([8]);
});
