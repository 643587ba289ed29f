import { CandidateList, Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, parse, parseSolution, solve } from "../src/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { DayByDay } from "../src/solvers/textbook/construction.js";
import { HarvestMoves } from "../src/solvers/textbook/moves.js";

const twoDays = parse("4 10 10\n5 1 2\n5 1 2\n5 1 2\n5 1 2\n");
const plans = ["4\n1 1\n2 1\n3 2\n4 2\n", "4\n1 2\n2 1\n3 1\n4 2\n"].map((text) => parseSolution(twoDays, text));

test("plans with the same working days differ in their components", () => {
  const [first, second] = plans.map((plan) => new DayByDay(prepare(twoDays)).componentsOf(plan));
  expect(first.filter((component) => !second.includes(component))).toHaveLength(2);
});

test.each(plans)("following the components of plan %# rebuilds it", (plan) => {
  const construction = new DayByDay(prepare(twoDays));
  const [trail, candidates] = [construction.componentsOf(plan), new CandidateList()];
  construction.restart();
  for (construction.listOptions(candidates); candidates.count > 0; construction.listOptions(candidates)) {
    const place = range(candidates.count).find((place) => trail.includes(candidates.components[place]));
    construction.take(candidates.choices[place ?? 0]);
    candidates.count = 0;
  }
  expect(construction.solution()).toEqual(plan);
});

test("the tabu attributes of a move are the fields that it moves", async () => {
  const instance = generate({ size: "small" });
  const [state, random] = [new HarvestMoves(prepare(instance)), new Random(1)];
  state.load((await solve(instance, { method: "greedy" })).solution);
  let most = 0;
  for (let step = 0; step < 1000; step++) {
    if (state.propose(random) === Infinity) continue;
    const [attributes, before] = [new Set(state.tabuAttributes()), state.calendar.plan.slice()];
    state.apply();
    const moved = range(before.length).filter((field) => state.calendar.plan[field] !== before[field]);
    expect(moved.filter((field) => !attributes.has(field))).toEqual([]);
    most = Math.max(most, moved.length);
  }
  expect(most).toBeGreaterThan(1);
});

test.each(["ga", "aco"])("%s has a generation within 1,000 iterations at size medium", async (method) => {
  const { generations } = await solve(generate({ size: "medium" }), { method, iterations: 1000, threads: 1 });
  expect(generations).toBeGreaterThan(0);
});
