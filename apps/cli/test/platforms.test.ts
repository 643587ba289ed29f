// What Windows, macOS and other versions of Node do otherwise, simulated where the system cannot be had.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { hardExams } from "./graphs.js";
import { example, launch, MAIN, workspace } from "./opt.js";

const inRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const ORDERS = readFileSync(example("bounded-bin-packing"), "utf8");

/** The CLI in a workspace where `patch` has changed `fs`. */
function withPatchedFs(patch, files) {
  const helpers = 'const fs = require("fs"), real = { ...fs }, busy = Object.assign(new Error(), { code: "EBUSY" });';
  const space = workspace({ ...files, "patch.cjs": helpers + patch });
  return {
    ...space,
    patched: (words) => space.opt(words, { env: { ...process.env, NODE_OPTIONS: "-r ./patch.cjs" } }),
  };
}

test("threads, runs and HiGHS start from an install whose path has a space, # and %", async () => {
  const { path, folder, read } = workspace({ "a.txt": hardExams(60), "small.txt": hardExams(5) });
  const installed = (name) => path(`C# 100%25/node_modules/${name}`);
  for (const source of ["apps/cli", "packages/core", "packages/pictures", "packages/exam-timetabling"]) {
    for (const part of ["package.json", "dist"])
      cpSync(inRoot(`${source}/${part}`), installed(`@opt/${source.split("/")[1]}/${part}`), { recursive: true });
  }
  for (const name of ["commander", "fastest-levenshtein", "highs", "ml-matrix", "linkedom", "@observablehq"])
    symlinkSync(inRoot(`node_modules/${name}`), installed(name), "junction");
  const opt = (words) => {
    const count = "data:text/javascript,process.on('worker',()=>console.error('a thread'))";
    const command = ["--import", count, installed("@opt/cli/dist/main.js"), ...words.split(" ")];
    return launch(process.execPath, command, { cwd: folder }).ended;
  };
  expect(await opt("solve 13 a.txt -m sa --threads 2 --iterations 1500 -q")).toMatchObject({
    code: 0,
    stderr: "a thread\n",
  });
  expect((await opt("experiment 13 small.txt --methods ilp --iterations 1000 --out out")).code).toBe(0);
  expect(JSON.parse(read("out/runs.jsonl")).status).toBe("optimal");
});

test.each([
  ["beyond the digits of a double", "2n ** 60n + BigInt(String(path).endsWith('in.txt'))"],
  ["all 0", "0n"],
])("an output is told from an input when inode numbers are %s", async (_, inode) => {
  const { patched, read } = withPatchedFs(
    `fs.statSync = (path, options) => {
      const stats = real.statSync(path, options);
      return stats && Object.assign(stats, { ino: (options?.bigint ? BigInt : Number)(${inode}) });
    };`,
    { "in.txt": ORDERS, "out.txt": "old" },
  );
  expect((await patched("solve 15 in.txt -m greedy -o out.txt")).code).toBe(0);
  expect(read("out.txt")).not.toBe("old");
  expect((await patched("solve 15 in.txt -o ./in.txt")).stderr).toContain("it is an input of this command");
});

test("a table that is open in a spreadsheet is named, and costs no other file and no run", async () => {
  const { patched, opt, read, write, path } = withPatchedFs(
    `fs.renameSync = (from, to) => { if (to.endsWith("table.csv")) throw busy; real.renameSync(from, to); };`,
    { "a.txt": ORDERS },
  );
  mkdirSync(path("out"));
  write("out/table.csv", "old");
  const command = "experiment 15 a.txt --methods greedy --runs 1 --out out";
  const { code, stderr } = await patched(command);
  expect(stderr).toMatch(/table\.csv: another program has it open; .*the same command/);
  expect([code, read("out/table.csv"), existsSync(path("out/report.html"))]).toEqual([2, "old", true]);
  expect(readdirSync(path("out")).filter((name) => name.endsWith(".tmp"))).toEqual([]);
  expect((await opt(command)).stderr).toContain("0 of them new");
});

test("an output that is held for a moment is written; one that is locked is refused before the search", async () => {
  const { patched, read } = withPatchedFs(
    `let tries = 0;
    fs.renameSync = (...paths) => { if (++tries < 3) throw busy; real.renameSync(...paths); };
    fs.openSync = (path, ...rest) => { if (path === "locked.txt") throw busy; return real.openSync(path, ...rest); };`,
    { "in.txt": ORDERS, "locked.txt": "old" },
  );
  expect((await patched("solve 15 in.txt -m greedy -o held.txt")).code).toBe(0);
  expect(read("held.txt")).toMatch(/^\d/);
  expect((await patched("solve 15 in.txt -o locked.txt")).stderr).toBe(
    "opt: cannot write locked.txt: another program has it open\n",
  );
});

test("a Node that cannot require an ES module is named as the reason why nothing is drawn", async () => {
  const files = [example("bounded-bin-packing"), example("bounded-bin-packing", "example.solution.txt")];
  const { stderr } = await launch(process.execPath, ["--no-experimental-require-module", MAIN, "draw", "15", ...files])
    .ended;
  expect(stderr).toMatch(/^opt: this is Node [\d.]+, and opt needs \^20\.19 \|\| >=22\.12 to draw\n$/);
});

test.each([
  ["--time", "time"],
  ["--json", "json"],
  ["-o", "o"],
  ["-m", "message"],
])("`npm start` refuses to go on without a %s that npm has kept", async (flag, name) => {
  const env = { ...process.env, [`npm_config_${name}`]: "true" };
  const { code, stderr } = await launch(process.execPath, [inRoot("tooling/setup/start.js"), "list"], { env }).ended;
  expect(stderr).toContain(`npm took ${flag} for itself`);
  expect(code).toBe(2);
});

test("the command has a second name, and both exist before the build", () => {
  const binOf = (folder) => JSON.parse(readFileSync(inRoot(`${folder}/package.json`), "utf8")).bin;
  expect(binOf("apps/cli")).toEqual({ opt: "./bin/opt.js", "opt-plan": "./bin/opt.js" });
  expect(existsSync(inRoot("apps/cli/bin/opt.js"))).toBe(true);
  expect(binOf(".")["opt-plan"]).toBe(binOf(".").opt);
});

test("a list of methods is read after PowerShell's shim has turned its commas into spaces", async () => {
  const { opt } = workspace({ "a.txt": ORDERS });
  const { stderr } = await opt([
    ..."experiment 15 a.txt --out out --runs 1 --iterations 5 --methods".split(" "),
    "sa ga",
  ]);
  expect(stderr).toContain("2 runs, 2 of them new");
});
