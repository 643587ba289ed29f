import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenValue } from "../src/input/number-token.js";
import { Reader, readWithFlatTables } from "../src/input/reader.js";
import { flatTableOf, withPlainRows } from "../src/numbers/flat-table.js";
import { surveyAll } from "../src/numbers/survey.js";
import { WholeUnits } from "../src/numbers/whole-units.js";
import { Random } from "../src/random.js";
import { damage } from "../src/testing/saved-forms.js";

const MEASURES = { distance: { fields: { roads: "road", toll: "amount" } } };

/** All that reading a text tells, or nothing if it is refused. */
function outcome(readText, text) {
  const remarks = [];
  const read = (reader) => {
    const size = reader.number("the size", { integer: true, min: 2, max: 9 });
    const roads = reader.table(size, size, "the roads", { mayBeMissing: true });
    reader.remark("after the roads");
    return { roads, toll: reader.number("the toll") };
  };
  try {
    const describeTail = (_, tail) => JSON.stringify(tail);
    const instance = readText(text, "in.txt", read, undefined, (remark) => remarks.push(remark), describeTail);
    const surveys = surveyAll(MEASURES, instance);
    const whole = new WholeUnits(MEASURES, surveys, instance).instanceIn(instance);
    return { instance: withPlainRows(instance, false), whole: withPlainRows(whole, false), surveys, remarks };
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    return undefined;
  }
}

const ENTRIES = [
  ["0", "20", "350", "00040"],
  ["7", "65535", "65536", "4294967297", "1000000000000"],
  ["1.50", "2.", "3.000", "0.25", "inf"],
  ["0.1", "78.006410", "0.30000000000000004", "1.5e+02", "+4", ".5", "Infinity"],
];
const texts = fc
  .constantFrom(...ENTRIES)
  .chain((entries) =>
    fc.record({
      cells: fc.array(fc.constantFrom(...entries, "10"), { minLength: 9, maxLength: 9 }),
      blank: fc.constantFrom(" ", "\t", "  "),
      lineEnd: fc.constantFrom("\n", "\r\n", "\r", " \n\n ", "\t\r\n"),
      ending: fc.constantFrom("10", "0.5\n", "10\nanswer 4\n"),
    }),
  )
  .map(({ cells, blank, lineEnd, ending }) =>
    ["3", ...[0, 3, 6].map((start) => cells.slice(start, start + 3).join(blank)), ending].join(lineEnd),
  );

test("a plain table is read flat, with the same numbers, units and remarks as number by number", () => {
  fc.assert(
    fc.property(texts, (text) => {
      const expected = outcome(Reader.read, text);
      expect(expected).toBeDefined();
      expect(outcome(readWithFlatTables, text)).toEqual(expected);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a damaged text is only read flat if it reads the same number by number", () => {
  const random = new Random(1);
  const damaged = fc.sample(texts, { seed: 2, numRuns: 3000 }).map((text) => damage(text, random));
  const read = damaged.filter((text) => outcome(readWithFlatTables, text));
  expect(read.length).toBeGreaterThan(100);
  for (const text of read) expect(outcome(readWithFlatTables, text), text).toEqual(outcome(Reader.read, text));
});

test.each([
  ["1 2\n3 65535", Uint16Array],
  ["1 2\n3.0 4.00", Uint16Array],
  ["1 2\n3e0 4", Uint16Array],
  ["1 2\n3 65536", Float64Array],
  ["1 2\n3 0.5", Float64Array],
])("the cells of %j are no wider than they need be", (text, kind) => {
  const rows = readWithFlatTables(text, "in.txt", (reader) => reader.table(2, 2, "the table"));
  expect(flatTableOf(rows).cells).toBeInstanceOf(kind);
});

test.each([
  ["2 2 0\n1 2 7.5\n2 1 inf\n1 1 3", "[[3,7.5],[null,0]]"],
  ["1 1 0\n1 2 7\n1 2 7\n2 2 0", undefined],
  ["1 1 0\n1 2 7\n1 3 7\n2 2 0", undefined],
  ["1 1 0\n2 0 7\n2 1 7\n2 2 0", undefined],
  ["1 1 0\n1.5 1 7\n2 1 7\n2 2 0", undefined],
  ["1 1 0\n1 2 7\n2 1 7\n3 1 0", undefined],
])("the list %j is a table only if it names each cell once", (text, expected) => {
  const read = () => readWithFlatTables(text, "in.txt", (reader) => reader.listedTable(2, { mayBeMissing: true }));
  if (expected) expect(JSON.stringify(read().map((row) => [...row]))).toBe(expected);
  else expect(read).toThrow("expected each cell once");
});

test("a long decimal is rounded as the language rounds it", () => {
  const random = new Random(1);
  const doubles = Array.from({ length: 20_000 }, () => random.fraction() * 10 ** (random.below(18) - 6) * Math.PI);
  // Halfway between two doubles, and just beside that.
  const ties = ["9007199254740993", "9007199254740993.00001", "4503599627370497.5", "4503599627370498.499999"];
  const tokens = [...ties, ...doubles.flatMap((value) => [`${value}`, value.toExponential(18), value.toFixed(16)])];
  const wrong = tokens.filter((token) => tokenValue(Buffer.from(token), 0, token.length) !== Number(token));
  expect(wrong).toEqual([]);
});
