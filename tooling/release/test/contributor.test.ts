import { beforeAll, expect, test } from "vitest";
import { codeBlocks, copyCheckout, outside } from "./outside.js";

const clone = outside();
const { sh, write, read } = clone;
const methodsOf = async (problem) =>
  JSON.parse(await sh("npm start -- list --json")).find(({ name }) => name === problem).methods;

beforeAll(() => copyCheckout(clone));

test("the first `npm start` sets everything up, and prints only the solution", async () => {
  expect(await sh("npm start -- solve 15 packages/bounded-bin-packing/examples/example.txt")).toMatch(
    /^5\n(\d \d\n){5}$/,
  );
  expect(await sh("npm start -- --version 2>&1")).toMatch(/^[\d.]+\n$/);
});

test("the solver of CONTRIBUTING.md stays in its package, conforms, and is listed and compared", async () => {
  await sh("npm run new:solver -- minmax-vrp late-acceptance");
  expect(await sh("git status --porcelain")).toBe(
    " M packages/minmax-vrp/src/solvers/index.ts\n?? packages/minmax-vrp/src/solvers/late-acceptance.ts\n",
  );
  write("packages/minmax-vrp/src/solvers/late-acceptance.ts", codeBlocks("CONTRIBUTING.md", "ts")[0]);
  expect(await sh("npm run setup && pnpm --filter=@opt/minmax-vrp test -t 'late-acceptance|no search claims'")).toMatch(
    /\b5 passed/,
  );
  expect(await methodsOf("minmax-vrp")).toContain("late-acceptance");
  await sh("npm start -- experiment minmax-vrp packages/minmax-vrp/examples --out dist/trial --runs 1 --time 0.1");
  expect(read("dist/trial/table.csv")).toContain("late-acceptance avg");
});

test("a scaffolded problem, with a scaffolded solver, conforms and is listed and compared", async () => {
  await sh("npm run new:problem -- job-shop && npm run new:solver -- job-shop my-walk");
  expect(await sh("npm test -- --filter=@opt/job-shop")).toMatch(/passed/);
  expect(await methodsOf("job-shop")).toContain("my-walk");
  await sh(
    "npm start -- experiment job-shop packages/job-shop/examples --out dist/shop --methods auto,my-walk --iterations 200",
  );
  expect(read("dist/shop/table.csv")).toMatch(/my-walk avg.*\nexample,/);
  await sh("biome check .");
});

test("a solver cannot take the name of a method that exists", async () => {
  await expect(sh("npm run new:solver -- cbus sa")).rejects.toThrow("the name sa is taken");
});

test("a changeset moves the version of its package and of the CLI at most", async () => {
  await sh("rm -f .changeset/*.md");
  write(".changeset/trial.md", '---\n"@opt/minmax-vrp": minor\n---\n\nAdd late acceptance.\n');
  await sh("changeset status --output status.json");
  const moved = JSON.parse(read("status.json")).releases.filter(({ type }) => type !== "none");
  expect(moved.map(({ name }) => name).filter((name) => name !== "@opt/cli")).toEqual(["@opt/minmax-vrp"]);
});
