import { expect, test } from "vitest";
import { BASES, inDigits } from "../src/ilp/digits.js";
import { highsBackEnd } from "../src/ilp/highs.js";
import { withinRange } from "../src/ilp/scaling.js";
import { LinearModel } from "../src/model/model.js";
import { Random } from "../src/random.js";
import { range, sumOf } from "../src/structures/arrays.js";

const RUNS = process.env.OPT_TEST_LONG ? 1500 : 15;
const COUNT = 9;
const highs = highsBackEnd(() => import("highs"));
const emptyModel = () => new LinearModel({ variables: 99, terms: 999, secondsLeft: () => Infinity });
const total = (terms, values) => sumOf(terms.map(([weight, variable]) => weight * values[variable]));

async function solve({ programme, valuesOf }) {
  let last;
  const request = { ...programme, hint: new Map(), deadline: Infinity, iterations: Infinity, seed: 1 };
  await highs(
    request,
    (reply) => {
      last = reply;
    },
    () => false,
  );
  return { end: last.end, values: last.values && valuesOf(last.values).map(Math.round) };
}

/** Rows whose coefficients differ in their last digit, and whose limits some choice meets exactly or misses by one. */
function closeCall(unit, random) {
  const model = emptyModel();
  for (const variable of range(COUNT)) model.boolean(`x${variable}`);
  const drawTerms = () => range(COUNT).map((variable) => [random.between(-9, 9) * unit + random.below(4), variable]);
  const planted = range(COUNT).map(() => random.below(2));
  const rows = range(3).map(() => {
    const terms = drawTerms();
    const max = total(terms, planted) - random.below(2);
    return { terms, max, min: random.chance(0.3) ? max - random.below(3) * unit : -Infinity };
  });
  for (const { min, terms, max } of rows) model.between(min, terms, max);
  const objective = drawTerms();
  const holds = (values) =>
    rows.every(({ min, terms, max }) => total(terms, values) >= min && total(terms, values) <= max);
  const choices = range(2 ** COUNT).map((bits) => range(COUNT).map((variable) => (bits >> variable) & 1));
  return { model, objective, holds, optimum: Math.min(...choices.filter(holds).map((x) => total(objective, x))) };
}

test("the verdict of HiGHS is right up to the edge of its range", { timeout: 3_600_000 }, async () => {
  const random = new Random(1);
  for (const run of range(RUNS)) {
    const { model, objective, holds, optimum } = closeCall(11_000, random);
    const { end, values } = await solve(withinRange(model, objective));
    expect(end, `run ${run}`).toBe(optimum < Infinity ? "optimal" : "infeasible");
    if (values) expect([holds(values), total(objective, values)], `run ${run}`).toEqual([true, optimum]);
  }
});

test.each([1e6, 2 ** 30, 1e9, 1e12])(
  "in digits, multiples of %d have the optimum and nothing better",
  { timeout: 3_600_000 },
  async (unit) => {
    const random = new Random(unit);
    for (const run of range(RUNS)) {
      const { model, objective, holds, optimum } = closeCall(unit, random);
      const betterThan = async (value) => {
        for (const base of BASES) {
          const { values } = await solve(inDigits(model, objective, value, base));
          if (values) return [holds(values), total(objective, values)];
        }
      };
      expect(withinRange(model, objective)).toBeUndefined();
      expect(await betterThan(optimum), `run ${run}`).toBeUndefined();
      if (optimum < Infinity) expect(await betterThan(optimum + 1), `run ${run}`).toEqual([true, optimum]);
    }
  },
);

test("a Unix time is within range when it is counted from its lower bound", async () => {
  const model = emptyModel();
  const start = model.impliedInteger("start", 1_700_000_000, 1_700_000_900);
  const isLate = model.boolean("late");
  model.atLeast(
    [
      [1, start],
      [500, isLate],
    ],
    1_700_000_700,
  );
  expect((await solve(withinRange(model, [[1, start]]))).values).toEqual([1_700_000_200, 1]);
});
