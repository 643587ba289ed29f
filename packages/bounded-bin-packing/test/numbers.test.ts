import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { parse, solve, validate } from "../src/index.js";

const solved = (instance, options = {}) => solve(instance, { iterations: 100, threads: 1, ...options });

test.each(["auto", "ilp", "cp"])("%s tells apart values of hundreds of billions that differ by one", async (method) => {
  const values = [80000000011, 120000000002, 280000000015, 200000000022, 160000000021, 240000000015];
  const instance = {
    orders: [2, 3, 7, 5, 4, 6].map((quantity, order) => ({ quantity, value: values[order] })),
    vehicles: [
      { minLoad: 0, maxLoad: 10 },
      { minLoad: 6, maxLoad: 6 },
    ],
  };
  const result = await solved(instance, { method, iterations: 100_000 });
  expect(result).toMatchObject({ status: "optimal", objective: [640000000050] });
});

test("an order that is countless units of a small vehicle is passed over", async () => {
  const text = "3 3\n0.25 1\n900000000000 500\n800000000000 400\n0 1\n0 1000000000000\n0 750000000000\n";
  expect(await solved(parse(text))).toMatchObject({ status: "optimal", objective: [501] });
});

test("a hundredth too much is too much, however large the load", () => {
  const instance = parse("2 1\n400000000000.01 0.1\n400000000000.01 0.7\n0 800000000000.01\n");
  const assignments = [0, 1].map((order) => ({ order, vehicle: 0 }));
  expect(validate(instance, { assignments })).toMatchObject({
    objective: [0.8],
    violations: ["vehicle 1 carries 800000000000.02, above its maximum of 800000000000.01"],
  });
});

test("a reason adds up decimals as they are written", async () => {
  const { reason } = await solved(parse("1 2\n0.25 1\n0.1 1\n0.7 1\n", { rules: { idle: "forbidden" } }));
  expect(reason).toBe("the vehicles' minimum loads add up to 0.8; the orders that fit a vehicle add up to 0.25");
});

test("quantities in millions get their table although the limits are not", async () => {
  const orders = range(40).map(() => ({ quantity: 2e6, value: 3 }));
  const result = await solved({ orders, vehicles: [{ minLoad: 21e6 - 1, maxLoad: 21e6 + 1 }] });
  expect(result).toMatchObject({ status: "optimal", objective: [0], bound: 0 });
});

test.each([3, 20])("auto is no worse than greedy at %i iterations, where the limits are narrow", async (iterations) => {
  let compared = 0;
  for (const seed of range(12)) {
    const random = new Random(seed);
    const orders = range(40).map(() => ({ quantity: random.between(1, 1e9), value: random.between(1, 100) }));
    const vehicles = range(4).map((vehicle) => {
      const planted = sumOf(orders.slice(3 * vehicle, 3 * vehicle + 3).map(({ quantity }) => quantity));
      return { minLoad: planted, maxLoad: planted + 1e6 };
    });
    const instance = { orders, vehicles, idle: "forbidden" };
    const greedy = await solved(instance, { method: "greedy", iterations });
    if (!greedy.objective) continue;
    compared++;
    expect((await solved(instance, { iterations })).objective?.[0]).toBeGreaterThanOrEqual(greedy.objective[0]);
  }
  expect(compared).toBeGreaterThan(6);
});

test("auto proves an optimum among quantities of every magnitude", async () => {
  const random = new Random(3);
  const orders = range(400).map(() => ({
    quantity: Math.round(10 ** (11 * random.fraction())) / 4,
    value: random.between(1, 100),
  }));
  const vehicles = range(40).map((vehicle) => {
    const planted = sumOf(orders.slice(9 * vehicle, 9 * vehicle + 9).map(({ quantity }) => quantity));
    return { minLoad: Math.round(0.99 * planted), maxLoad: Math.round(1.005 * planted) };
  });
  expect((await solved({ orders, vehicles }, { iterations: 2000 })).status).toBe("optimal");
});
