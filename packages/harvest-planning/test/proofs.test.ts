import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { exactSearch, resume } from "../src/solvers/bounds/exact.js";
import { Proofs } from "../src/solvers/bounds/proofs.js";
import { bound } from "../src/solvers/bounds/quick.js";
import { SplitRelaxation } from "../src/solvers/bounds/split-relaxation.js";
import { bestPlanWithin, listDays } from "../src/solvers/bounds/waiting-sets.js";
import { prepare } from "../src/solvers/prepare.js";
import { bandOf, planOf, solutionOf } from "../src/solvers/state/plan.js";
import { everyPlan, randomSeason, solveBy } from "./seasons.js";

const SEASONS = process.env.OPT_TEST_LONG ? 600 : 25;

const scaled = ({ minLoad, maxLoad, fields }, unit) => ({
  minLoad: minLoad * unit,
  maxLoad: maxLoad * unit,
  fields: fields.map((field) => ({ ...field, yield: field.yield * unit })),
});

function finish(work) {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

test.each([1, 1e10 + 1, 1 / 3, Math.SQRT2])("the exact search equals the brute force in units of %d", async (unit) => {
  const random = new Random(Math.ceil(100 * unit));
  const statuses = new Set();
  for (const _ of range(SEASONS)) {
    const instance = { ...scaled(randomSeason(random, 6, 3, 2), unit), skip: random.pick(["allowed", "forbidden"]) };
    const [best] = everyPlan(instance);
    const result = await solveBy(instance, (data, search) => resume(exactSearch(data, search), search));
    statuses.add(result.status);
    expect(result.status).toBe(best ? "optimal" : "infeasible");
    if (best) expect(result.objective).toEqual(best.objective.map((value) => expect.closeTo(value, 8)));
  }
  expect(statuses.size).toBe(2);
});

test("split fields hold the yield of every plan within its band", async () => {
  const random = new Random(2);
  let refuted = 0;
  for (const _ of range(SEASONS)) {
    const instance = randomSeason(random, 6, 4, 2);
    const plans = everyPlan(instance).filter(({ objective }) => objective[0] > 0);
    await solveBy(instance, async (data, search) => {
      const relaxation = await SplitRelaxation.solve(data, search);
      for (const { solution, objective } of plans) {
        const [band, lost] = [bandOf(data, planOf(data, solution)), data.totalYield - objective[0]];
        expect(search.bound()[0]).toBeGreaterThanOrEqual(objective[0]);
        expect(await relaxation.chooseDays(band, lost, search)).toBeInstanceOf(Array);
        if ((await relaxation.chooseDays(band, lost - 1, search)) === "refuted") refuted++;
      }
    });
  }
  expect(refuted).toBeGreaterThan(SEASONS);
});

test("split fields bound the yield below the quick bound, and prove no spread but the least", async () => {
  const random = new Random(3);
  const counts = { tighter: 0, proved: 0, open: 0 };
  for (const _ of range(8 * SEASONS)) {
    const instance = randomSeason(random, 24, 20, random.between(1, 6), random.pick([3, 12, 100]));
    const optimum = await solve(instance, { iterations: 1e6, threads: 1 });
    const data = prepare(instance);
    const limits = { low: data.minLoad, high: data.maxLoad };
    const uneven = finish(bestPlanWithin(data, listDays(data), limits, data.totalYield, "lightest"));
    for (const initial of [optimum.solution, solutionOf(data, uneven)]) {
      const refute = async (_, search) => {
        const relaxation = await SplitRelaxation.solve(data, search);
        if (relaxation) await new Proofs(data, relaxation, search).refuteBands(search);
      };
      const result = await solveBy(instance, refute, { initial });
      expect(result.bound).toBeGreaterThanOrEqual(optimum.objective[0]);
      if (result.bound < bound(data)[0]) counts.tighter++;
      if (result.status === "optimal") expect(result.objective).toEqual(optimum.objective);
      if (result.objective[1] > 1) counts[result.status === "optimal" ? "proved" : "open"]++;
    }
  }
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(SEASONS / 2);
});

test.each([1, 2, 3])("auto proves both criteria of the small season of seed %i", async (seed) => {
  const result = await solve(generate({ size: "small", seed }), { iterations: 20_000, threads: 1 });
  expect(result.status).toBe("optimal");
  expect(result.provedBy).toMatch(/dynamic programming/);
});

test("split fields show that no days can harvest all, where too many are ripe for the exact search", async () => {
  const many = range(24).map(() => ({ yield: 1, firstDay: 1, lastDay: 2 }));
  const few = [
    { yield: 7, firstDay: 3, lastDay: 4 },
    { yield: 3, firstDay: 4, lastDay: 6 },
    { yield: 10, firstDay: 6, lastDay: 7 },
    { yield: 12, firstDay: 3, lastDay: 4 },
    { yield: 4, firstDay: 5, lastDay: 7 },
  ];
  const instance = { minLoad: 12, maxLoad: 13, fields: [...many, ...few], skip: "forbidden" };
  expect((await solve(instance, { iterations: 100 })).reason).toMatch(/even if fields may be split/);
});
