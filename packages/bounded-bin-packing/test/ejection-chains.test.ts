import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { solve, validate } from "../src/index.js";
import { EjectionChains } from "../src/solvers/auto/ejection-chains.js";
import { prepare } from "../src/solvers/prepare.js";

/** Each vehicle's limits lie within a unit of two orders of its own. */
function plantedPairs(count, random) {
  const orders = range(2 * count).map(() => ({ quantity: random.between(200, 2000), value: random.between(1, 100) }));
  const vehicles = range(count)
    .map((vehicle) => orders[vehicle].quantity + orders[count + vehicle].quantity)
    .map((load) => ({ minLoad: load - 1, maxLoad: load + 1 }));
  return { orders, vehicles };
}

test("a chain keeps every limit, and so does its rollback", () => {
  const random = new Random(1);
  const instance = plantedPairs(40, random);
  const chains = new EjectionChains(prepare(instance));
  chains.load({ assignments: range(80).map((order) => ({ order, vehicle: order % 40 })) });
  const loadings = new Set();
  for (let step = 0; step < 500; step++) {
    chains.ruin(random);
    chains.recreate(random);
    if (chains.cost() < Infinity && random.chance(0.5)) chains.commit();
    else chains.rollback();
    expect(validate(instance, chains.solution())).toMatchObject({ feasible: true, objective: [-chains.cost()] });
    loadings.add(chains.holderOf.join());
  }
  expect(loadings.size).toBeGreaterThan(50);
});

test("auto serves nearly all orders where two fill a vehicle", async () => {
  const instance = plantedPairs(80, new Random(1));
  const { objective } = await solve(instance, { iterations: 10_000 });
  expect(objective[0]).toBeGreaterThan(0.975 * sumOf(instance.orders.map(({ value }) => value)));
});
