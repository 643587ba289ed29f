import { expect } from "vitest";

export async function expectAWorkingCli({ sh, read }) {
  await sh("opt-plan generate cbus --size tiny -o bus.txt");
  for (const method of ["auto", "ilp", "cp"]) {
    expect(JSON.parse(await sh(`opt solve cbus bus.txt -m ${method} -t 100 -o tour.txt --json`)).status).toBe(
      "optimal",
    );
  }
  expect(await sh("opt draw cbus bus.txt tour.txt")).toMatch(/^<svg /);
  await sh("opt experiment cbus bus.txt --out results --methods greedy,sa --runs 2 --iterations 20");
  expect(read("results/details.md")).toContain("| 2 of 2 | 2 of 2 |");
}
