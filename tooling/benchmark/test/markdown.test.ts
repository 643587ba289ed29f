import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { toMarkdown } from "../src/markdown.js";

const rowOf = (name, format = "course") => ({ problem: "maintenance-routing", name, format, best: [100] });
/** A run for each value, with the seeds 1, 2 and so on. */
const runs = (row, time, values, more = {}) =>
  values.map((value, seed) => ({ row, method: "auto", seed, time, status: "feasible", objective: [value], ...more }));

function markdownOf(...measurements) {
  const folder = mkdtempSync(join(tmpdir(), "opt-runs-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = measurements.flat().map((run) => JSON.stringify(run));
  writeFileSync(join(folder, "runs.jsonl"), lines.join("\n"));
  return toMarkdown(join(folder, "runs.jsonl"));
}

test("rows on which a peer never improved its warm start are counted apart", async () => {
  const kept = { method: "OR-Tools", note: "no better than its warm start" };
  const [first, second, third] = ["a", "b", "c"].map((name) => rowOf(name));
  const text = await markdownOf(
    ...[first, second, third].map((row) => runs(row, 1, [110])),
    runs(first, 10, [150, 150], kept),
    runs(first, 10, [140], { method: "OR-Tools" }),
    runs(second, 10, [105], kept),
  );
  expect(text).toContain("| OR-Tools, where it improved its warm start | 1 of 1 |");
  expect(text).toContain("| OR-Tools, where it never did | 0 of 1 |");
});

test("a target counts the medians of its own rows at its own limit", async () => {
  const text = await markdownOf(
    runs(rowOf("literature-a", "tsplib vehicles=1"), 10, [100, 101, 150]),
    runs(rowOf("literature-b", "tsplib vehicles=1"), 1, [100], { status: "optimal", limits: [1, 10] }),
    // Never asked for at 10 s, so its proof must not flatter the mean.
    runs(rowOf("literature-c", "tsplib vehicles=1"), 1, [100], { status: "optimal", limits: [1] }),
    runs(rowOf("literature-d", "tsplib vehicles=10 round=no"), 2, [103]),
  );
  expect(text).toContain("| TSPLIB, one vehicle | 10 s | 2 | **0.50** | **1.00** |");
  expect(text).toContain("| min-max mTSP | 2 s | 1 | **3.00** | **3.00** |");
  expect(text).toContain("| the literature's record | 2 of 2 | 0 of 1 | 1 of 2 |");
});

test("a row is clearly worse than an earlier build only when it is behind all of that build's seeds", async () => {
  const against = (name, ours, theirs) => [
    ...runs(rowOf(name), 1, ours),
    ...runs(rowOf(name), 1, theirs, { build: "old" }),
  ];
  const text = await markdownOf(
    against("ahead", [90], [100]),
    against("noisy", [102, 102, 102], [100, 100, 103]),
    against("behind", [102, 102, 102], [100, 100, 101]),
  );
  expect(text).toContain("| old, auto at 1 s | 3 | 1 | 2 | 1: maintenance-routing behind | -2.00 |");
  expect(text).toContain("| maintenance-routing, course rows | 1 s | 3 | -2.00 | **2.00** | 0.00 |");
});

test("the proofs of a problem are its rows' optima, and the mean of all its rows' proved gaps", async () => {
  const text = await markdownOf(
    runs(rowOf("a"), 1, [100], { status: "optimal", bound: 100 }),
    runs(rowOf("b"), 1, [200], { bound: 150 }),
  );
  expect(text).toContain("| maintenance-routing | 1 of 2, 12.5% |");
});
