import { expect, test } from "vitest";
import { generate, parse, solve, validate } from "../src/index.js";

const forbidden = (text) => parse(text, { rules: { idle: "forbidden" } });

test("a minimum above the maximum is refused, in a text and in an object", async () => {
  expect(() => parse("1 2\n3 4\n1 5\n9 8\n")).toThrow(/4: vehicle 2: its minimum load of 9 is above its maximum of 8/);
  const instance = { orders: [{ quantity: 1, value: 1 }], vehicles: [{ minLoad: 9, maxLoad: 8 }] };
  await expect(solve(instance)).rejects.toThrow("vehicles[0]: minLoad is 9, above the maxLoad of 8");
});

test("an empty vehicle breaks its minimum only where idling is forbidden", () => {
  const [text, solution] = ["1 3\n3 4\n1 5\n2 8\n0 4\n", { assignments: [{ order: 0, vehicle: 0 }] }];
  expect(validate(parse(text), solution)).toMatchObject({ feasible: true, objective: [4] });
  expect(validate(forbidden(text), solution).violations).toEqual(["vehicle 2 carries 0, below its minimum of 2"]);
});

test.each([
  ["1 1\n3 1\n5 6\n", "the vehicles' minimum loads add up to 5; the orders that fit a vehicle add up to 3"],
  ["2 2\n4 1\n5 1\n1 9\n1 3\n", "vehicle 2 holds 3; the smallest order is 4"],
  ["1 2\n4 1\n1 9\n1 9\n", "2 vehicles need a load; the number of orders that fit a vehicle is 1"],
  ["2 1\n2 1\n2 1\n3 3\n", "no choice of orders adds up to a total that the vehicles can carry together"],
  ["3 2\n3 1\n3 1\n2 1\n4 4\n4 4\n", "no way to share out the orders brings every vehicle within its limits"],
])("an infeasible instance gets its reason: %j", async (text, reason) => {
  expect(await solve(forbidden(text), { iterations: 100 })).toMatchObject({ status: "infeasible", reason });
});

test("the bound knows that even quantities cannot fill an odd load", async () => {
  const orders = Array.from({ length: 40 }, () => ({ quantity: 2, value: 3 }));
  const result = await solve({ orders, vehicles: [{ minLoad: 21, maxLoad: 21 }] }, { iterations: 100 });
  expect(result).toMatchObject({ status: "optimal", objective: [0], bound: 0 });
});

test.each(["allowed", "forbidden"])("auto proves the largest size optimal with idling %s", async (idle) => {
  const result = await solve({ ...generate({ size: "max" }), idle }, { iterations: 50, threads: 1 });
  expect(result.status).toBe("optimal");
});

test("vast quantities need no vast table", async () => {
  const text = "3 1\n400000000001 5\n300000000000 4\n500000000000 6\n700000000000 800000000000\n";
  expect(await solve(parse(text), { iterations: 100 })).toMatchObject({ status: "optimal", objective: [10] });
});

test("greedy fills a vehicle although the densest orders are many and tiny", async () => {
  const orders = Array.from({ length: 800 }, (_, order) => ({ quantity: order < 400 ? 1 : 200, value: 1 }));
  const instance = { orders, vehicles: [{ minLoad: 300, maxLoad: 300 }] };
  expect((await solve(instance, { method: "greedy" })).objective).toEqual([300]);
});

test("narrow limits are met although the quantities are too fine for a table", async () => {
  const orders = Array.from({ length: 200 }, (_, order) => ({ quantity: 1 + ((order + 7) ** 5 % 999_983), value: 1 }));
  const vehicles = Array.from({ length: 10 }, (_, vehicle) => ({
    minLoad: 5e6 + vehicle,
    maxLoad: 5e6 + vehicle + 20,
  }));
  const { solution } = await solve({ orders, vehicles, idle: "forbidden" }, { iterations: 200, threads: 1 });
  expect(solution).toBeDefined();
});
