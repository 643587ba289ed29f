import { ParseError, Random, range } from "@opt/core";
import { describe, expect, test } from "vitest";
import { damage, SAVED_FORMS } from "../../../packages/core/src/testing/saved-forms.js";
import { loadProblem } from "../src/catalogue.js";
import { convertText } from "../src/convert/converter.js";
import { dimacs } from "../src/convert/dimacs.js";
import { pdtsp } from "../src/convert/pdtsp.js";
import { tsplib } from "../src/convert/tsplib.js";
import { tsptw } from "../src/convert/tsptw.js";
import { workspace } from "./opt.js";

const convert = (converter, text, parameters = { vehicles: "2" }) =>
  convertText(converter, text, "in", converter.problems.at(-1), parameters);

const twoPoints = (type, from, to) =>
  `NAME : two, 1,5\nDIMENSION:2\nEDGE_WEIGHT_TYPE : ${type}\nNODE_COORD_SECTION\n1 ${from}\n2 ${to}\nEOF\n`;

test.each([
  ["EUC_2D", "0 0", "-1 1", 1],
  ["CEIL_2D", "0 0", "1 1", 2],
  ["EUC_3D", "0 0 0", "2 3 6", 7],
  ["FLOOR_2D", "0 0", "2 2", 2],
  ["CEIL_3D", "0 0 0", "1 1 0", 2],
  ["EXACT_3D", "0 0 0", "1 1 1", 1.732051],
  // A degree of the equator is 111,323.9 m.
  ["GEOM", "0 0", "0 1", 111324],
  ["MAN_2D", "0 0", "3 4.2", 7],
  ["MAX_3D", "0 0 0", "3 4 2", 4],
  ["ATT", "0 0", "30 40", 16],
  // A degree and a half of the equator is 166.99 km, and the library adds one before it cuts.
  ["GEO", "0.00 0.00", "0.00 1.30", 167],
])("TSPLIB's %s gives its own distance", (type, from, to, distance) => {
  expect(convert(tsplib, twoPoints(type, from, to))).toBe(`1 2\n0 ${distance}\n${distance} 0\n`);
});

test("a TSPLIB file may have any title", () => {
  const title = "# Exported: 2024-02-03\nĐề bài\nTwo towns\n";
  expect(convert(tsplib, title + twoPoints("EUC_2D", "0 0", "3 4"))).toBe("1 2\n0 5\n5 0\n");
});

test("a missing road stays inf, and the depot's closing counts the shortest way home", () => {
  const header = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION";
  expect(convert(tsplib, `${header}\ninf 4\ninf inf\nEOF\n`)).toBe("1 2\n0 4\ninf 0\n");
  expect(convert(tsptw, "3\n0 1 1\ninf 0 2\n3 1 0\n0 20\n0 99\n0 99\n", {})).toBe(
    "2\n0 15 0\n0 17 0\n0 1 1\ninf 0 2\n3 1 0\n",
  );
});

test("round=no keeps six decimals", () => {
  expect(convert(tsplib, twoPoints("EUC_2D", "0 0", "1.0e0 1"), { vehicles: "1", round: "no" })).toContain(
    "0 1.414214\n",
  );
});

test.each([
  ["FULL_MATRIX", "9999 1 2 3 1 9999 4 5 2 4 9999 6 3 5 6 9999"],
  ["UPPER_ROW", "1 2 3 4 5 6"],
  ["LOWER_COL", "1 2 3 4 5 6"],
  ["LOWER_ROW", "1 2 4 3 5 6"],
  ["UPPER_COL", "1 2 4 3 5 6"],
  ["UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"],
  ["LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0"],
  ["LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"],
  ["UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"],
])("the layout %s gives the same matrix", (layout, weights) => {
  const header = `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\n`;
  const text = `${header}EDGE_WEIGHT_SECTION\n${weights}\nDISPLAY_DATA_SECTION\n1 0 0\nEOF`;
  expect(convert(tsplib, text)).toBe("3 2\n0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0\n");
});

test("a pickup and its delivery become points i and i + n, in whatever order they are listed", () => {
  expect(convert(pdtsp, "3\n1 0 0\n2 0 9.6 1 3\n3 0 4 0 2\n-999")).toBe("1 1\n0 4 10\n4 0 6\n10 6 0\n");
});

test("windows in Unix times keep their decimals as they move to the depot's opening", () => {
  const text = "2\n0 5\n7 0\n1700000000.1 1700000099\n1700000000.3 1700000050.7\n";
  expect(convert(tsptw, text)).toBe("1\n0.2 50.6 0\n0 5\n7 0\n");
});

test("the depot's window goes into the customers'", () => {
  const text = "# three nodes\n3\n0 5 6\n7 0 1\n8 1 0\n10 100\n0 50\n30 99\n# Sum of service times: 4\n";
  expect(convert(tsptw, text)).toBe("2\n0 40 0\n20 82 0\n0 5 6\n7 0 1\n8 1 0\n");
});

test.each([
  [dimacs, "c a graph\np edge 2 5\ne 1 2\n", "in:3: the file has 1 edges, and its header promises 5"],
  [dimacs, "p edge 2 1\ne 1 3\n", "in:2: expected a whole number from 1 to 2 for value 2 of edge 1, found 3"],
  [pdtsp, "3\n1 0 0\n2 0 1 0 3\n3 0 4 0 2\n", "in:3: nodes 2 and 3 are not a pickup and a delivery"],
  [tsplib, twoPoints("XRAY1", "0 0", "1 1"), "for EDGE_WEIGHT_TYPE, found XRAY1"],
  [
    tsplib,
    twoPoints("EUC_2D", "0 0", "1 1").replace(":2", ":3"),
    'in:7: expected a whole number from 0 to 1000000000 for the id of node 3, found "EOF"',
  ],
])("a faulty file is refused with its line (%#)", (converter, text, message) => {
  expect(() => convert(converter, text)).toThrow(message);
});

const LINE = "1 0 0\n2 0 30\n3 0 70\n";
const LINE_MATRIX = "0 30 70\n30 0 40\n70 40 0\n";
const threePoints = ({ fields = "", nodes = LINE, sections = "", type = "EUC_2D" }) =>
  `DIMENSION: 3\nEDGE_WEIGHT_TYPE: ${type}\n${fields}NODE_COORD_SECTION:\n${nodes}${sections}EOF\n`;
const [TWO, ONE_PAIR] = [{ vehicles: "2" }, "1 1\n0 30 70\n30 0 40\n70 40 0\n"];

test.each([
  ["a short header", tsplib, `3towns EUC_2D 4\n\n${LINE}`, {}, `2 4\n${LINE_MATRIX}`, []],
  ["a short header with a count", tsplib, `towns EUC_2D 3 1\n${LINE}EOF`, {}, `2 1\n${LINE_MATRIX}`, []],
  [
    "a gap in its ids",
    tsplib,
    "t EUC_2D 1\n1 0 0\n3 0 30\n4 0 70",
    {},
    `2 1\n${LINE_MATRIX}`,
    ["in:3: the id 3 stands where 2 is due"],
  ],
  ["SALESMEN", tsplib, threePoints({ fields: "SALESMEN : 5\n" }), {}, `2 5\n${LINE_MATRIX}`, []],
  [
    "VEHICLES and the parameter",
    tsplib,
    threePoints({ fields: "VEHICLES: 5\n" }),
    TWO,
    `2 2\n${LINE_MATRIX}`,
    ["in:3: --param vehicles=2 replaces the file's 5"],
  ],
  [
    "ids from 0, in any order",
    tsplib,
    threePoints({ nodes: "2 0 70\n0 0 0\n1 0 30\n", sections: "DEPOT_SECTION\n0\n-1\n" }),
    TWO,
    `2 2\n${LINE_MATRIX}`,
    [],
  ],
  [
    "a depot that is not first",
    tsplib,
    threePoints({ sections: "DEPOT_SECTION\n3\n-1\n" }),
    TWO,
    "2 2\n0 70 40\n70 0 30\n40 30 0\n",
    ["in:8: the depot, node 3, becomes point 0"],
  ],
  [
    "loads",
    tsplib,
    threePoints({ fields: "CAPACITY : 9\n", sections: "DEMAND_SECTION\n1 0\n2 4\n3 5\n" }),
    TWO,
    `2 2\n${LINE_MATRIX}`,
    ["in:3: CAPACITY is passed over", "in:8: DEMAND_SECTION is passed over"],
  ],
  ["EXACT_2D", tsplib, twoPoints("EXACT_2D", "0 0", "0.3 0.4"), TWO, "1 2\n0 0.5\n0.5 0\n", []],
  [
    "the unit square",
    tsplib,
    twoPoints("EUC_2D", "0 0", "0.15 0.2"),
    TWO,
    "1 2\n0 0\n0 0\n",
    ["by about 100%; --param round=no"],
  ],
  [
    "real distances between pairs",
    pdtsp,
    "3\n1 0 0\n2 0 0.1 0 3\n3 0 0.3 1 2",
    { round: "no" },
    "1 1\n0 0.1 0.3\n0.1 0 0.2\n0.3 0.2 0\n",
    [],
  ],
  [
    "ids that slip",
    pdtsp,
    "3\n1 0 0\n1 0 70 1 3\n2 0 30 0 2\n-999",
    {},
    ONE_PAIR,
    ["in:3: the id 1 stands where 2 is due"],
  ],
  ["pairs with ids from 0", pdtsp, "3\n0 0 0\n1 0 70 1 2\n2 0 30 0 1\n", {}, ONE_PAIR, []],
  [
    "a matrix of pairs",
    pdtsp,
    "GRUBHUB: meals-2\nDIMENSION: 5\n0 31 52 47 66\n0 0 24 58 73\n0 24 0 39 85\n0 58 39 0 17\n0 73 85 17 0\n",
    {},
    "2 2\n0 31 47 52 66\n0 0 58 24 73\n0 58 0 39 17\n0 24 39 0 85\n0 73 17 85 0\n",
    [],
  ],
  [
    "a depot's window",
    tsptw,
    "3\n0 1 1\n9 0 1\n1 1 0\n5 25\n5 20\n5 20\n",
    {},
    "2\n0 11 0\n0 15 0\n0 1 1\n9 0 1\n1 1 0\n",
    ["in:5: the depot opens at 5", "in:5: customer 1 must be served in time to drive straight home"],
  ],
  [
    "weighted vertices",
    dimacs,
    "p edge 2 1\nc---\nn 1 5\nn 2 7\ne 1 2\n",
    {},
    "2 2\n1 1\n1 1\n1\n1 2\n",
    ["in:3: the weights of the vertices are passed over"],
  ],
])("a file with %s is read, with its remarks", (_, converter, text, parameters, converted, expected) => {
  const remarks = [];
  const onRemark = (remark) => remarks.push(remark);
  expect(convertText(converter, text, "in", converter.problems.at(-1), parameters, onRemark)).toBe(converted);
  expect(remarks).toEqual(expected.map((remark) => expect.stringContaining(remark)));
});

test.each([
  ["in:9: node 3 is a second depot beside node 1", tsplib, threePoints({ sections: "DEPOT_SECTION\n1\n3\n-1\n" })],
  ["in:3: the depot is node 4, and the nodes are 1 to 3", tsplib, threePoints({ fields: "DEPOT: 4\n" })],
  ["in:7: FIXED_EDGES has no meaning", tsplib, threePoints({ sections: "FIXED_EDGES :\n1 2\n-1\n" })],
  ["in:3: the course's problems cannot express TYPE SOP", tsplib, threePoints({ fields: "TYPE: SOP\n" })],
  ["in:6: node 2 is listed twice", tsplib, threePoints({ nodes: "1 0 0\n2 0 3\n2 0 7\n" })],
  ["in:4: the file has 3 nodes, and its header promises 4", tsplib, `towns EUC_2D 4 2\n${LINE}`],
  ["since the file does not give their number", tsplib, threePoints({})],
  ["in:1: expected an odd DIMENSION", pdtsp, "DIMENSION: 2\n0 1\n1 0\n"],
  ["in:3: the partners may be ids or places", pdtsp, "5\n1 0 0\n3 0 1 0 4\n2 0 2 0 5\n5 0 3 1 2\n4 0 4 1 3\n"],
  ["in:2: this is a table of positions", tsptw, "CUST NO. X Y DEMAND READY DUE SERVICE\n1 16 23 0 0 408 0\n"],
  ["in:1: exams cannot express the distances", dimacs, "p band 2 1\ne 1 2 5\n"],
])("refused: %s", (message, converter, text) => {
  expect(() => convert(converter, text, {})).toThrow(message);
});

test("the command prints a converter's remarks", async () => {
  const { opt } = workspace({ "unit.tsp": twoPoints("EUC_2D", "0 0", "0.15 0.2") });
  expect(await opt("convert minmax-vrp unit.tsp --from tsplib --param vehicles=1")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/unit.tsp:6: .*round=no/),
  });
});

test("a matrix whose text could not be read back is refused before it is made", () => {
  const nodes = range(6000).map((node) => `${node + 1} ${node * 1e5} ${(node % 77) * 1e7}`);
  const text = `DIMENSION: 6000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${nodes.join("\n")}`;
  expect(() => convert(tsplib, text)).toThrow(/^in:6003: the distances of 6000 nodes take about 3\d\d MiB/);
});

test("a graph may have over a million edges", () => {
  expect(convert(dimacs, `p edge 2 1000001\n${"e 1 2\n".repeat(1_000_001)}`)).toHaveLength(20 + 4 * 1_000_001);
});

describe.each([
  [
    "tsplib by coordinates",
    tsplib,
    "DIMENSION : 3\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 0 0\n2 -1.5 1\n3 4 2\nEOF\n",
  ],
  [
    "tsplib by weights",
    tsplib,
    "DIMENSION : 3\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2\n3\nDEPOT_SECTION\n1\n-1\nEOF\n",
  ],
  ["tsptw", tsptw, "3\n0 5.5 6\n7 0 1\n8 1 0\n10 100\n0 50\n30 99\n# the end\n"],
  ["pdtsp", pdtsp, "5\n1 0 0\n2 0 9.6 1 3\n3 0 4 0 2\n4 -3 1 0 5\n5 2 2 1 4\n-999\n"],
  ["a short header", tsplib, "three EUC_2D 2\n1 0 0\n2 30 40\n3 9 12\n"],
  ["a matrix of pairs", pdtsp, "GRUBHUB: one\nDIMENSION: 3\n0 4 5\n0 0 6\n0 6 0\n"],
  ["dimacs", dimacs, "c a path\np edge 4 3\ne 1 2\ne 2 3\ne 3 4\n"],
])("%s", (_, converter, text) => {
  test.each(Object.entries(SAVED_FORMS))("a file with %s converts as the clean one", (_, save) => {
    expect(convert(converter, save(text))).toBe(convert(converter, text));
  });

  test("a damaged file gives a parse error, or an instance that can be solved", async () => {
    const problem = await loadProblem(converter.problems.at(-1));
    const random = new Random(1);
    for (const damaged of range(400).map(() => damage(text, random))) {
      try {
        await problem.solve(problem.parse(convert(converter, damaged)), { iterations: 5 });
      } catch (error) {
        expect(error, damaged).toBeInstanceOf(ParseError);
      }
    }
  });
});

test("a converted graph is an instance that solve colours", async () => {
  const { opt } = workspace({ "ring.col": "c five in a ring\np edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n" });
  const { stdout } = await opt("convert 13 ring.col --from dimacs");
  expect(JSON.parse((await opt("solve 13 --json --iterations 100", { input: stdout })).stdout).objective).toEqual([
    1, 3,
  ]);
  expect(await opt("convert cbus ring.col --from dimacs")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("becomes exam-timetabling"),
  });
});
