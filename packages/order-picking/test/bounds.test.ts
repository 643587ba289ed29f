import { Random, range, sumOf } from "@opt/core";
import { generateMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";
import { generate, solve } from "../src/index.js";
import { branchAndCut } from "../src/solvers/bounds/branch-and-cut.js";
import { cuttingPlanes } from "../src/solvers/bounds/cutting-planes.js";
import { Incumbent } from "../src/solvers/bounds/incumbent.js";
import { coveringCut } from "../src/solvers/bounds/lp/cuts.js";
import { prepare } from "../src/solvers/prepare.js";

const RUNS = process.env.OPT_TEST_LONG ? 600 : 12;

const mirrored = (matrix) =>
  matrix.map((row, from) => row.map((length, to) => (to < from ? matrix[to][from] : length)));
const table = (count, draw) => range(count).map(() => range(count).map(draw));
const DISTANCES = {
  plane: (count, random) => generateMatrix(count, 100, random),
  asymmetric: (count, random) => table(count, () => random.below(100)),
  "non-metric": (count, random) => mirrored(table(count, () => random.below(10) ** 3)),
  "mostly zero": (count, random) => mirrored(table(count, () => (random.chance(0.3) ? 0 : random.below(4)))),
  huge: (count, random) => generateMatrix(count, 10, random).map((row) => row.map((d) => d * 1e11 + random.below(9))),
  decimal: (count, random) => generateMatrix(count, 100, random).map((row) => row.map((d) => Math.sqrt(d) / 3)),
  sentinel: (count, random) => mirrored(table(count, () => (random.chance(0.6) ? 1e9 : random.below(50)))),
  "missing-road": (count, random) => table(count, () => (random.chance(0.4) ? Infinity : random.below(50))),
};
const AMOUNTS = [(random) => random.below(10), (random) => random.below(64) / 8, (random) => 1e11 + random.below(3)];

function warehouse(kind, random) {
  const [shelfCount, amount] = [random.between(2, 10), random.pick(AMOUNTS)];
  const stock = range(random.between(1, 4)).map(() =>
    range(shelfCount).map((shelf) => (shelf === 0 ? 1 : random.chance(0.6) ? amount(random) : 0)),
  );
  // Some shelves' sum, so that the order is often met with nothing to spare.
  const demands = stock.map((row) => Math.max(1, sumOf(row.filter(() => random.chance(0.5)))));
  return { stock, distances: DISTANCES[kind](shelfCount + 1, random), demands };
}

/** The best walk of each set of shelves that gathers the order and each last shelf, shortest first. */
function bestWalks({ stock, distances, demands }) {
  const shelves = range(stock[0].length);
  const paths = range(2 ** shelves.length).map(() => []);
  paths[0][0] = { length: 0, shelves: [] };
  const walks = [];
  for (const [set, byLast] of paths.entries()) {
    const gathers = stock.every((row, product) => sumOf(row.filter((_, s) => (set >> s) & 1)) >= demands[product]);
    byLast.forEach((path, last) => {
      if (gathers) walks.push({ ...path, length: path.length + distances[last][0] });
      for (const shelf of shelves.filter((shelf) => !((set >> shelf) & 1))) {
        const [length, longer] = [path.length + distances[last][shelf + 1], paths[set | (1 << shelf)]];
        if (length < (longer[shelf + 1]?.length ?? Infinity))
          longer[shelf + 1] = { length, shelves: [...path.shelves, shelf] };
      }
    });
  }
  return walks.filter(({ length }) => length < Infinity).sort((one, other) => one.length - other.length);
}

/** Runs a method from a walk that is not the best, so that whatever it wrongly cuts off shows. */
async function* outcomes(method, kind) {
  const random = new Random(5);
  for (let run = 0; run < RUNS; run++) {
    const instance = warehouse(kind, random);
    const walks = bestWalks(instance);
    const worse = walks.filter(({ length }) => length > walks[0].length * (1 + 1e-12));
    if (worse.length === 0) continue;
    // A start with more sentinels than the optimum would set a scale at which the other lengths vanish.
    const { length, shelves } = kind === "sentinel" || random.chance(0.5) ? worse[0] : random.pick(worse);
    let [best, bound, iterations] = [{ objective: [length], solution: { shelves } }, 0, 0];
    const search = {
      best: () => best,
      next: () => ++iterations < 20_000,
      progress: () => 0,
      offer(candidate) {
        const objective = candidate.objective();
        if (objective?.[0] < best.objective[0]) best = { objective, solution: candidate.solution() };
      },
      proveBound([value]) {
        bound = Math.max(bound, value);
      },
    };
    await method(new Incumbent(prepare(instance), search), search);
    yield { bound, found: best.objective[0], optimum: walks[0].length };
  }
}

test.each(Object.keys(DISTANCES))(
  "branch and cut finds and proves the optimum on %s distances",
  async (kind) => {
    expect.hasAssertions();
    for await (const { bound, found, optimum } of outcomes(branchAndCut, kind)) {
      expect(Math.abs(found - optimum)).toBeLessThanOrEqual(Math.min(0.5, 1e-12 * optimum));
      expect(bound).toBe(found);
    }
  },
  600_000,
);

test.each(Object.keys(DISTANCES))(
  "the cutting planes' bound holds and is close on %s distances",
  async (kind) => {
    const shares = [];
    for await (const { bound, optimum } of outcomes(cuttingPlanes, kind)) {
      expect(bound).toBeLessThanOrEqual(optimum + Math.min(0.5, 1e-12 * optimum));
      shares.push(optimum === 0 ? 1 : bound / optimum);
    }
    expect(sumOf(shares) / shares.length).toBeGreaterThan(kind === "sentinel" ? 0.3 : 0.8);
  },
  600_000,
);

test("in a knapsack cover, no shelf counts for more than the granted ones leave", () => {
  const product = { amounts: { indices: [1, 2, 3], values: [0.75, 0.5, 0.125] }, need: 1, sumError: 0 };
  const { cut, met } = coveringCut([], product, [1, 1, 0.5, 0]);
  expect(cut.visits).toEqual({ indices: [2, 3], values: [1, 0.5] });
  expect(met).toBe(0.5);
});

test("auto proves a small instance optimal", async () => {
  const result = await solve(generate({ size: "small", seed: 2 }), { iterations: 10_000, threads: 1 });
  expect(result).toMatchObject({ status: "optimal", provedBy: "branch and cut" });
});

test("auto bounds a medium instance within a tenth", async () => {
  const result = await solve(generate({ size: "medium" }), { iterations: 14_000, threads: 1 });
  expect(result.provedBy).toBe("cutting planes");
  expect(result.bound / result.objective[0]).toBeGreaterThan(0.9);
});
