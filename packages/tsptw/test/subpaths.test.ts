import { expect, test } from "vitest";
import { solve, validate } from "../src/index.js";
import { isGeometric } from "../src/solvers/auto/annealing.js";
import { annealSubpaths } from "../src/solvers/auto/subpaths.js";
import { prepare } from "../src/solvers/prepare.js";
import { TourRuinAndRecreate } from "../src/solvers/textbook/ruin-and-recreate.js";
import { plantedInstance } from "./planted.js";

test.each([
  ["plane", true],
  ["random", false],
])("whether %s times are those of a map is told by their triangles", (matrix, isOnMap) => {
  const { instance } = plantedInstance({ count: 100, reach: 1000, matrix });
  expect(isGeometric(new TourRuinAndRecreate(prepare(instance)))).toBe(isOnMap);
});

test.each(["yes", "no"])("with return=%s, each annealed subpath keeps the whole tour in time", async (rule) => {
  const planted = plantedInstance({ count: 120, reach: 300, exact: 0.2, closed: 0.1 });
  const instance = { ...planted.instance, return: rule, start: 0 };
  const verdicts = [];
  const run = (_, search) => {
    const watched = Object.create(search);
    watched.offer = (tour) => {
      verdicts.push(validate(instance, tour.solution()).feasible);
      return search.offer(tour);
    };
    return annealSubpaths(prepare(instance), 25, { hot: 0.5, cold: 0.05, ruinsPerCustomer: 20 }, watched);
  };
  const initial = { tour: planted.tour };
  const { objective } = await solve(instance, { method: { name: "subpaths", run }, initial, iterations: 4000 });
  expect(verdicts).toEqual([true, true, true, true, true, true, true]);
  expect(objective[0]).toBeLessThan(0.8 * validate(instance, initial).objective[0]);
});
