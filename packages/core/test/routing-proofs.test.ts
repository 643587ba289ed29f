import { describe, expect, test } from "vitest";
import { MinimumCut } from "../src/graph/minimum-cut.js";
import { Random } from "../src/random.js";
import { boundByLoadFlow } from "../src/routing/bounds/load-flow.js";
import { createNetwork } from "../src/routing/network.js";
import { bestKnownOf } from "../src/routing/proofs/best-known.js";
import { generateColumns } from "../src/routing/proofs/columns/column-generation.js";
import { enumerateRoutes } from "../src/routing/proofs/exact/fleet.js";
import { proveSingleRoute } from "../src/routing/proofs/exact/single-route.js";
import { solveExactly } from "../src/routing/proofs/exact/small.js";
import { proveRoutes } from "../src/routing/proofs/index.js";
import { buildStateSpace } from "../src/routing/proofs/state-space.js";
import { findCombs } from "../src/routing/proofs/tour/cuts/combs.js";
import { findSubtours } from "../src/routing/proofs/tour/cuts/subtours.js";
import { SupportGraph } from "../src/routing/proofs/tour/cuts/support-graph.js";
import { proveTour } from "../src/routing/proofs/tour/index.js";
import { TreeProgress } from "../src/routing/proofs/tree-progress.js";
import { WorkMeter } from "../src/search/work-meter.js";
import { compareObjectives } from "../src/solution/objective.js";
import { runWorker } from "../src/solve/run-workers.js";
import { range, sumOf } from "../src/structures/arrays.js";
import { everyOrder } from "../src/testing/enumeration.js";

const SEEDS = process.env.OPT_TEST_LONG ? 150 : 6;
const SENTINEL = 1e7;
const codec = { toSolution: (routes) => routes, toRoutes: (routes) => routes };
const unlimited = { next: () => true, withinTimeLimit: () => true };

const table = (size, entry) => range(size).map((from) => range(size).map((to) => (from === to ? 0 : entry(from, to))));
const mirrored = (rows) => table(rows.length, (from, to) => rows[Math.min(from, to)][Math.max(from, to)]);
function onMap(size, side, random) {
  const points = range(size).map(() => [side * random.fraction(), side * random.fraction()]);
  return table(size, (from, to) => Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1]));
}
const MATRICES = {
  "a map": (size, random) => onMap(size, 100, random).map((row) => row.map(Math.round)),
  "a map with decimals": (size, random) => onMap(size, 1, random),
  "symmetric, not metric": (size, random) => mirrored(table(size, () => random.between(1, 30))),
  "asymmetric, with zeros": (size, random) => table(size, () => random.between(0, 3) ** 2),
  "huge multiples": (size, random) => table(size, () => 7e9 * random.between(1, 99)),
  "missing roads and sentinels": (size, random) =>
    table(size, () => (random.chance(0.2) ? random.pick([Infinity, SENTINEL]) : random.between(1, 50))),
};

/** Each vehicle has a depot and a capacity by chance. Node numbers are the network's: the vehicles, and then the stops. */
function describeNetwork(matrixOf, { vehicleCount, singles, pairCount, hasSecond }, random) {
  const size = 2 + singles + 2 * pairCount;
  const tableOf = (rows) => ({ rows, rowCount: size, rowAt: (row) => rows[row] });
  const costs = tableOf(matrixOf(size, random));
  const unit = Math.min(...costs.rows[0].filter((cost) => cost > 0), 5);
  return {
    costs,
    secondCosts: hasSecond ? tableOf(table(size, () => random.between(0, 9))) : undefined,
    vehicles: range(vehicleCount)
      .map(() => random.below(2))
      .map((depot) => ({ entry: depot, exit: depot, capacity: random.between(3, 5) })),
    stops: range(size - 2).map((stop) => ({ entry: stop + 2, exit: stop + 2, service: unit * random.below(3) })),
    pairs: range(pairCount).map((pair) => ({ pickup: 2 * pair, delivery: 2 * pair + 1, size: random.between(0, 3) })),
  };
}

/** Every solution, the best first. A separator in an order ends a vehicle's route. */
function bruteForce({ costs, secondCosts, vehicles, stops, pairs }, criteria) {
  const solutions = [];
  for (const order of everyOrder([...range(stops.length), ...vehicles.slice(1).map(() => -1)])) {
    const routes = [[]];
    for (const stop of order) stop < 0 ? routes.push([]) : routes.at(-1).push(stop);
    const keepsRules = (route, vehicle) =>
      pairs.every(({ pickup, delivery }) => {
        const [from, to] = [route.indexOf(pickup), route.indexOf(delivery)];
        const aboard = pairs.filter(
          (pair) => route.lastIndexOf(pair.pickup, from) >= 0 && route.indexOf(pair.delivery) > from,
        );
        return from < 0 ? to < 0 : to > from && sumOf(aboard.map(({ size }) => size)) <= vehicles[vehicle].capacity;
      });
    if (!routes.every(keepsRules)) continue;
    const sumAlong = ({ rows }, route, vehicle) => {
      const points = [vehicles[vehicle].exit, ...route.map((stop) => stops[stop].entry)];
      return sumOf(points.map((point, place) => rows[points.at(place - 1)][point]));
    };
    const lengths = routes.map(
      (route, vehicle) => sumAlong(costs, route, vehicle) + sumOf(route.map((stop) => stops[stop].service)),
    );
    const objective = [Math.max(...lengths)];
    if (secondCosts) objective.push(sumOf(routes.map((route, vehicle) => sumAlong(secondCosts, route, vehicle))));
    if (objective[0] < Infinity)
      solutions.push({ objective, solution: routes.map((route) => route.map((stop) => stop + vehicles.length)) });
  }
  return solutions.sort((one, other) => compareObjectives(criteria, one.objective, other.objective));
}

const criteriaOf = ({ secondCosts }) => range(secondCosts ? 2 : 1).map((name) => ({ name, sense: "min" }));

function prove(network, best, run, iterations = 20_000) {
  const config = { worker: 0, workerCount: 1, threads: 1, seed: 1, firstStream: 0, parameters: {}, deadline: Infinity };
  return runWorker(
    { run: (_, search) => run(bestKnownOf(network, codec, search), search) },
    network,
    { ...config, criteria: criteriaOf(network), iterations, known: { best, bound: [0], iterations: 0 } },
    { report() {}, isStopped: () => false },
  );
}

/** Runs from a solution that is not optimal, so that a bound that is too high shows. */
async function forCases(matrixOf, shapeOf, run, check) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const description = describeNetwork(matrixOf, shapeOf(random), random);
    const criteria = criteriaOf(description);
    const solutions = bruteForce(description, criteria);
    // Under a length that a sentinel sets, ng-routes go round without end, and the pricing gives up.
    const starts = solutions.filter(({ objective: [longest] }) => longest < SENTINEL || longest > 10 * SENTINEL);
    if (starts.length === 0) continue;
    const start = starts[Math.floor(starts.length * random.fraction() ** 4)];
    const report = await prove(createNetwork(description), start, (best, search) => run(best, search, random));
    check(report, (value) => compareObjectives(criteria, value, solutions[0].objective), `seed ${seed}`);
  }
}

function isOptimum({ best, bound }, againstOptimum, name) {
  expect([againstOptimum(best.objective), againstOptimum(bound), bound.length], name).toEqual([
    0,
    0,
    best.objective.length,
  ]);
}

function isBound({ bound }, againstOptimum, name) {
  expect(againstOptimum(bound), name).toBeLessThanOrEqual(0);
}

const tour = (random) => ({ vehicleCount: 1, singles: random.between(2, 6), pairCount: 0 });
const pairedTour = (random) => ({
  vehicleCount: 1,
  singles: random.below(2),
  pairCount: random.between(2, 3),
  hasSecond: random.chance(0.3),
});
function fleet(random) {
  const [vehicleCount, pairCount] = [random.between(2, 3), random.below(3)];
  return {
    vehicleCount,
    pairCount,
    singles: 7 - vehicleCount - 2 * pairCount + random.below(2),
    hasSecond: random.chance(0.3),
  };
}

/** It tracks some of the pairs. */
function spaceOf({ network }, random) {
  const tracked = [...network.jobs].filter((job) => network.partners[job] >= 0 && random.chance(0.6));
  return buildStateSpace(network, tracked, Infinity, new WorkMeter(unlimited));
}

describe.each(Object.entries(MATRICES))("against brute force, on %s", (_, matrixOf) => {
  test("branch and cut finds the best tour", () => forCases(matrixOf, tour, proveTour, isOptimum));

  test("cutting planes bound a tour with pairs", () => forCases(matrixOf, pairedTour, proveTour, isBound));

  test("dynamic programming with completion bounds finds the best tour with pairs", () =>
    forCases(
      matrixOf,
      pairedTour,
      async (best, search, random) => proveSingleRoute(best, await spaceOf(best, random), search),
      isOptimum,
    ));

  test("the flow of the loads is a bound", () =>
    forCases(
      matrixOf,
      (random) => random.pick([pairedTour, fleet])(random),
      async (best, search) => search.proveBound([await boundByLoadFlow(best.network, 0, search)]),
      isBound,
    ));

  test("column generation bounds a fleet's longest route", () =>
    forCases(
      matrixOf,
      fleet,
      async (best, search, random) => generateColumns(best, await spaceOf(best, random), false, search),
      isBound,
    ));

  test("route enumeration finds a fleet's best routes", () =>
    forCases(
      matrixOf,
      fleet,
      async (best, search, random) =>
        enumerateRoutes(best, await generateColumns(best, await spaceOf(best, random), true, search), search),
      isOptimum,
    ));

  test.each([
    ["a tour", { vehicleCount: 1, singles: 13, pairCount: 0 }],
    ["a fleet", { vehicleCount: 3, singles: 11, pairCount: 0 }],
    ["a fleet with pairs", { vehicleCount: 2, singles: 3, pairCount: 5, hasSecond: true }],
  ])("the proofs agree with plain dynamic programming on %s of a dozen stops", async (_, shape) => {
    for (let seed = 1; seed <= SEEDS / 6; seed++) {
      const random = new Random(seed);
      const description = describeNetwork(matrixOf, shape, random);
      const network = createNetwork(description);
      const scoreOf = async (routes) => (await prove(network, undefined, (best) => best.offer(routes))).best;
      // The optimum of other costs on the same roads is a poor start.
      const noisy = description.costs.rows.map((row) => row.map((cost) => cost * random.between(2, 4)));
      const other = createNetwork({ ...description, costs: { rowCount: noisy.length, rowAt: (row) => noisy[row] } });
      const [optimum, start] = await Promise.all(
        [network, other].map(async (each) => scoreOf(await solveExactly(each, Infinity, unlimited))),
      );
      const againstOptimum = (value) => compareObjectives(criteriaOf(network), value, optimum.objective);
      isOptimum(await prove(network, start, proveRoutes), againstOptimum, `seed ${seed}`);
    }
  });
});

test("branch and cut reaches one optimum from different tours, and branches on the way", async () => {
  const arguments_ = new Set();
  for (const seed of [1, 2, 3, 4]) {
    const random = new Random(seed);
    const rows = table(36, (from, to) => (from % 9 === to % 9 ? 0 : 40) + random.between(0, 20));
    const stops = range(35).map((stop) => ({ entry: stop + 1, exit: stop + 1 }));
    const network = createNetwork({
      costs: { rowCount: 36, rowAt: (row) => rows[row] },
      vehicles: [{ entry: 0, exit: 0 }],
      stops,
    });
    const reports = [];
    for (const _ of range(2)) {
      const { best } = await prove(network, undefined, (known) => known.offer([random.shuffle(range(36).slice(1))]));
      reports.push(await prove(network, best, proveTour));
    }
    expect(reports.map(({ bound }) => bound)).toEqual([reports[1].best.objective, reports[0].best.objective]);
    arguments_.add(reports[0].provedBy[0]);
  }
  expect(arguments_).toContain("branch and cut");
});

test("stops at one place make column generation take a larger memory, or give up", async () => {
  const boundWith = async (together) => {
    const rows = table(41, (from, to) =>
      Math.floor((from + together - 1) / together) === Math.floor((to + together - 1) / together) ? 0 : 1000,
    );
    const stops = range(40).map((stop) => ({ entry: stop + 1, exit: stop + 1 }));
    const network = createNetwork({
      costs: { rowCount: 41, rowAt: (row) => rows[row] },
      vehicles: range(2).map(() => ({ entry: 0, exit: 0 })),
      stops,
    });
    const { best } = await prove(network, undefined, (known) => known.offer([range(40).map((stop) => stop + 2), []]));
    return (await prove(network, best, proveRoutes)).bound[0];
  };
  expect(await boundWith(8)).toBe(4000);
  expect(await boundWith(10)).toBeLessThanOrEqual(3000);
});

function supportOf(nodeCount, edges) {
  const graph = new SupportGraph(nodeCount);
  for (const edge of edges) graph.add(...edge);
  return graph;
}
const ring = (nodes, value) => nodes.map((node, place) => [node, nodes.at(place - 1), value]);
const sorted = ({ sets, least }) => ({ sets: sets.map((set) => set.toSorted()).sort(), least });

test("two triangles of halves that whole edges join have no subtour, and violate a comb", () => {
  const edges = [...ring([0, 1, 2], 0.5), ...ring([3, 4, 5], 0.5), [0, 3, 1], [1, 4, 1], [2, 5, 1]];
  expect(findSubtours(supportOf(6, edges))).toEqual([]);
  expect(findCombs(supportOf(6, edges), new Random(1)).map(sorted)).toContainEqual({
    sets: [
      [0, 1, 2],
      [0, 3],
      [1, 4],
      [2, 5],
    ],
    least: 10,
  });
});

test("a subtour is found in a connected solution", () => {
  const half = (first) => [
    [first, first + 1, 0.75],
    [first + 1, first + 2, 1],
    [first + 2, first, 1],
  ];
  const [{ sets }] = findSubtours(supportOf(6, [...half(0), ...half(3), [0, 3, 0.25], [1, 4, 0.25]]));
  expect(sets[0].toSorted()).toEqual([0, 1, 2]);
});

test("a minimum cut is given only below the limit, and arcs have a direction", () => {
  const graph = new MinimumCut(3);
  graph.addArc(0, 1, 0.9);
  graph.addArc(1, 2, 0.4);
  expect([0.5, 0.4].map((limit) => graph.below(limit, [0], (node) => node === 2))).toEqual([[0, 1], undefined]);
  expect(graph.below(0.1, [2], (node) => node === 0)).toEqual([2]);
});

test("a tree is given up when half its budget has closed next to nothing of it", () => {
  const after = (depth) => {
    let spent = 0;
    const progress = new TreeProgress({ progress: () => spent });
    for (const _ of range(depth)) progress.descend(2);
    progress.ascend();
    spent = 0.5;
    return progress.isHopeless();
  };
  expect([after(3), after(12)]).toEqual([false, true]);
});
