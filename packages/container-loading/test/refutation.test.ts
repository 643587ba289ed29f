import { Random, range, sumOf } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { LoadTest } from "../src/solvers/bounds/contiguous.js";
import { FleetRefutation } from "../src/solvers/bounds/fleets.js";
import { prepare } from "../src/solvers/prepare.js";

const CASES = process.env.OPT_TEST_LONG ? 5000 : 150;
const areaOf = ({ width, length }) => width * length;

/** Tries each item at each cell, both ways round. `rows` has a bit for each cell that is taken. */
function packs([item, ...others], floor, rows = range(floor.length).fill(0)) {
  if (!item) return true;
  if (sumOf([item, ...others].map(areaOf)) > areaOf(floor)) return false;
  for (const [width, length] of [
    [item.width, item.length],
    [item.length, item.width],
  ]) {
    for (let x = 0; x + width <= floor.width; x++) {
      for (let y = 0; y + length <= floor.length; y++) {
        const cells = (row) => (row >= y && row < y + length ? ((1 << width) - 1) << x : 0);
        if (rows.some((taken, row) => taken & cells(row))) continue;
        if (
          packs(
            others,
            floor,
            rows.map((taken, row) => taken | cells(row)),
          )
        )
          return true;
      }
    }
  }
  return false;
}

function leastCost([item, ...others], trucks, loads = trucks.map(() => [])) {
  if (!item) return sumOf(trucks.map(({ cost }, truck) => (loads[truck].length > 0 ? cost : 0)));
  const costs = trucks.map((floor, truck) => {
    const load = [...loads[truck], item];
    return packs(load, floor) ? leastCost(others, trucks, loads.with(truck, load)) : Infinity;
  });
  return Math.min(...costs);
}

/** Largest first, no wider than long, and often equal. */
function drawShapes(count, least, most, random) {
  const shapes = [];
  while (shapes.length < count) {
    const [width, length] = range(2)
      .map(() => random.between(least, most))
      .sort();
    shapes.push(shapes.length > 0 && random.chance(0.3) ? shapes.at(-1) : { width, length });
  }
  return shapes.sort((first, second) => areaOf(second) - areaOf(first) || second.length - first.length);
}

test("the contiguous relaxation refutes no load that fits and nearly all others, however often it pauses", () => {
  const random = new Random(1);
  const counts = { fitting: 0, refuted: 0, missed: 0 };
  while (counts.fitting + counts.refuted < 4 * CASES) {
    const [items, [floor]] = [drawShapes(random.between(2, 6), 1, 5, random), drawShapes(1, 4, 8, random)];
    const spare = areaOf(floor) - sumOf(items.map(areaOf));
    if (spare < 0 || spare > 8) continue;
    const sides = { long: items.map(({ length }) => length), short: items.map(({ width }) => width) };
    const [fit, pausedFit] = [1e9, 1].map((steps) => {
      const loadTest = new LoadTest(sides, 2 ** items.length - 1, floor.length, floor.width, spare);
      while (loadTest.fit === "unknown") loadTest.advance(steps);
      return loadTest.fit;
    });
    expect(pausedFit).toBe(fit);
    const isFitting = packs(items, floor);
    if (isFitting) expect(fit).toBe("fits");
    counts[isFitting ? "fitting" : fit === "refuted" ? "refuted" : "missed"]++;
  }
  expect(Math.min(counts.fitting, counts.refuted)).toBeGreaterThan(CASES / 3);
  expect(counts.missed).toBeLessThan(counts.refuted / 10);
});

test.each([
  [1, 1],
  [100_003, 0.1],
])("refuting fleets never passes the least cost, with sides times %d and costs times %d", async (scale, unit) => {
  const random = new Random(scale);
  const counts = { raisedToLeast: 0, infeasible: 0 };
  for (const _ of range(CASES)) {
    const items = drawShapes(5, random.chance(0.2) ? 0 : 2, 4, random);
    const trucks = drawShapes(4, 3, 6, random).map((floor) => ({ ...floor, cost: unit * random.below(4) }));
    const scaled = (shape) => ({ ...shape, width: shape.width * scale, length: shape.length * scale });
    const instance = { items: items.map(scaled), trucks: trucks.map(scaled) };
    const least = leastCost(items, trucks);
    const quick = await solve(instance, { method: { name: "nothing", run() {} } });
    if (quick.status === "infeasible") continue;
    const method = { name: "refute", run: (_, search) => new FleetRefutation(prepare(instance)).resume(search) };
    const { status, bound } = await solve(instance, { method, iterations: 1e6 });
    if (status === "infeasible") {
      expect(least).toBe(Infinity);
      counts.infeasible++;
    } else expect(bound).toBeLessThanOrEqual(least + 1e-9);
    if (bound > quick.bound + 1e-9 && bound > least - 1e-9) counts.raisedToLeast++;
  }
  expect(counts.raisedToLeast).toBeGreaterThan(CASES / 10);
  expect(counts.infeasible).toBeGreaterThan(0);
});

test.each([5, 19])("auto proves the small instance of seed %i, whose area allows a cheaper fleet", async (seed) => {
  const result = await solve(generate({ size: "small", seed }), { iterations: 3000, threads: 1 });
  expect(result).toMatchObject({ status: "optimal", provedBy: "refuting the cheaper fleets" });
});
