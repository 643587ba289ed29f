import { expect, test } from "vitest";
import { formatInstance, generate, parse, parseSolution, solve, validate } from "../src/index.js";

const withRoomForAll = (count, pairs) => ({
  classSizes: new Array(count).fill(1),
  roomSeats: new Array(count).fill(1),
  conflicts: pairs.map(([first, second]) => ({ first, second })),
});
const pairsWhere = (count, areNeighbours) =>
  Array.from({ length: count ** 2 }, (_, index) => [Math.floor(index / count), index % count]).filter(
    ([first, second]) => first < second && areNeighbours(first, second),
  );
const three = { classSizes: [30, 20, 10], roomSeats: [30, 25], conflicts: [{ first: 0, second: 2 }] };

test.each([
  ["the rooms' count in the header", "3 2\n30 20 10\n30 25\n1\n1 3\n"],
  ["the rooms' count after the sizes", "3\n30 20 10\n2\n30 25\n1\n1 3\n"],
  ["the first layout, a number to a line", "3 2 30 20 10 30 25 1 1 3".replaceAll(" ", "\n")],
  ["the second layout on one line", "3 30 20 10 2 30 25 1 1 3"],
])("it reads %s", (_, text) => {
  expect(parse(text)).toEqual(three);
});

test("the first line decides when both layouts add up", () => {
  expect(parse("2\n1 5\n1\n9\n0\n")).toMatchObject({ classSizes: [1, 5], roomSeats: [9] });
  expect(parse("2 1\n5 1\n9\n0\n")).toMatchObject({ classSizes: [5, 1], roomSeats: [9] });
});

test.each([
  ["3 2\n30 20 10\n30 25\n1\n1 4\n", /^in:5: expected a whole number from 1 to 3 for the second of pair 1, found 4/],
  ["3 2\n30 20\n30 25\n1\n1 3\n", /^in:2: the list of class sizes has 2 numbers, expected 3/],
  ["3\n30 20 10\n2\n30 25\n2\n1 3\n", /^in:6: .* pair 2, found the end of the file/],
])("a wrong file is refused at its line: %j", (text, message) => {
  expect(() => parse(text, { name: "in" })).toThrow(message);
});

test("the validator names each broken rule once, counting from 1", () => {
  const instance = { ...three, conflicts: [...three.conflicts, { first: 2, second: 0 }] };
  expect(validate(instance, parseSolution(instance, "1 2 2\n3 2 2\n")).violations).toEqual([
    "class 2 is never scheduled",
    "class 1 has 30 students, and room 2 seats 25",
    "classes 1 and 3 share room 2 in slot 2",
    "classes 1 and 3 are in conflict, and both sit in slot 2",
  ]);
});

test("empty slots count, and a start that has them is closed up", async () => {
  const initial = parseSolution(three, "1 1 1\n2 1 2\n3 1000000001 1\n");
  expect(validate(three, initial).objective).toEqual([250_000_001, 1_000_000_001]);
  expect((await solve(three, { initial, iterations: 10 })).objective).toEqual([1, 2]);
});

test("a class that no room seats is the reason for infeasibility", async () => {
  expect(await solve({ classSizes: [5, 90], roomSeats: [53, 79], conflicts: [] })).toMatchObject({
    status: "infeasible",
    reason: "class 2 has 90 students; the largest room seats 79",
  });
});

test("large classes queue for the one large room", async () => {
  const instance = { classSizes: [1, 1, 9, 9, 9, 9, 9], roomSeats: [1, 9, 1], conflicts: [] };
  expect(await solve(instance, { method: "greedy" })).toMatchObject({ status: "optimal", objective: [2, 5], bound: 2 });
});

test("auto bounds the slots by the most classes that one can hold", async () => {
  // Only neighbours on a ring of 97 may meet: the largest clique has 48, and pairs need 49 slots.
  const pairs = pairsWhere(97, (first, second) => second - first > 1 && second - first < 96);
  const result = await solve(withRoomForAll(97, pairs), { iterations: 5000 });
  expect(result).toMatchObject({ status: "optimal", objective: [13, 49] });
});

test("auto proves by backtracking that queens on a board of 6 by 6 need 7 slots", async () => {
  const pairs = pairsWhere(36, (first, second) => {
    const [down, across] = [Math.floor(second / 6) - Math.floor(first / 6), Math.abs((second % 6) - (first % 6))];
    return down === 0 || across === 0 || down === across;
  });
  const result = await solve(withRoomForAll(36, pairs), { iterations: 5000 });
  expect(result).toMatchObject({ status: "optimal", objective: [2, 7] });
});

test("auto needs fewer slots than DSATUR, with rooms that bind", async () => {
  const instance = { ...generate({ size: "medium" }), roomSeats: [80, 80, 80, 70, 60, 50, 40, 35, 30] };
  const greedy = await solve(instance, { method: "greedy" });
  const auto = await solve(instance, { iterations: 1000 });
  expect(auto.objective[1]).toBeLessThan(greedy.objective[1]);
});

const sixClasses = (...pairs) => `6 2\n30 25 40 20 35 28\n40 45\n${pairs.length}\n${pairs.join("\n")}\n`;

test("pairs that name class 0 count from 0, with a remark, and are written from 1", async () => {
  const remarks = [];
  const text = sixClasses("0 1", "0 2", "0 4", "0 5", "1 2", "1 4", "1 5", "2 4", "2 5", "4 5");
  const instance = parse(text, { name: "in", onRemark: (remark) => remarks.push(remark) });
  expect(remarks).toEqual(["in:5: the pairs name class 0 and never class 6, so they are read as counting from 0"]);
  expect(instance.conflicts[0]).toEqual({ first: 0, second: 1 });
  expect(formatInstance(instance)).toContain("\n10\n1 2\n");
  expect((await solve(instance, { iterations: 100 })).objective).toEqual([2, 5]);
});

test.each([
  ["auto", 1],
  ["1", 1],
  ["0", 2],
])("with numbering=%s, pairs that name neither end read back as they were read", (numbering, first) => {
  const options = { rules: { numbering }, onRemark: expect.unreachable };
  const instance = parse(sixClasses("2 3"), options);
  expect(instance.conflicts).toEqual([{ first, second: first + 1 }]);
  expect(parse(formatInstance(instance), options)).toEqual(instance);
});

test.each([
  ["auto", /^in:7: pair 3: counting from 1 there is no class 0 \(pair 1\), and counting from 0 there is no class 6/],
  ["0", /^in:7: expected a whole number from 0 to 5/],
  ["1", /^in:5: expected a whole number from 1 to 6/],
])("with numbering=%s, pairs that name both class 0 and class N are refused", (numbering, message) => {
  expect(() => parse(sixClasses("0 2", "1 3", "4 6"), { name: "in", rules: { numbering } })).toThrow(message);
});
