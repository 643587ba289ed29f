import { Reader, toLines } from "@opt/core";
import { missingRoads, ROAD, readMatrix } from "@opt/core/routing";
import { expect, test } from "vitest";

function readRoads(text, entries) {
  const remarks = [];
  const read = (reader) => readMatrix(reader, 2, "the roads", entries);
  return { roads: Reader.read(text, "in.txt", read, undefined, (remark) => remarks.push(remark)), remarks };
}

test.each(["inf", "INF", "Inf", "+inf", "Infinity", "∞"])("%s is a road that does not exist", (word) => {
  expect(readRoads(`${word} 4\n3 ${word}`, ROAD)).toEqual({
    roads: [
      [Infinity, 4],
      [3, Infinity],
    ],
    remarks: [],
  });
});

test.each(["4611686018427387904", "9223372036854775807", "1e30"])("so is %s, with a remark", (number) => {
  expect(readRoads(`0 4\n${number} ${number}`, ROAD)).toEqual({
    roads: [
      [0, 4],
      [Infinity, Infinity],
    ],
    remarks: ["in.txt:2: 2 entries of 2^62 or more are read as inf, a road that does not exist"],
  });
});

test("a number between the largest value and 2^62 is neither, and is refused", () => {
  expect(() => readRoads("0 4\n1e15 0", ROAD)).toThrow("in.txt:2: expected inf or a number of at most 1000000000000");
});

test("inf is refused where nothing may be missing", () => {
  expect(() => readRoads("0 4\ninf 0")).toThrow(/^in.txt:2: expected a number .* found inf$/);
});

test("a missing road is written as inf", () => {
  expect(toLines([[0, Infinity]])).toBe("0 inf\n");
});

test("a way may not use a missing road, and an idle vehicle uses none", () => {
  const roads = [
    [Infinity, 1, Infinity],
    [Infinity, Infinity, 1],
    [1, 1, Infinity],
  ];
  expect(missingRoads(roads, [0, 1, 2, 0])).toEqual([]);
  expect(missingRoads(roads, [0, 0])).toEqual([]);
  expect(missingRoads(roads, [0, 2, 1, 0])).toEqual([
    "there is no road from point 0 to point 2",
    "there is no road from point 1 to point 0",
  ]);
});
