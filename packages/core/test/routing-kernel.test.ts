import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Random } from "../src/random.js";
import { RouteAnnealing } from "../src/routing/auto/annealing.js";
import { solveNetwork } from "../src/routing/auto/index.js";
import { Kernel } from "../src/routing/auto/kernel.js";
import { evolveTours } from "../src/routing/auto/tours/evolution.js";
import { PairedRecombination } from "../src/routing/auto/tours/recombination.js";
import * as javaScript from "../src/routing/kernel/index.js";
import { createNetwork, objectiveOf } from "../src/routing/network.js";
import { runWorker } from "../src/solve/run-workers.js";
import { minOf, range } from "../src/structures/arrays.js";

const asRoutes = { toSolution: (routes) => routes, toRoutes: (routes) => routes };

/** Runs `run` as a lone worker, and returns its best. */
async function bestOf(network, iterations, run) {
  const criteria = range(network.secondCosts ? 2 : 1).map(() => ({ name: "length", sense: "min" }));
  const budget = { deadline: Infinity, iterations, known: { bound: [0], iterations: 0 } };
  const config = {
    worker: 0,
    workerCount: 1,
    threads: 1,
    seed: 1,
    firstStream: 0,
    criteria,
    parameters: {},
    ...budget,
  };
  const link = { report() {}, isStopped: () => false };
  return (await runWorker({ run: (_, search) => run(search) }, network, config, link)).best;
}

function tableOf(size, cost) {
  const rows = range(size).map((from) => range(size).map((to) => (from === to ? 0 : cost(from, to))));
  return { rowCount: size, rowAt: (index) => rows[index] };
}

function networkOf(size, cost, { capacities = [undefined], pairs = [], stopAt = () => ({}), secondCosts } = {}) {
  return createNetwork({
    costs: tableOf(size, cost),
    secondCosts,
    vehicles: capacities.map((capacity) => ({ entry: 0, exit: 0, capacity })),
    stops: range(size - 1).map((stop) => ({ entry: stop + 1, exit: stop + 1, ...stopAt(stop) })),
    pairs,
  });
}

const pairsOf = (count, sizeOf = () => 1) =>
  range(count).map((pair) => ({ pickup: 2 * pair, delivery: 2 * pair + 1, size: sizeOf() }));

function randomMap(size, random, round = Math.round) {
  const points = range(size).map(() => [random.below(1000), random.below(1000)]);
  return (from, to) => round(Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]));
}

function keepsRules({ partners, isDelivery, loadChanges, loadLimits, capacities }, routes) {
  return routes.every((stops, vehicle) => {
    let load = 0;
    return stops.every((stop, place) => {
      load += loadChanges[stop];
      const partnerAt = stops.indexOf(partners[stop]);
      const isInOrder = partners[stop] < 0 || (partnerAt >= 0 && partnerAt < place === Boolean(isDelivery[stop]));
      return isInOrder && load <= Math.min(capacities[vehicle], loadLimits[stop]);
    });
  });
}

function expectSolution(network, routes) {
  expect(routes.flat().sort((one, other) => one - other)).toEqual(range(network.nodeCount).slice(network.vehicleCount));
  expect(keepsRules(network, routes)).toBe(true);
}

const SIZE = 41;
const fleet = (count, capacity) => range(count).map(() => capacity);
const NETWORKS = {
  "a tour": (random) => networkOf(SIZE, randomMap(SIZE, random)),
  "a directed tour of large costs": (random) => networkOf(SIZE, () => random.between(1, 1e9)),
  "a fleet on decimals, with services": (random) =>
    networkOf(SIZE, randomMap(SIZE, random, Number), {
      capacities: fleet(4),
      stopAt: () => ({ service: random.below(50) }),
    }),
  "a tour with pairs": (random) => networkOf(SIZE, randomMap(SIZE, random), { pairs: pairsOf(20) }),
  "a tour with few seats, on decimals": (random) =>
    networkOf(SIZE, randomMap(SIZE, random, Number), { capacities: [3], pairs: pairsOf(20) }),
  "unlike vehicles, with pairs and other stops": (random) =>
    networkOf(SIZE, () => random.between(1, 99), {
      capacities: [1, 5.5, 3],
      pairs: pairsOf(14, () => random.between(1, 8) / 2),
    }),
  "stops that limit the load, and a second cost": (random) =>
    networkOf(SIZE, randomMap(SIZE, random), {
      capacities: fleet(3, 4),
      pairs: pairsOf(20, () => 2),
      stopAt: (stop) => ({ loadLimit: random.chance(0.4) ? 2 - 2 * (stop % 2) : 4 }),
      secondCosts: tableOf(SIZE, randomMap(SIZE, random)),
    }),
};

describe.each(Object.entries(NETWORKS))("%s", (_, create) => {
  const network = create(new Random(1));

  test("is solved alike in WebAssembly and, where that is forbidden, in JavaScript", async () => {
    const solve = () => bestOf(network, 1200, (search) => solveNetwork(network, asRoutes, search));
    expect((await Kernel.load(network, new Random(1), 1)).functions).not.toBe(javaScript);
    const compiled = await solve();
    const refusal = vi.spyOn(WebAssembly, "instantiate").mockRejectedValue(new Error("forbidden"));
    onTestFinished(() => refusal.mockRestore());
    expect(await solve()).toEqual(compiled);
    expect(refusal).toHaveBeenCalled();
    expectSolution(network, compiled.solution);
  });

  test("keeps its rules and its lengths through hot steps of each kind", async () => {
    const kernel = await Kernel.load(network, new Random(1), 1);
    const annealing = new RouteAnnealing(kernel, asRoutes, { progress: () => 0 });
    await annealing.construct(network.jobs, { withinTimeLimit: () => true });
    const { functions } = kernel;
    functions.setRuinSize(annealing.state, 3, 5);
    const temperature = objectiveOf(network, annealing.routes())[0] / 10;
    for (const step of [functions.exchangeArcs, functions.ruinAndRecreate]) {
      const seen = new Set();
      for (let round = 0; round < 100; round++) {
        functions.loadRoutes(annealing.state, kernel.successorsOf(annealing.routes()), Infinity);
        step(annealing.state, 10, temperature);
        expectSolution(network, annealing.routes());
        expect(functions.bestLengthOf(annealing.state)).toBeCloseTo(objectiveOf(network, annealing.bestRoutes())[0], 6);
        seen.add(String(annealing.routes()));
      }
      expect(seen.size).toBeGreaterThan(10);
    }
  });
});

test("large tables are shared, and not copied for each of many workers", async () => {
  const network = networkOf(600, (from, to) => Math.abs(from - to) / 3);
  expect((await Kernel.load(network, new Random(1), 64)).functions).toBe(javaScript);
});

test.each(range(12))("the scan finds the best two places for a pair within the limits (seed %d)", async (seed) => {
  const random = new Random(seed);
  const network = networkOf(31, seed % 2 ? randomMap(31, random) : () => random.between(1, 50), {
    capacities: [5],
    pairs: pairsOf(15, () => random.between(1, 3)),
    stopAt: () => (seed % 3 === 0 && random.chance(0.3) ? { loadLimit: 3 } : {}),
  });
  const kernel = await Kernel.load(network, random, 1);
  const annealing = new RouteAnnealing(kernel, asRoutes, { progress: () => 0 });
  kernel.functions.loadRoutes(annealing.state, kernel.successorsOf([[]]), Infinity);
  for (const pickup of network.jobs) {
    const [stops] = annealing.routes();
    const lengths = range(stops.length + 1)
      .flatMap((last) =>
        range(last + 1).map((first) => [stops.toSpliced(last, 0, pickup + 1).toSpliced(first, 0, pickup)]),
      )
      .filter((routes) => keepsRules(network, routes))
      .map((routes) => objectiveOf(network, routes)[0]);
    kernel.functions.insertJob(annealing.state, pickup);
    expect(keepsRules(network, annealing.routes())).toBe(true);
    expect(objectiveOf(network, annealing.routes())).toEqual([minOf(lengths)]);
  }
});

test.each(["both ways", "one way"])("edge assembly finds a planted tour among cheap decoys, %s", async (kind) => {
  const [size, random] = [150, new Random(1)];
  const order = random.shuffle(range(size));
  // Potentials change the order of a node's neighbours, and not that of the tours.
  const potentials = range(size).map(() => random.below(4));
  const extras = range(size * size).map(() => random.between(1, 300));
  for (const [place, from] of order.entries()) extras[from * size + order[(place + 1) % size]] = 0;
  const extra = (from, to) => extras[from * size + to];
  const network = networkOf(size, (from, to) => {
    return (
      potentials[from] +
      potentials[to] +
      (kind === "one way" ? extra(from, to) : Math.min(extra(from, to), extra(to, from)))
    );
  });
  const best = await bestOf(network, 6000, async (search) => {
    const kernel = await Kernel.load(network, search.random, 1);
    await evolveTours(kernel, new RouteAnnealing(kernel, asRoutes, search).state, asRoutes, search);
  });
  expectSolution(network, best.solution);
  expect(best.objective).toEqual([2 * potentials.reduce((sum, potential) => sum + potential)]);
});

test("two tours with pairs, each wrong in another place, recombine into the right one", async () => {
  const network = networkOf(41, (from, to) => (to === 0 ? 0 : Math.abs(from - to)), { pairs: pairsOf(20) });
  const right = range(41).slice(1);
  const wrongAt = (place) => [
    right.toSpliced(place, 4, ...right.slice(place + 2, place + 4), ...right.slice(place, place + 2)),
  ];
  const best = await bestOf(network, 100, async (search) => {
    const kernel = await Kernel.load(network, search.random, 1);
    const { state } = new RouteAnnealing(kernel, asRoutes, search);
    await new PairedRecombination(kernel, state, asRoutes, 2).recombine([wrongAt(4), wrongAt(30)], search);
  });
  expect(best.solution).toEqual([right]);
});

test("a tour is non-metric when skipping a stop costs far more than calling at it", async () => {
  const isNonMetric = async (cost) => {
    const kernel = await Kernel.load(networkOf(10, cost), new Random(1), 1);
    const annealing = new RouteAnnealing(kernel, asRoutes, { progress: () => 0 });
    kernel.functions.loadRoutes(annealing.state, kernel.successorsOf([range(10).slice(1)]), Infinity);
    return annealing.isNonMetric();
  };
  expect(await isNonMetric((from, to) => Math.abs(from - to))).toBe(false);
  expect(await isNonMetric((from, to) => (to === from + 1 ? 1 : 3))).toBe(false);
  expect(await isNonMetric((from, to) => (to === from + 1 ? 1 : 4))).toBe(true);
});
