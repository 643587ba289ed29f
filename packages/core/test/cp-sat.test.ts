import { setFlagsFromString } from "node:v8";
import { expect, test } from "vitest";
import { solveOnCpSat } from "../src/cp/cp-sat.js";
import { ConstraintModel, not } from "../src/model/constraint-model.js";
import { range, sumOf } from "../src/structures/arrays.js";

// As in the back end's own process.
setFlagsFromString("--liftoff-only");

test("the optimum is right when a constraint's coefficients add up past 32 bits", async () => {
  const model = new ConstraintModel({ variables: 9, terms: 99, secondsLeft: () => Infinity });
  for (const variable of range(9)) model.boolean(`x${variable}`);
  const termsOf = (coefficients) => coefficients.map((coefficient, variable) => [coefficient, variable]);
  const capped = [0, 1200000498, 1000000031, 400000864, 600000941, 400000586, 0, 1800000560, 1800000563];
  const floored = [0, 800000285, 800000440, 1600000756, 800000616, 1000000127, 0, 0, 1600000193];
  const weights = [-3, -3, 3, 0, -7, -1, 2, -12, -7];
  const [cap, floor] = [4320002425, 1980000725];
  model.atMostOne([not(0), 1, 2]);
  model.onlyIf([0], -Infinity, termsOf(capped), cap);
  model.onlyIf([not(8)], floor, termsOf(floored), Infinity);

  const total = (coefficients, values) => sumOf(values.map((value, variable) => value * coefficients[variable]));
  const feasible = range(2 ** 9)
    .map((bits) => range(9).map((variable) => (bits >> variable) & 1))
    .filter((x) => x[1] + x[2] <= x[0] && (!x[0] || total(capped, x) <= cap) && (x[8] || total(floored, x) >= floor));
  const replies = [];
  const budget = { deadline: Infinity, iterations: 1, seed: 1, threads: 1 };
  await solveOnCpSat(
    { ...model, ...budget, objective: termsOf(weights), hint: new Map() },
    (reply) => replies.push(reply),
    () => false,
  );
  expect(replies).toMatchObject([{ withholds: true }, { end: "optimal" }]);
  expect(total(weights, replies[1].values)).toBe(Math.min(...feasible.map((x) => total(weights, x))));
});
