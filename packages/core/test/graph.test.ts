import { expect, test } from "vitest";
import { FlowNetwork, LoadTally, maxLoadBound, minimiseMaxLoad } from "../src/graph/index.js";
import { Random } from "../src/random.js";
import { range, sumOf } from "../src/structures/arrays.js";

test("the maximal flow equals the smallest of all cuts, and its own cut is that small", async () => {
  const random = new Random(1);
  const [nodeCount, source, sink] = [6, 6, 7];
  for (let trial = 0; trial < 200; trial++) {
    const arcs = range(18).map(() => ({
      from: random.below(nodeCount + 1),
      to: random.pick([...range(nodeCount), sink]),
      capacity: random.below(6),
    }));
    const capacityOf = (isCounted) => sumOf(arcs.filter(isCounted).map(({ capacity }) => capacity));
    const cuts = range(2 ** nodeCount).map((subset) => {
      const isInside = (node) => node === source || ((subset >> node) & 1) === 1;
      return capacityOf(({ from, to }) => isInside(from) && !isInside(to));
    });
    const network = new FlowNetwork(nodeCount, arcs.length);
    const names = arcs.map(({ from, to, capacity }) => network.addArc(from, to, capacity));
    expect(await network.maxFlow(() => true)).toBe(true);
    expect(capacityOf(({ from }) => from === source) - network.unsent()).toBe(Math.min(...cuts));
    expect(capacityOf((_, index) => network.isInCut(names[index]))).toBe(Math.min(...cuts));
  }
});

test("a very long path is followed without recursion, and the run stops when it is told to", async () => {
  const length = 200_000;
  const network = new FlowNetwork(length, length + 1);
  network.addArc(network.source, 0, 3);
  for (let node = 1; node < length; node++) network.addArc(node - 1, node, 2);
  const last = network.addArc(length - 1, network.sink, 5);
  expect(await network.maxFlow(() => false)).toBe(false);
  expect(await network.maxFlow(() => true)).toBe(true);
  expect(network.flowOn(last)).toBe(2);
});

test.each([
  [9, 5],
  [2, Infinity],
])("nine units that reach two of three workers by arcs of %d peak at %d", async (capacity, expected) => {
  const network = new FlowNetwork(4, 6);
  network.addArc(network.source, 3, 9);
  for (const worker of [0, 1]) network.addArc(3, worker, capacity);
  const loadArcs = range(3).map((worker) => network.addArc(worker, network.sink, 0));
  const raises = [];
  const search = { withinTimeLimit: () => true, proveBound: ([peak]) => raises.push(peak) };
  expect(await minimiseMaxLoad(network, loadArcs, 0, search)).toBe(expected);
  expect(raises).toEqual([5]);
});

test("an even share respects each one's limit", () => {
  expect([0, 3, 4, 10, 21, 22].map((total) => maxLoadBound(total, Int32Array.of(10, 1, 10)))).toEqual([
    0,
    1,
    2,
    5,
    10,
    Infinity,
  ]);
});

test("a tally stays sorted, and knows its heaviest load and its squares", () => {
  const random = new Random(2);
  const tally = new LoadTally(5, 4);
  for (let step = 0; step < 500; step++) {
    const worker = random.below(5);
    if (step % 100 === 99) tally.clear();
    else if (random.below(4) < tally.loads[worker]) tally.remove(worker);
    else tally.add(worker);
    expect(tally.byLoad.map((other) => tally.loads[other])).toEqual(tally.loads.toSorted());
    expect(tally.heaviest()).toBe(Math.max(...tally.loads));
    expect(tally.unevenness).toBe(sumOf(tally.loads.map((load) => load * load)) / 2);
  }
});
