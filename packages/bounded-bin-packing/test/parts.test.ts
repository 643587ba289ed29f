import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { LoadingMoves } from "../src/solvers/textbook/moves.js";
import { Repair } from "../src/solvers/textbook/repair.js";

/** Each vehicle's minimum is the sum of three orders, and its maximum `leeway` above. */
function planted(seed, orderCount, vehicleCount, largest, leeway) {
  const random = new Random(seed);
  const orders = range(orderCount).map(() => ({ quantity: random.between(1, largest), value: random.between(1, 100) }));
  const vehicles = range(vehicleCount).map((vehicle) => {
    const minLoad = sumOf(orders.slice(3 * vehicle, 3 * vehicle + 3).map(({ quantity }) => quantity));
    return { minLoad, maxLoad: minLoad + leeway };
  });
  return { orders, vehicles, idle: "forbidden" };
}

test("the repair is a descent: no step leaves more vehicles short", () => {
  const repair = new Repair(prepare(planted(1, 60, 20, 1000, 10)), { assignments: [] }, new Random(1));
  for (let step = 0; step < 1000; step++) {
    const before = repair.shortCount;
    repair.step();
    expect(repair.shortCount).toBeLessThanOrEqual(before);
  }
  expect(repair.shortCount).toBeLessThan(5);
});

test("auto is no worse than greedy where greedy's repair takes thousands of steps", async () => {
  let compared = 0;
  for (const seed of range(12)) {
    const [instance, options] = [planted(seed, 40, 4, 1e9, 2000), { iterations: 3000, threads: 1 }];
    const greedy = await solve(instance, { ...options, method: "greedy" });
    if (!greedy.objective || greedy.iterations <= 1000) continue;
    compared++;
    expect((await solve(instance, options)).objective?.[0], `${seed}`).toBeGreaterThanOrEqual(greedy.objective[0]);
  }
  expect(compared).toBeGreaterThan(0);
});

test("the tabu attributes of a move are the orders that it transfers", () => {
  const [state, random] = [new LoadingMoves(prepare(generate({ size: "small" }))), new Random(1)];
  state.load({ assignments: [] });
  let most = 0;
  for (let step = 0; step < 1000; step++) {
    if (state.propose(random) === Infinity) continue;
    const [attributes, before] = [state.tabuAttributes(), state.holderOf.slice()];
    state.apply();
    const moved = range(before.length).filter((order) => state.holderOf[order] !== before[order]);
    expect(new Set(attributes)).toEqual(new Set(moved));
    most = Math.max(most, moved.length);
  }
  expect(most).toBeGreaterThan(1);
});

test.each(["ga", "aco"])("%s has a generation within 1,000 iterations at size medium", async (method) => {
  const { generations } = await solve(generate({ size: "medium" }), { method, iterations: 1000, threads: 1 });
  expect(generations).toBeGreaterThan(0);
});
