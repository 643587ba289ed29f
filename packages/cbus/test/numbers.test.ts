import { Random, range } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";
import { parse, problem, solve } from "../src/index.js";

const PASSENGERS = 20;
const searches = problem.methods.filter(({ exact }) => !exact).map(({ name }) => name);

/** Closes this share of the roads that are not on the tour. */
function closedBeside(tour, distances, share, closed) {
  const random = new Random(2);
  const way = [0, ...tour, 0];
  return distances.map((row, from) =>
    row.map((length, to) => (way[way.indexOf(from) + 1] !== to && random.chance(share) ? closed : length)),
  );
}

test.each(searches)("%s finds a tour when three roads in four do not exist", async (method) => {
  const tour = range(PASSENGERS).flatMap((passenger) => [passenger + 1, passenger + 1 + PASSENGERS]);
  const distances = closedBeside(tour, generateMatrix(2 * PASSENGERS + 1, 1000, new Random(1)), 0.75, Infinity);
  expect((await solve({ seatCount: 3, distances }, { method, iterations: 1000 })).status).toBe("feasible");
});

test("auto does about as well when one arc in twenty, none on its tour, costs 10^9", async () => {
  const open = { seatCount: 10, distances: generateMatrix(161, 1000, new Random(1)) };
  const known = await solve(open, { iterations: 3000 });
  const distances = closedBeside(known.solution.tour, open.distances, 0.05, 1e9);
  const { objective } = await solve({ ...open, distances }, { iterations: 3000 });
  expect(objective[0]).toBeLessThan(1.05 * known.objective[0]);
});

test("a road that leads to a pickup only from its own drop-off is of no use", async () => {
  expect(await solve(parse("1 1  0 inf 1  1 0 1  1 1 0"), { iterations: 10 })).toMatchObject({
    status: "infeasible",
    reason: "no road that a route may take leads to point 1",
  });
});
