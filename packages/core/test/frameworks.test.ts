import { anneal, branchAndBound, GeometricCooling, range, sumOf } from "@opt/core";
import { describe, expect, test } from "vitest";
import { bitStrings } from "./toy.js";

const zeros = (length) => Array(length).fill(0);
const countZeros = (bits) => bits.length - sumOf(bits);

describe("on a trap, where one or two ones cost more than none and three cost least", () => {
  const trap = () => bitStrings(10, (bits) => [1, 2, 3, 0][sumOf(bits)] ?? 9);
  const costAfter = async (method, parameters) =>
    (await trap().solve(method, { iterations: 100, initial: zeros(10), parameters })).objective[0];

  test("hill climbing stays at the local optimum", async () => {
    expect(await costAfter("hill-climbing", { patience: 1e6 })).toBe(1);
  });

  test.each([
    ["sa", { startAcceptance: 0.5, endAcceptance: 0.2 }],
    ["sa", { startAcceptance: 0.5, schedule: "geometric" }],
    ["tabu", {}],
    ["lns", {}],
  ])("%s leaves it (%j)", async (method, parameters) => {
    expect(await costAfter(method, parameters)).toBe(0);
  });

  test("tabu search without a tenure falls back into it", async () => {
    expect(await costAfter("tabu", { tenure: 0 })).toBe(1);
  });
});

test("greedy builds one solution, of the best candidates", async () => {
  const { solve, log } = bitStrings(8, countZeros);
  expect((await solve("greedy", { iterations: 100 })).solution).toEqual(zeros(8));
  expect([log.built.length, log.moves.length]).toEqual([1, 0]);
});

test("hill climbing takes no worsening, and restarts at a local optimum", async () => {
  const { solve, log } = bitStrings(8, countZeros);
  expect((await solve("hill-climbing", { iterations: 20, parameters: { patience: 10 } })).objective).toEqual([0]);
  expect(log.moves.filter(({ change }) => change > 0)).toEqual([]);
  expect(log.built.length).toBeGreaterThan(3);
});

test.each(["adaptive", "geometric"])("%s cooling takes many worsenings at first, and few at last", async (schedule) => {
  const { solve, log } = bitStrings(30, countZeros);
  await solve("sa", { iterations: 400, parameters: { schedule, startAcceptance: 0.5, endAcceptance: 0.001 } });
  const worsenings = log.moves.filter(({ change }) => change > 0).map(({ proposals }) => proposals);
  expect(worsenings.filter((at) => at < 10_000).length).toBeGreaterThan(1000);
  expect(worsenings.filter((at) => at > 30_000).length).toBeLessThan(200);
});

test("tabu search forbids both items of a swap", async () => {
  // All solutions cost the same, so aspiration never lifts a ban. With 30 items the tenure is 6 on average.
  const { solve, log } = bitStrings(30, () => 0, { drawMove: (random) => random.shuffle(range(30)).slice(0, 2) });
  await solve("tabu", { iterations: 2000 });
  const repeats = (side) =>
    log.moves.slice(1).filter(({ move }, step) => move.includes(log.moves[step].move[side])).length;
  // Without a ban, about 2 in 30 of the moves would touch it again.
  expect(Math.max(repeats(0), repeats(1))).toBeLessThan(50);
});

test("crossover joins two halves that no member has together", async () => {
  const half = (bits) => (sumOf(bits) === bits.length ? 0 : 1);
  const [left, right] = [
    [...Array(10).fill(1), ...zeros(10)],
    [...zeros(10), ...Array(10).fill(1)],
  ];
  let built = 0;
  const construction = () => ({
    componentCount: 40,
    restart() {},
    listOptions() {},
    solution: () => (built++ % 2 ? left : right),
    componentsOf: (bits) => bits.map((bit, place) => 2 * place + bit),
  });
  const { solve } = bitStrings(20, (bits) => half(bits.slice(0, 10)) + half(bits.slice(10)), { construction });
  const parameters = { population: 40, mutations: 0, descent: 0 };
  expect((await solve("ga", { iterations: 500, parameters })).objective).toEqual([0]);
});

test("pheromone concentrates the ants on good components, against the heuristic", async () => {
  const { solve, log } = bitStrings(20, countZeros);
  const parameters = { descent: 0, exploitation: 0, evaporation: 0.05, ants: 10 };
  await solve("aco", { iterations: 1000, parameters });
  const shareOfOnes = (solutions) => sumOf(solutions.flat()) / solutions.flat().length;
  expect(shareOfOnes(log.built.slice(0, 20))).toBeLessThan(0.55);
  expect(shareOfOnes(log.built.slice(-20))).toBeGreaterThan(0.85);
});

test.each(["ga", "aco"])("%s has generations on a small budget, however long a descent could be", async (method) => {
  const { generations } = await bitStrings(300, countZeros).solve(method, {
    iterations: 1000,
    parameters: { descent: 1e6 },
  });
  expect(generations).toBeGreaterThanOrEqual(2);
});

test("annealing tries as many moves in an iteration as its recipe asks for", async () => {
  let proposals = 0;
  const state = { cost: () => 0, propose: () => ++proposals };
  const run = (_, search) => anneal(state, search, new GeometricCooling(0), { movesPerIteration: 7 });
  await bitStrings(1, countZeros).solve({ name: "recipe", run }, { iterations: 3, threads: 1 });
  expect(proposals).toBe(21);
});

test("a phase ends at its share of the budget or at its count, whichever comes first", async () => {
  const seen = [];
  async function run(_, search) {
    for (const phase of [
      () => search.phase(0.5, 10),
      () => search.phase(0.1, 50),
      () => search.phase(1, 20).phase(0.5),
    ]) {
      const [current, progress] = [phase(), []];
      while (await current.next()) progress.push(current.progress());
      seen.push([progress.length, Math.round(10 * progress[4])]);
    }
  }
  await bitStrings(2, countZeros).solve({ name: "phases", run }, { iterations: 110 });
  expect(seen).toEqual([
    [10, 5],
    [10, 5],
    [10, 5],
  ]);
});

describe("branch and bound, choosing the cheapest of each row in another column", () => {
  const costs = range(6).map((row) => range(6).map((column) => ((row + 2) * (column + 3) * 7) % 11));
  const search = { next: () => true, withinTimeLimit: () => true };

  function assignment(isBounded) {
    const columns = [];
    const paid = () => sumOf(columns.map((column, row) => costs[row][column]));
    return {
      columns,
      best: Infinity,
      visits: 0,
      lowerBound: () => (isBounded ? paid() : -Infinity),
      upperBound() {
        return this.best;
      },
      visit() {
        this.visits++;
        if (columns.length === 6) this.best = Math.min(this.best, paid());
      },
      branch: () => range(6).filter((column) => !columns.includes(column)),
      apply: (column) => columns.push(column),
      undo: (column) => expect(columns.pop()).toBe(column),
    };
  }

  test("visits every node without a bound, and finds the same in fewer with one", async () => {
    const [plain, bounded] = [assignment(false), assignment(true)];
    expect([await branchAndBound(plain, search), await branchAndBound(bounded, search)]).toEqual([true, true]);
    expect(plain.visits).toBe(1 + 6 + 30 + 120 + 360 + 720 + 720);
    expect(bounded.best).toBe(plain.best);
    expect(bounded.visits).toBeLessThan(plain.visits / 4);
  });

  test.each([
    [search, { maxNodes: 100 }],
    [{ ...search, next: () => false }, { nodesPerIteration: 10 }],
    [{ ...search, withinTimeLimit: () => false }, {}],
  ])("claims no proof when its budget ends, and returns to the root (%#)", async (budget, limits) => {
    const tree = assignment(false);
    expect([await branchAndBound(tree, budget, limits), tree.columns]).toEqual([false, []]);
  });
});
