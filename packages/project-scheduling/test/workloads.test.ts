import { GeometricCooling, Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { Workloads } from "../src/solvers/auto/workloads.js";
import { prepare } from "../src/solvers/prepare.js";

test("a hundred steps for each task even out long tasks to within a few units", () => {
  const random = new Random(1);
  const [taskCount, teamCount] = [400, 16];
  const data = prepare({
    durations: range(taskCount).map(() => random.between(1, 1000)),
    precedences: [],
    availableFrom: range(teamCount).map(() => 0),
    offers: range(taskCount).flatMap((task) => range(4).map(() => ({ task, team: random.below(teamCount), cost: 1 }))),
  });
  const workloads = new Workloads(data, data.firstOffer.slice(0, taskCount), Infinity);
  const cooling = new GeometricCooling(250 ** 2, 0.1);
  for (let step = 0; step < 100 * taskCount; step++) {
    cooling.setProgress(step / (100 * taskCount));
    workloads.step(1 / cooling.temperature, 1, random);
  }
  expect(workloads.end() - data.workBound).toBeLessThan(3);
});
