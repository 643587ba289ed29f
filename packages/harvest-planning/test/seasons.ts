import { range } from "@opt/core";
import { everyChoice } from "@opt/core/testing";
import { solve, validate } from "../src/index.js";
import { searchPlans } from "../src/solvers/auto/index.js";
import { prepare } from "../src/solvers/prepare.js";
import { HarvestMoves } from "../src/solvers/textbook/moves.js";

export function randomSeason(random, fieldCount, dayCount, longestWait, mostYield = 12) {
  const minLoad = random.below(2 * mostYield);
  const fields = range(fieldCount).map(() => {
    const firstDay = random.below(dayCount);
    return { yield: random.below(mostYield + 1), firstDay, lastDay: firstDay + random.below(longestWait + 1) };
  });
  return { minLoad, maxLoad: minLoad + random.below(2 * mostYield), fields };
}

/** The objective of every valid plan, the best first, with the plan. */
export function everyPlan(instance) {
  const choices = instance.fields.map(({ firstDay, lastDay }, field) => [
    [],
    ...range(lastDay - firstDay + 1).map((wait) => [{ field, day: firstDay + wait }]),
  ]);
  return Array.from(everyChoice(choices), (choice) => ({ harvests: choice.flat() }))
    .map((solution) => ({ solution, ...validate(instance, solution) }))
    .filter(({ feasible }) => feasible)
    .sort(({ objective: one }, { objective: other }) =>
      Math.abs(one[0] - other[0]) > 1e-9 ? other[0] - one[0] : one[1] - other[1],
    );
}

/** Runs `run` as a method, on the prepared instance. */
export function solveBy(instance, run, options = {}) {
  const method = { name: "test", run: (_, search) => run(prepare(instance), search) };
  return solve(instance, { method, iterations: 1e6, ...options });
}

/** `auto` as its second worker runs it: without the exact search, which would settle a small season first. */
export function solveWithoutProofs(instance, iterations) {
  const run = (data, search) => {
    const state = new HarvestMoves(data);
    state.load({ harvests: [] });
    const asSecond = (inner) =>
      Object.assign(Object.create(inner), { worker: 1, phase: (...budget) => asSecond(inner.phase(...budget)) });
    return searchPlans(data, state, asSecond(search));
  };
  return solveBy(instance, run, { iterations });
}
