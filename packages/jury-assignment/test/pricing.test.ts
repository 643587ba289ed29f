import { exceeds, Random, range, roundBound, sumOf } from "@opt/core";
import { describe, expect, test } from "vitest";
import { generate, solve, validate } from "../src/index.js";
import { closeGap } from "../src/solvers/auto/proof.js";
import { DenseJuries } from "../src/solvers/bounds/dense-juries.js";
import { Losses, NO_PAIR } from "../src/solvers/bounds/losses.js";
import { Pricing } from "../src/solvers/bounds/pricing.js";
import { prepare } from "../src/solvers/prepare.js";

const SEEDS = process.env.OPT_TEST_LONG ? 150 : 6;
const endless = { next: () => true, progress: () => 0 };

const kinds = {
  "a few whole values": (random) => random.between(1, 5),
  "many whole values": (random) => random.between(0, 1000),
  "mostly zeros": (random) => (random.chance(0.7) ? 0 : random.between(1, 9)),
  "values with all their digits": (random) => 3 * random.fraction(),
  "huge values": (random) => 1e12 - random.below(9),
  "a few outliers": (random) => (random.chance(0.03) ? 1e9 : random.between(0, 9)),
};

function randomDefence(random, draw, theses, teachers) {
  const juryCount = random.between(2, 4);
  const limits = (count) => ({
    min: random.between(0, Math.floor(count / juryCount)),
    max: Math.ceil(count / juryCount) + random.below(3),
  });
  const table = (columns) => range(theses).map(() => range(columns).map(() => draw(random)));
  const [similarity, suitability] = [table(theses), table(teachers)];
  const threshold = random.chance(0.5) ? 0 : similarity.flat().sort((one, other) => one - other)[theses];
  return {
    ...{ juryCount, thesesPerJury: limits(theses), teachersPerJury: limits(teachers), similarity, suitability },
    ...{
      minSimilarity: threshold,
      minSuitability: threshold,
      supervisors: range(theses).map(() => random.below(teachers)),
    },
  };
}

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, index) => subsets(items.slice(index + 1), size - 1).map((rest) => [item, ...rest]));

/** Every valid seating with its value, the best first. */
function everySeating(instance) {
  const { juryCount, supervisors, suitability, thesesPerJury } = instance;
  const found = [];
  (function seat(juries) {
    const [juryOfThesis, juryOfTeacher] = [juries.slice(0, supervisors.length), juries.slice(supervisors.length)];
    if (juryOfThesis.filter((jury) => jury === juryOfThesis.at(-1)).length > thesesPerJury.max) return;
    if (
      juryOfTeacher.some((jury, teacher) =>
        juryOfThesis.some((other, thesis) => other === jury && supervisors[thesis] === teacher),
      )
    )
      return;
    if (juryOfTeacher.length < suitability[0].length) {
      for (const jury of range(Math.min(juryCount, new Set(juries).size + 1))) seat([...juries, jury]);
      return;
    }
    const { feasible, objective } = validate(instance, { juryOfThesis, juryOfTeacher });
    if (feasible) found.push(objective[0]);
  })([]);
  return [...new Set(found)].sort((one, other) => other - one);
}

describe.each(Object.entries(kinds))("on %s", (_, draw) => {
  test("the reverse search lists each jury up to a loss once, and refutes only losses that none has", async () => {
    for (const seed of range(SEEDS)) {
      const random = new Random(seed);
      const data = prepare(randomDefence(random, draw, 11, 5));
      const shape = { theses: random.between(1, 7), teachers: random.between(0, 3) };
      const losses = new Losses(data, shape, seed % 2 ? Float64Array.from(range(16), () => draw(random)) : undefined);
      const table = losses.table();
      const lossOf = (jury) =>
        sumOf(
          subsets(jury, 2)
            .map(([one, other]) => table[16 * one + other])
            .map((loss) => (loss === NO_PAIR ? Infinity : loss)),
        );
      const all = subsets(range(11), shape.theses)
        .flatMap((theses) => subsets(range(16).slice(11), shape.teachers).map((teachers) => [...theses, ...teachers]))
        .map((jury) => ({ jury, loss: lossOf(jury) }))
        .filter(({ loss }) => loss < Infinity)
        .sort((one, other) => one.loss - other.loss);
      const search = new DenseJuries(losses, shape);
      const mostLoss = all[random.below(Math.ceil(all.length / 4) || 1)]?.loss ?? 10_000;
      const listed = [];
      const keep = (members, loss) => {
        listed.push(`${members.slice().sort()}: ${loss}`);
        return mostLoss;
      };
      await search.list(mostLoss, keep, endless);
      const expected = all.filter(({ loss }) => loss <= mostLoss).map(({ jury, loss }) => `${jury}: ${loss}`);
      expect(listed.sort(), `seed ${seed}`).toEqual(expected.sort());
      if (!(all[0]?.loss > 0)) continue;
      await search.list(random.below(all[0].loss), keep, endless);
      expect(search.sameRunUpTo(10_000), `seed ${seed}`).toBeLessThan(all[0].loss);
    }
  });

  test("at any multipliers no bound passes the optimum, and the gap closes on it from the runner-up", async () => {
    let feasibleCount = 0;
    for (const seed of range(SEEDS)) {
      const random = new Random(seed);
      const instance = randomDefence(random, draw, 6, random.between(2, 3));
      const [optimum, runnerUp = optimum] = everySeating(instance);
      if (optimum === undefined) continue;
      feasibleCount++;
      const data = prepare(instance);
      const multipliers = new Float64Array(data.personCount).map(() => draw(random) * (2 * random.fraction() - 0.5));
      let [pricing, mix] = [];
      for (const each of [undefined, multipliers]) {
        pricing = await Pricing.of(data, each, endless);
        do {
          mix = pricing.mix();
          expect(roundBound(mix.total, "max", 0, mix.size), `seed ${seed}`).toBeGreaterThanOrEqual(optimum);
        } while (await pricing.tighten(mix, endless));
        expect(pricing.isExact(mix)).toBe(true);
      }
      let [best, bound] = [runnerUp, Infinity];
      const search = {
        ...endless,
        best: () => ({ objective: [best] }),
        offer: (seating) => {
          best = Math.max(best, validate(instance, seating.solution()).objective[0]);
        },
        proveBound: ([claim]) => {
          bound = Math.min(bound, claim);
        },
      };
      await closeGap(pricing, multipliers, mix, search);
      expect([exceeds(optimum, best), bound], `seed ${seed}`).toEqual([false, best]);
    }
    expect(feasibleCount).toBeGreaterThan(SEEDS / 6);
  });
});

test("auto proves a small generated instance by set partitioning", async () => {
  const result = await solve(generate({ size: "small", seed: 8 }), { iterations: 200_000, threads: 1, seed: 1 });
  expect([result.status, String(result.provedBy)]).toEqual(["optimal", "set partitioning over whole juries"]);
});
