import { range } from "@opt/core";
import { expect, test } from "vitest";
import { solve, validate } from "../src/index.js";
import { defence } from "./defences.js";
import { plantedDefence } from "./planted.js";

/** One jury for all, so every pair counts. */
const oneJury = (count, value) =>
  defence({
    juryCount: 1,
    thesesPerJury: { min: 0, max: count },
    similarity: range(count).map(() => range(count).fill(value)),
    suitability: range(count).map(() => [1, 1]),
    supervisors: range(count).fill(0),
  });

test("similarities that could add up past 2^53 are refused, with their field", async () => {
  await expect(solve(oneJury(140, 999_999_999_999))).rejects.toThrow(/instance\.similarity: .*2\^53/);
});

test("large similarities are solved when the juries are too small for such a sum", async () => {
  const sizes = { juryCount: 70, thesesPerJury: { min: 2, max: 2 }, teachersPerJury: { min: 0, max: 1 } };
  const { objective } = await solve(
    { ...oneJury(140, 999_999_999_999), ...sizes, supervisors: range(140).map((thesis) => thesis % 2) },
    { iterations: 100 },
  );
  expect(objective).toEqual([70 * 999_999_999_999 + 4]);
});

test("decimals add up as written, and a threshold's last bits do not count", () => {
  const instance = defence({
    minSimilarity: 0.1 * 3,
    minSuitability: 0,
    similarity: range(3).map(() => [0.3, 0.3, 0.3]),
    suitability: range(3).map(() => [0.1, 0.1, 0.1]),
  });
  const verdict = validate(instance, { juryOfThesis: [0, 0, 1], juryOfTeacher: [1, 0, 0] });
  expect(verdict).toMatchObject({ feasible: true, objective: [0.8] });
});

test.each([
  { juryCount: 10, theses: 5, teachers: 2, allowed: 0.55 },
  { juryCount: 10, theses: 8, teachers: 3, allowed: 0.7 },
])("auto meets tight thresholds on the least budget on which greedy does: %j", async (shape) => {
  const instance = plantedDefence(shape);
  const greedy = await solve(instance, { method: "greedy", iterations: 2000 });
  expect(greedy.status).toBe("feasible");
  const auto = await solve(instance, { iterations: greedy.iterations });
  expect(auto.objective?.[0]).toBeGreaterThanOrEqual(greedy.objective[0]);
});
