import { AdaptiveCooling, AdaptivePenalty, drawThreshold, GeometricCooling, Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { temperatureFor } from "../src/components/cooling.js";
import { Multipliers, subgradientMethod } from "../src/components/multipliers.js";
import { Population } from "../src/components/population.js";

const shareOf = (count, isTaken) => range(count).filter(isTaken).length / count;

test("geometric cooling multiplies the temperature by one factor at each step", () => {
  const cooling = new GeometricCooling(8, 1);
  const temperatures = range(4).map((step) => {
    cooling.setProgress(step / 3);
    return cooling.temperature;
  });
  expect(temperatures).toEqual([8, 4, 2, 1].map((value) => expect.closeTo(value)));
});

test("a worsening of one temperature is taken once in e times, by either form of the rule", () => {
  const [cooling, random] = [new GeometricCooling(5), new Random(1)];
  expect(shareOf(20_000, () => cooling.accepts(5, random))).toBeCloseTo(1 / Math.E, 1.5);
  expect(shareOf(20_000, () => drawThreshold(5, random) >= 5)).toBeCloseTo(1 / Math.E, 1.5);
  expect(temperatureFor(1 / Math.E, Float64Array.of(5, 5))).toBeCloseTo(5, 0.7);
});

test.each([1e-3, 1e9])("adaptive cooling takes its share of worsenings of size %d", (size) => {
  const [cooling, random] = [new AdaptiveCooling(0.2, 0.2), new Random(1)];
  expect(shareOf(50_000, () => cooling.accepts(size * (1 + random.fraction()), random))).toBeCloseTo(0.2, 1.5);
});

test("sentinels among the first moves do not heat adaptive cooling", () => {
  const [cooling, random] = [new AdaptiveCooling(0.03, 0.001), new Random(1)];
  const changes = range(200).map((step) => (step % 4 === 3 ? 50 : 1e9));
  expect(changes.filter((change) => cooling.accepts(change, random))).toEqual([]);
});

test("a penalty settles where the wanted share of solutions is feasible, within its limits", () => {
  const [penalty, random] = [
    new AdaptivePenalty(1, { feasibleShare: 0.3, step: 0.002, min: 0.5, max: 100 }),
    new Random(1),
  ];
  for (const _ of range(20_000)) penalty.register(random.chance(penalty.weight / 100));
  expect(penalty.weight).toBeCloseTo(30, -1);
  for (const _ of range(5000)) penalty.register(false);
  expect(penalty.weight).toBe(100);
});

test.each([undefined, 0.9])("the subgradient method reaches the dual optimum, with scaling %s", async (scaling) => {
  // The least cost of 1.5 units from items of one unit that cost 2, 3 and 7 is 3.5, at a multiplier of 3.
  const multipliers = new Multipliers(1, { momentum: 0.5, scaling, min: 0 });
  let bound = 0;
  function solve() {
    const [multiplier] = multipliers.values;
    const taken = [2, 3, 7].filter((cost) => cost < multiplier);
    bound = Math.max(
      bound,
      taken.reduce((total, cost) => total + cost - multiplier, 1.5 * multiplier),
    );
    multipliers.subgradient[0] = 1.5 - taken.length;
    return true;
  }
  const [relaxation, search] = [
    { solve, step: (size) => multipliers.step(size) },
    { next: () => true, progress: () => 0 },
  ];
  await subgradientMethod(relaxation, search, { rounds: 100, firstStep: 1, lastStep: 0.001 });
  expect(bound).toBeCloseTo(3.5, 2);
});

test("a newcomer replaces its clone if it has one, and otherwise the worst member", () => {
  const population = new Population(2, ({ components }) => components);
  const random = new Random(1);
  const admit = (name, components, cost) => population.admit({ name, components }, cost);
  const members = () => [...new Set(range(50).map(() => population.select(random).name))].sort();
  admit("a", [1, 2], 5);
  admit("b", [3, 4], 9);
  admit("clone of a", [2, 1], 4);
  expect(members()).toEqual(["b", "clone of a"]);
  admit("c", [5, 6], 7);
  expect(members()).toEqual(["c", "clone of a"]);
});
