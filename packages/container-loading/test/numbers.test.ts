import { Random } from "@opt/core";
import { expect, test } from "vitest";
import { parse, solve, validate } from "../src/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { LoadingRuinAndRecreate } from "../src/solvers/textbook/ruin-and-recreate.js";
import { plantedInstance } from "./planted.js";

test("greedy gives an item the only truck that it fits, before a larger item takes it", async () => {
  const instance = parse("2 2\n5 5\n2 9\n5 9 10\n5 5 9\n");
  expect(await solve(instance, { method: "greedy", iterations: 100 })).toMatchObject({
    objective: [19],
    iterations: 0,
  });
});

test("greedy loads many items that fit few trucks", async () => {
  const instance = parse(`60 60\n${"5 5\n2 9\n".repeat(30)}${"5 9 10\n5 5 9\n".repeat(30)}`);
  expect((await solve(instance, { method: "greedy", iterations: 100 })).status).toMatch(/feasible|optimal/);
});

test.each(["auto", "greedy"])("%s fills a fleet that has under 1% of its floor to spare", async (method) => {
  const instance = plantedInstance({ truckCount: 14, pieces: 4, trimmed: 0.1, seed: 1 });
  expect((await solve(instance, { method, iterations: 2000 })).solution?.placements).toHaveLength(56);
});

test("a ten-thousandth of overlap counts, a billion from the origin", () => {
  const instance = parse("2 1\n1000000000.0001 1\n1 1\n2000000000 1 1\n");
  const loadAt = (x) => ({ placements: [0, x].map((x, item) => ({ item, truck: 0, x, y: 0, turned: false })) });
  expect([1e9, 1000000000.0001].map((x) => validate(instance, loadAt(x)).feasible)).toEqual([false, true]);
});

test("ruins keep a load near the origin of a huge floor, where its positions stay exact", () => {
  const data = prepare(parse("3 1\n3 7\n11 2\n5 5\n1e12 1e12 5\n"));
  const [state, random] = [new LoadingRuinAndRecreate(data), new Random(1)];
  state.load({ placements: [0, 3, 14].map((x, item) => ({ item, truck: 0, x, y: 0, turned: false })) });
  for (let step = 0; step < 50; step++) {
    state.ruin(random);
    state.recreate(random);
    state.commit();
    expect(Math.max(...state.solution().placements.flatMap(({ x, y }) => [x, y]))).toBeLessThan(100);
  }
});

test.each([1e8, 1e11].flatMap((unit) => ["ilp", "cp"].map((method) => [method, unit])))(
  "%s proves that two items are a unit too wide for one truck, with sides of %d",
  async (method, unit) => {
    const items = [2 * unit + 1, 2 * unit].map((width) => ({ width, length: 3 * unit }));
    const trucks = [3, 4].map((cost) => ({ width: 4 * unit, length: 3 * unit + 1, cost }));
    expect(await solve({ items, trucks }, { method, iterations: 100_000 })).toMatchObject({
      status: "optimal",
      objective: [7],
    });
  },
);

test("auto drops a truck whose cost is tiny beside the gap to the bound", async () => {
  const items = "200000000 100000000.02\n200000000 300000000.02\n400000000.02 300000000";
  const trucks = "700000000.01 100000000.01 100000000.02\n800000000 800000000 1000000000.03\n700000000 400000000 0.02";
  for (const seed of [1, 2, 3]) {
    const { objective } = await solve(parse(`3 3\n${items}\n${trucks}\n`), { iterations: 1000, seed });
    expect(objective).toEqual([1000000000.03]);
  }
});

test("floors are filled exactly when the sides are thirds", async () => {
  const inThirds = (shape) => ({ ...shape, width: shape.width / 3, length: shape.length / 3 });
  const { items, trucks } = plantedInstance({ truckCount: 12, pieces: 3 });
  const instance = { items: items.map(inThirds), trucks: trucks.map(inThirds) };
  expect((await solve(instance, { iterations: 2000 })).status).toBe("optimal");
});
