import { Random, range } from "@opt/core";
import { expect, test } from "vitest";
import { generate, solve, validate } from "../src/index.js";
import { extractHiddenSets, packLargestSets } from "../src/solvers/auto/extract-sets.js";
import { IndependentSets } from "../src/solvers/auto/extraction/independent-sets.js";
import { PartialCol } from "../src/solvers/auto/extraction/partialcol.js";
import { TabuCol } from "../src/solvers/auto/repair/tabucol.js";
import { ReactiveTenure } from "../src/solvers/auto/repair/tenure.js";
import { areNeighbours, degreesOf, hasBit } from "../src/solvers/prepare/conflict-graph.js";
import { prepare } from "../src/solvers/prepare.js";
import { NeighbourCounts } from "../src/solvers/state/neighbour-counts.js";
import { seatingIfNeeded } from "../src/solvers/state/seating.js";
import { solutionOf, UNPLACED } from "../src/solvers/state/timetable.js";

const fewRooms = { ...generate({ size: "medium" }), roomSeats: [80, 80, 70, 60, 50, 40, 30] };

/** Half of the pairs are in conflict, except within `slots` hidden groups. */
function planted(classes, slots) {
  const random = new Random(1);
  return graph(classes, (first, second) => (first - second) % slots !== 0 && random.chance(0.5));
}

/** As `planted`, but a class has hardly more than its half of the conflicts with any group, which hides the groups better. */
function flat(classes, slots) {
  const random = new Random(1);
  const room = range(classes).map(() => Array(slots).fill(Math.ceil(classes / slots / 2)));
  const all = graph(classes, (first, second) => (first - second) % slots !== 0);
  const conflicts = random.shuffle(all.conflicts).filter(({ first, second }) => {
    if (room[first][second % slots] === 0 || room[second][first % slots] === 0) return false;
    room[first][second % slots]--;
    room[second][first % slots]--;
    return true;
  });
  return { ...all, conflicts };
}

function graph(classes, areInConflict) {
  const pairs = range(classes).flatMap((first) => range(first).map((second) => ({ first, second })));
  const conflicts = pairs.filter(({ first, second }) => areInConflict(first, second));
  return { classSizes: Array(classes).fill(1), roomSeats: Array(classes).fill(1), conflicts };
}

/** The slots that one member of the portfolio reaches from greedy's timetable. */
async function slotsBy(member, instance, iterations) {
  const data = prepare(instance);
  const { solution: initial } = await solve(instance, { method: "greedy" });
  const method = {
    name: "member",
    async run(_, search) {
      for await (const _work of member(data, new TabuCol(data, data.examCount, search), search)) {
        if (!(await search.next())) return;
      }
    },
  };
  return (await solve(instance, { method, initial, iterations })).objective[1];
}

test("the binary counts follow exams that enter and leave a slot", () => {
  const data = prepare(generate({ size: "small" }));
  const [counts, members, random] = [new NeighbourCounts(data), new Set<number>(), new Random(1)];
  const exams = range(data.examCount);
  for (let step = 0; step < 200; step++) {
    const moved = random.below(20);
    const leaves = members.delete(moved);
    if (!leaves) members.add(moved);
    counts.count(moved, leaves ? -1 : 1);
    const twos = Int32Array.from(range(data.words), (word) => counts.exactlyTwo(word));
    const expected = exams.map((exam) => [...members].filter((member) => areNeighbours(data, exam, member)).length);
    expect(exams.map((exam) => [counts.odd, counts.several, twos].map((set) => hasBit(set, 0, exam)))).toEqual(
      expected.map((count) => [count % 2 === 1, count > 1, count === 2]),
    );
  }
});

test("extracted sets make a valid timetable, with rooms that bind", () => {
  const [data, random] = [prepare(fewRooms), new Random(1)];
  const sets = new IndependentSets(data, degreesOf(data), seatingIfNeeded(data));
  const timetable = new Int32Array(data.examCount).fill(UNPLACED);
  for (let slot = 0; slot < data.examCount && timetable.includes(UNPLACED); slot++) {
    sets.walk(200, random);
    const set = sets.takeBest(random);
    sets.extract(set);
    for (const exam of set) timetable[exam] = slot;
  }
  expect(validate(fewRooms, solutionOf(data, timetable)).violations).toEqual([]);
});

test("PartialCol breaks no rule while exams wait, with rooms that bind", () => {
  const data = prepare(fewRooms);
  const partial = new PartialCol(data, 20);
  partial.walk(3000, new Random(1));
  expect(partial.best.filter((slot) => slot === UNPLACED).length).toBe(partial.fewestWaiting);
  expect(partial.fewestWaiting).toBeLessThan(100);
  const waitersApart = partial.best.map((slot, exam) => (slot === UNPLACED ? 20 + exam : slot));
  expect(validate(fewRooms, solutionOf(data, waitersApart)).violations).toEqual([]);
});

test("the reactive tenure rises only while the objective stands still", () => {
  const after = (objectiveAt) => {
    const [tenure, random] = [new ReactiveTenure(), new Random(1)];
    for (let step = 0; step < 30_000; step++) tenure.observe(objectiveAt(step), random);
    return tenure.draw(random);
  };
  expect(after(() => 7)).toBeGreaterThan(30);
  expect(after((step) => step % 5)).toBeLessThanOrEqual(10);
});

test("auto finds hidden slots that are far fewer than a random graph needs", async () => {
  const result = await solve(planted(600, 38), { iterations: 8000, threads: 1, seed: 1 });
  expect(result.objective[1]).toBe(38);
});

test("sets that are far larger than usual lead to the hidden timetable", async () => {
  expect(await slotsBy(extractHiddenSets, flat(600, 40), 20_000)).toBe(40);
});

test("packing the largest sets colours a board of 11 by 11 queens with 11", async () => {
  const queens = graph(121, (first, second) => {
    const [rows, columns] = [Math.floor(first / 11) - Math.floor(second / 11), Math.abs((first % 11) - (second % 11))];
    return rows === 0 || columns === 0 || rows === columns;
  });
  expect(await slotsBy(packLargestSets, queens, 100_000)).toBe(11);
});
