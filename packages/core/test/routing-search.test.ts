import { expect, test } from "vitest";
import { GeometricCooling } from "../src/components/cooling.js";
import { Random } from "../src/random.js";
import { annealInTurns } from "../src/routing/auto/turns.js";
import { createNetwork, objectiveOf } from "../src/routing/network.js";
import { solvingByRoutes } from "../src/routing/solving.js";
import { LinkedRoutes } from "../src/routing/state/linked-routes.js";
import { PairInsertion } from "../src/routing/textbook/insertion/pair-insertion.js";
import { Placement } from "../src/routing/textbook/insertion/placement.js";
import { RouteMoves } from "../src/routing/textbook/moves.js";
import { minOf, range } from "../src/structures/arrays.js";
import { IndexSet } from "../src/structures/index-set.js";

function tourNetwork(size, cost, pairs = [], capacity = undefined) {
  const rows = range(size).map((from) => range(size).map((to) => (from === to ? 0 : cost(from, to))));
  return createNetwork({
    costs: { rowCount: size, rowAt: (index) => rows[index] },
    vehicles: [{ entry: 0, exit: 0, capacity }],
    stops: range(size - 1).map((stop) => ({ entry: stop + 1, exit: stop + 1 })),
    pairs,
  });
}

function fits({ loadChanges, capacities }, stops) {
  let load = 0;
  return stops.every((stop) => {
    load += loadChanges[stop];
    return load <= capacities[0];
  });
}

test.each(range(10))("one scan finds the best two places for a pair within the capacity (seed %d)", (seed) => {
  const random = new Random(seed);
  const pairs = range(7).map((pair) => ({ pickup: 2 * pair, delivery: 2 * pair + 1, size: random.between(1, 3) }));
  const network = tourNetwork(15, () => random.between(1, 50), pairs, 4);
  const routes = new LinkedRoutes(network);
  routes.load([[]]);
  const onlyRoute = new IndexSet(1);
  onlyRoute.add(0);
  for (const pickup of network.jobs) {
    const [stops] = routes.routes();
    const candidates = range(stops.length + 1)
      .flatMap((last) =>
        range(last + 1).map((first) => stops.toSpliced(last, 0, pickup + 1).toSpliced(first, 0, pickup)),
      )
      .filter((candidate) => fits(network, candidate));
    // A placement that was never reset does not blink.
    const best = new Placement();
    new PairInsertion(routes, best).place(pickup, onlyRoute);
    routes.insert(pickup, best.arc, best.deliveryArc);
    expect(fits(network, routes.routes()[0])).toBe(true);
    expect(objectiveOf(network, routes.routes())).toEqual([
      minOf(candidates.map((candidate) => objectiveOf(network, [candidate])[0])),
    ]);
  }
});

const asRoutes = { toSolution: (routes) => routes, toRoutes: (routes) => routes };

test("when two stops swap their places, both are tabu attributes", () => {
  const [moves, random] = [
    new RouteMoves(
      tourNetwork(9, (from, to) => Math.abs(from - to)),
      asRoutes,
    ),
    new Random(1),
  ];
  const tour = range(9).slice(1);
  let swaps = 0;
  for (let draw = 0; draw < 500; draw++) {
    moves.load([tour]);
    if (moves.propose(random) === Infinity) continue;
    const attributes = moves.tabuAttributes();
    moves.apply();
    const displaced = moves.routes()[0].filter((stop, place) => stop !== tour[place]);
    if (displaced.length !== 2) continue;
    swaps++;
    expect(attributes).toEqual(expect.arrayContaining(displaced.map((stop) => stop - 1)));
  }
  expect(swaps).toBeGreaterThan(10);
});

test("turns alternate as the temperature falls, and the last hands its solution on though it is cut short", async () => {
  const events = [];
  let spent = 0;
  const search = { next: () => spent < 8 && ++spent > 0, progress: () => spent / 10 };
  const turn = (name, iterations) => ({
    iterations,
    iterate: () => events.push(name),
    end: (isComplete) => events.push(isComplete ? "|" : "cut"),
  });
  const cooling = new GeometricCooling(4, 1);
  await annealInTurns([turn("a", 2), turn("b", 3)], search, cooling, () => events.push(cooling.temperature));
  expect(events.join(" ")).toBe("4 a a | b b b | 2 a a | b cut");
});

test("a network and its search parts keep their released members", () => {
  const network = tourNetwork(4, (from, to) => 10 * (from + to));
  const { parts } = solvingByRoutes(
    () => network,
    () => asRoutes,
  );
  const [construction, moves, random] = [parts.construction(network), parts.moves(network), new Random(1)];
  moves.load([[1, 2, 3]]);
  while (moves.propose(random) === Infinity);
  expect([network.grain, network.costGcd]).toEqual([10, 10]);
  expect([construction.keyCount, construction.keysOf([[2, 1, 3]])]).toEqual([16, [2, 9, 7]]);
  expect(moves.tabuAttributes()).toContain(moves.movedItem());
});
