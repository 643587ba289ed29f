import { expect, test } from "vitest";
import { threadDelay } from "../src/solve/thread-delay.js";

test("in a short run, only the workers that would take the last core wait for the compiler", () => {
  expect([1, 2, 3, 4].map((worker) => threadDelay(worker, 4, 1000))).toEqual([25, 25, 400, 400]);
});

test("a worker waits for half of the time at most, and hardly at all in a long run", () => {
  expect([0, 300, 2000, 10_000, Infinity].map((left) => threadDelay(1, 2, left))).toEqual([25, 150, 400, 25, 25]);
});
