import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadProblem } from "../src/catalogue.js";
import { example, workspace } from "./opt.js";

const BUS = [
  "cbus",
  "3 2\n0 11 39 7 19 10 34\n31 0 33 27 16 9 34\n4 27 0 30 3 31 20\n17 40 9 0 23 4 4\n4 37 3 27 0 16 30\n4 36 17 31 34 0 38\n17 25 17 17 32 21 0\n",
];
const ROADS = [
  "maintenance-routing",
  "5 2\n12 7 20 9 15\n0 18 40 37 11 26\n33 0 40 7 3 33\n19 38 0 17 15 33\n37 38 33 0 28 12\n17 12 36 27 0 3\n7 13 40 5 22 0\n",
];
const COURIER = [
  "tsptw",
  "5\n0 200 2\n10 200 3\n0 60 1\n20 220 2\n0 240 4\n0 6 8 8 26 13\n22 0 19 16 5 40\n13 30 0 28 35 26\n37 31 35 0 20 5\n4 26 32 23 0 27\n30 36 13 38 14 0\n",
];
const POST = [
  "minmax-vrp",
  "5 2\n0 18 22 9 28 33\n12 0 8 7 4 28\n38 21 0 6 17 36\n37 26 20 0 14 9\n19 16 4 19 0 20\n15 13 22 21 26 0\n",
];
const TRUCKS = ["container-loading", "3 2\n4 2\n3 3\n2 2\n5 4 70\n4 4 45\n"];
const ORDERS = ["bounded-bin-packing", "4 2\n4 9\n6 5\n3 7\n5 8\n7 9\n8 11\n"];
const PANELS = ["reviewer-assignment", "3 2 1\n2 1 2\n2 1 2\n2 1 2\n"];
const JURIES = ["jury-assignment", readFileSync(example("jury-assignment"), "utf8")];

async function check([name, text], answer, options) {
  const problem = await loadProblem(name);
  const [instance, remarks] = [problem.parse(text), []];
  const onRemark = (remark) => remarks.push(remark);
  const solution = problem.parseSolution(instance, answer, { name: "out", onRemark, ...options });
  return { ...problem.validate(instance, solution), remarks: remarks.join("\n") };
}

test.each([
  ["summary after", BUS, "3\n2 1 5 3 4 6\nTotal distance: 176\nTime: 0.3s\n", 176, "lines 3 to 4 are passed over"],
  [
    "log before",
    ROADS,
    "09:41:07 reading roads.txt\n200 moves tried, best so far 131\nweights = [0.25, 1.5, 0.75]\n2\n4\n0 3 1 0\n5\n0 2 5 4 0\n\nlongest = 1\n",
    143,
    ":10: the file states a total of 1, which differs from ours: longest working time 143",
  ],
  ["text between", COURIER, "5\nlength of the tour 102\n3 1 2 5 4\n", 102, "line 2 is passed over"],
  [
    "no route counts",
    ROADS,
    "Longest day: 143.0\nSeconds 0.0042\nRoutes\n0 3 1 0\n0 2 5 4 0\n",
    143,
    "lack their counts",
  ],
  ["legs counted", ROADS, "2\n3\n0 3 1 0\n4\n0 2 5 4 0\n", 143, "not its count of points"],
  ["arrows", POST, "Postman 1: 0 -> 3 -> 1\nPostman 2: 0 -> 2 -> 5 -> 4\n", 84, "labels or marks"],
  ["depot listed", BUS, "3\n0 2 1 5 3 4 6 0\n", 176, "the depot is listed"],
  ["no count", COURIER, "5 3 1 2 4\n", 140, "the count is missing"],
  [
    "brackets",
    COURIER,
    "Search finished\nTour: [0, 3, 1, 2, 5, 4, 0]\nLate arrivals: 0\nLength: 102.00\nElapsed: 0.05 s\n",
    102,
    "the depot is listed",
  ],
  ["figures after", TRUCKS, "1 2 0 0 0\n2 1 0 0 0\n3 2 0 2 0\n3 2 115 0.0021\n", 115, "line 4 is passed over"],
  ["ids from 0", ORDERS, "4\n0 0\n1 1\n2 0\n3 1\n", 29, "count from 0"],
  ["the total for the count", ORDERS, "29\n1 1\n2 2\n3 1\n4 2\n", 29, "the total stands"],
  ["a map", ORDERS, "assignment = {1: 1, 2: 2, 3: 1, 4: 2}", 29, "the count is missing"],
  [
    "sentences",
    ORDERS,
    "Order 1 is served by vehicle 1\nOrder 2 is not served\nOrder 3 is served by vehicle 1",
    16,
    "line 2 is",
  ],
  ["NumPy's numbers", COURIER, "[np.int64(3), np.int64(1), np.int64(2), np.int64(5), np.int64(4)]", 102, "marks"],
  ["details after a tour", COURIER, "5\n3 1 2 5 4\nCustomer 3: 1 2\nCustomer 1: 4 5", 102, "lines 3 to 4"],
  ["details after records", ORDERS, "2\n1 1\n3 1\nOrder 1: value 9\nVehicle 1: load 7 of 9", 16, "lines 4 to 5"],
  ["details after rows", PANELS, "3\n1 1\n1 2\n1 1\nReviewer 1: 2 papers\nReviewer 2: 1 papers", 2, "lines 5 to 6"],
  ["two labelled lists on a line", JURIES, "x:[0, 1, 0, 1, 1, 1] |y:[1, 0, 0, 1]", 66, "count from 0"],
  ["a figure in a label", ROADS, "Technician 1 (time 120): 0 3 1 0\nTechnician 2 (time 143): 0 2 5 4 0", 143, "marks"],
  ["labels without a colon", ROADS, "Route 1 0 3 1 0\nRoute 1 times: 0 2 4\nRoute 2 0 2 5 4 0", 143, "line 2 is"],
  ["one tour for all routes", ROADS, "0 3 1 0 2 5 4 0", 143, "one tour"],
  ["the instance's sizes above", ROADS, "5 2\n2\n4\n0 3 1 0\n5\n0 2 5 4 0", 143, "line 1 is"],
  ["a wrapped list", COURIER, "Best route (cost 102): [3 1 2\n 5 4]", 102, "marks"],
  ["False for 0", TRUCKS, "1 2 0 0 False\n2 1 0 0 False\n3 2 0 2 False", 115, "marks"],
  ["the same answer twice", COURIER, "Best: 3 1 2 5 4\n5\n3 1 2 5 4\nDone", 102, "marks"],
])("%s: the answer is read with a remark, but not strictly", async (_, instance, answer, objective, remark) => {
  expect(await check(instance, answer)).toMatchObject({
    feasible: true,
    objective: [objective],
    remarks: expect.stringContaining(remark),
  });
  expect(
    await check(instance, answer, { strict: true }).then(
      ({ feasible }) => feasible,
      () => false,
    ),
  ).toBe(false);
});

test("a total that is right, and the judge's own format, get no remark of a total", async () => {
  expect((await check(COURIER, "5\n3 1 2 5 4\nLength: 102.00\nElapsed: 0.05 s")).remarks).not.toContain("total");
  expect((await check(COURIER, "5\r\n3 1 2 5 4")).remarks).toBe("");
});

test.each([
  ["a further route", ROADS, "2\n4\n0 3 1 0\n5\n0 2 5 4 0\n3\n0 2 0\n", /^out:1: 2 is neither the answer's count/],
  [
    "two answers",
    BUS,
    "Method A\n3\n1 4 2 5 3 6\nMethod B\n3\n2 1 5 3 4 6\n",
    /^out:5: .*one from line 2, and one from line 5/,
  ],
  ["a count that may be a customer", COURIER, "4 3 1 2 5\nDone", /^out:1: there are two readings/],
  ["a lost line", ORDERS, "4\n1 1\n3 1\nDone", /^out:1: 4 is neither/],
  ["a broken line", ORDERS, "1 1\n3 1 1\n4 2\nDone", /^out:2: .* are 3, expected 2: order, vehicle/],
  [
    "another problem's result",
    BUS,
    '{"problem": "tsptw", "status": "feasible", "solution": {"tour": []}}',
    /of tsptw, not of cbus/,
  ],
])("%s is refused with its place", async (_, instance, answer, message) => {
  await expect(check(instance, answer)).rejects.toThrow(message);
});

test.each([
  ["a tour without customer 4, whose count is 4", COURIER, "4\n3 1 2 5\n"],
  ["one route without its way back", ROADS, "0 3 1 0\n0 2 5 4\n"],
  ["a single 0 among the ids", ORDERS, "2\n0 1\n2 1\n"],
])("%s stays invalid", async (_, instance, answer) => {
  expect((await check(instance, answer)).feasible).toBe(false);
});

test("validate prints the remarks apart from the verdict, and --strict refuses", async () => {
  const { opt } = workspace({ "in.txt": BUS[1], "out.txt": "3\n2 1 5 3 4 6\nTotal distance: 175\n" });
  expect(await opt("validate cbus in.txt out.txt")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^feasible: .* 176\n$/),
    stderr: expect.stringContaining("total of 175"),
  });
  expect(JSON.parse((await opt("validate cbus in.txt out.txt --json")).stdout).remarks).toHaveLength(2);
  expect((await opt("validate cbus in.txt out.txt --strict")).code).toBe(2);
});

test.each([
  ["its optimum", BUS, "82\n", "a figure, 82,"],
  ["its answer", COURIER, "5\n3 1 2 5 4\n", "an expected answer"],
  ["its answer under a heading", COURIER, "\nOutput\n5\n1 4 3 5 2\n", "an expected answer"],
])("an instance may be followed by %s", async (_, [name, text], tail, what) => {
  const [problem, remarks] = [await loadProblem(name), []];
  expect(problem.parse(text + tail, { onRemark: (remark) => remarks.push(remark) })).toEqual(problem.parse(text));
  expect(remarks).toEqual([expect.stringContaining(`${what} follows the instance`)]);
});

test.each([
  ["a line that its header does not count", ORDERS, "8 10\n"],
  ["such a line under a comment", ORDERS, "one more\n8 10\n"],
  ["a number like those of its last lines", ["room-timetabling", "1 1\n2 1 9\n10\n"], "20\n"],
  [
    "a request after the end",
    ["container-trucking", readFileSync(example("container-trucking"), "utf8")],
    "REQ 99 20 1 PICKUP_CONTAINER 1 2 DROP_CONTAINER 1\n",
  ],
])("an instance that is followed by %s is refused", async (_, [name, text], tail) => {
  const problem = await loadProblem(name);
  expect(() => problem.parse(text + tail)).toThrow(/^instance:\d+: expected the end of the file/);
});

test("an instance goes to JSON and back, with its rules and missing roads, and a result is a solution", async () => {
  const text = COURIER[1].replace("0 6 8", "0 inf 8");
  const { opt, write } = workspace({ "in.txt": text });
  const json = (await opt("convert tsptw in.txt --to json --rule return=no")).stdout;
  expect(JSON.parse(json)).toMatchObject({
    return: "no",
    travelTimes: expect.arrayContaining([[0, null, 8, 8, 26, 13]]),
  });
  write("in.json", `\`\`\`json\n// mine\n${json.replace("null", "Infinity")}\`\`\`\n`);
  expect(await opt("convert tsptw in.json --to course")).toMatchObject({
    stdout: text,
    stderr: expect.stringContaining("--rule return=no"),
  });
  const result = (await opt("solve tsptw in.json --iterations 100 --json")).stdout;
  write("out.json", result);
  expect(JSON.parse((await opt("validate tsptw in.json out.json --json")).stdout).objective).toEqual(
    JSON.parse(result).objective,
  );
});

test.each([
  [
    '{"orders": [{"quantity": -6, "value": 5}], "vehicles": [{"minLoad": 0, "maxLoad": 9}]}',
    "in.json: instance.orders[0].quantity: expected",
  ],
  ['{"orders": [],\n "vehicles" []}', "in.json:2: this is not valid JSON"],
])("wrong JSON is refused with its place (%#)", async (text, message) => {
  expect(await workspace({ "in.json": text }).opt("solve 15 in.json")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
