import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { EjectionChains } from "../src/solvers/auto/even/ejection-chains.js";
import { prepare } from "../src/solvers/prepare.js";
import { Calendar } from "../src/solvers/state/calendar.js";

test("a chain carries two units through a day that has none to spare", () => {
  const fields = [
    { yield: 8, firstDay: 0, lastDay: 1 },
    { yield: 10, firstDay: 0, lastDay: 1 },
    { yield: 2, firstDay: 1, lastDay: 2 },
    { yield: 10, firstDay: 2, lastDay: 2 },
  ];
  const data = prepare({ minLoad: 1, maxLoad: 20, fields });
  const calendar = new Calendar(data);
  calendar.load(Int32Array.of(0, 1, 2, 2));
  const chains = new EjectionChains(data, calendar);
  expect(chains.moveTowards({ low: 11, high: 12 }, 0, 3)).toBe(false);
  expect([...calendar.loads]).toEqual([8, 10, 12]);
  expect(chains.moveTowards({ low: 10, high: 10 }, 0, 2)).toBe(true);
  expect([...calendar.loads]).toEqual([10, 10, 10]);
});

test("with ten fields to a day, auto soon meets the relaxation's yield in a narrow band", async () => {
  const { objective, bound } = await solve(generate({ size: "large", seed: 2 }), { iterations: 1500, threads: 1 });
  expect(objective[0]).toBe(bound);
  expect(objective[1]).toBeLessThan(15);
});
