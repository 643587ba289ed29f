import { expect, onTestFinished, test } from "vitest";
import { LONGEST_RUN_MS } from "../src/exact/protocol.js";
import { replaceDate, setStopped } from "../src/platform/back-end-clock.js";
import { range } from "../src/structures/arrays.js";

test("a stopped clock is past every limit, and CP-SAT can still add its longest leap to it in 64 bits", () => {
  const realNow = Date.now;
  onTestFinished(() => {
    Date.now = realNow;
  });
  replaceDate();
  const before = Date.now();
  setStopped(true);
  const readings = range(10_000).map(() => Date.now());
  setStopped(false);
  expect(readings[0] - before).toBeGreaterThanOrEqual(LONGEST_RUN_MS);
  const last = readings.at(-1);
  expect((last + (last - before)) * 1e6).toBeLessThan(2 ** 63);
});
