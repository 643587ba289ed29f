import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { hardExams } from "./graphs.js";
import { canRun, example, IS_POSIX, isRunning, launch, until, workspace } from "./opt.js";

const ORDERS = readFileSync(example("bounded-bin-packing"), "utf8");
const LOADS = readFileSync(example("bounded-bin-packing", "example.solution.txt"), "utf8");
const entriesOf = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("the default experiment writes the course's table, the best solutions and a report", async () => {
  const { opt, read, path, write } = workspace();
  mkdirSync(path("in"));
  for (const [name, text] of [
    ["a.txt", ORDERS],
    ["a.solution.txt", LOADS],
    ["notes.md", "to do"],
  ])
    write(`in/${name}`, text);
  if (IS_POSIX) symlinkSync("gone", path("in/dangling"));
  const { code, stdout, stderr } = await opt("experiment 15 in --out out --iterations 100 --runs 2");
  expect(stderr).toContain("notes.md is left out");
  expect(code).toBe(0);
  expect(stdout).toMatch(/^a +\| \[27\]\* \| \[27\]\* \|/m);
  const [titles, row] = read("out/table.csv").split("\n");
  expect(titles).toMatch(
    /^instance,ilp,cp,greedy min,greedy max,greedy avg,greedy std,hill-climbing min,.*,auto std,best,proved optimal$/,
  );
  expect(row).toMatch(/^a,27,27,/);
  expect(read("out/table.md")).toContain("| a | **27**\\* | **27**\\* |");
  expect(read("out/details.md")).toContain("2 of 2");
  expect(entriesOf(read("out/runs.jsonl")).map(({ format }) => format)).toEqual(Array(2 + 6 * 2).fill(1));
  expect((await opt("validate 15 in/a.txt out/solutions/a.solution.txt")).stdout).toContain("27");
  expect(readdirSync(path("out/charts")).sort()).toEqual(["a.box.svg", "a.convergence.svg", "ranks.svg"]);
  const report = read("out/report.html");
  for (const part of ["Friedman", "Wilcoxon", "opt experiment 15 in --out out", "@opt/core"])
    expect(report).toContain(part);
  expect(report).not.toMatch(/<script|\b(src|href)=/);
});

test.runIf(IS_POSIX)(
  "an experiment that is killed halfway resumes to the same table, and lets no second process in",
  async () => {
    const { opt, start, read, path } = workspace({ "a.txt": hardExams(70), "b.txt": hardExams(80) });
    const command = (out) =>
      `experiment 13 a.txt b.txt --methods greedy,sa,ga --runs 4 --iterations 1500 --jobs 2 --out ${out}`;
    await opt(command("calm"));

    const victim = start(command("rough"));
    await until(() => entriesOf(read("rough/runs.jsonl")).length >= 6);
    victim.child.kill("SIGSTOP");
    expect(await opt(command("rough"))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("another experiment is running"),
    });
    victim.child.kill("SIGKILL");
    await victim.ended;
    const kept = read("rough/runs.jsonl");
    expect(entriesOf(kept).length).toBeLessThan(24);
    appendFileSync(path("rough/runs.jsonl"), '{"format":1,"instance":"b","prob');

    expect((await opt(command("rough"))).stderr).toContain(`24 runs, ${24 - entriesOf(kept).length} of them new`);
    expect(read("rough/runs.jsonl").startsWith(kept)).toBe(true);
    expect(entriesOf(read("rough/runs.jsonl"))).toHaveLength(24);
    expect(read("rough/table.csv")).toBe(read("calm/table.csv"));
  },
);

test.runIf(IS_POSIX)("Ctrl-C exits 130, and records none of the runs that it cut short", async () => {
  const { start, read } = workspace({ "a.txt": hardExams(100) });
  const { child, ended } = start(
    "experiment 13 a.txt --methods greedy,sa --runs 1 --iterations 1000000000 --jobs 2 --out out",
  );
  await until(() => entriesOf(read("out/runs.jsonl")).length === 1);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining("stopped after 1 of 2 runs") });
  expect(entriesOf(read("out/runs.jsonl"))).toMatchObject([{ method: "greedy" }]);
});

test("more methods, seeds and instances add runs; another instance, rule or budget shares none", async () => {
  const { opt, write, read } = workspace({ "a.txt": ORDERS, "b.txt": ORDERS });
  const newRuns = async (words) =>
    Number(/(\d+) of them new/.exec((await opt(`experiment 15 --out out ${words}`)).stderr)[1]);
  expect(await newRuns("a.txt --methods sa --runs 2 --iterations 5")).toBe(2);
  expect(await newRuns("a.txt b.txt --methods sa,ga --runs 3 --iterations 5 --rule idle=allowed")).toBe(10);
  expect(await newRuns("a.txt --methods sa --runs 2 --iterations 6")).toBe(2);
  expect(await newRuns("a.txt --methods sa --runs 2 --iterations 5 --rule idle=forbidden")).toBe(2);
  write("a.txt", "1 1\n5 8\n1 9\n");
  expect(await newRuns("a.txt --methods sa --runs 2 --iterations 5")).toBe(2);
  expect(read("out/table.csv").split("\n").slice(1)).toEqual(["a,8,8,8,0,sa,sa", ""]);
});

test("a journal of format 1 opens whole; one of a later format, or of another problem, is refused and left alone", async () => {
  const { opt, read, write, path } = workspace({ "a.txt": "1 1\n5 8\n1 9\n", "exams.txt": hardExams(4) });
  const stored = readFileSync(new URL("journal-format-1.jsonl", import.meta.url), "utf8");
  mkdirSync(path("out"));
  write("out/runs.jsonl", stored);
  const command = "experiment 15 a.txt --out out --methods sa --runs 2 --iterations 5";
  expect((await opt(command)).stderr).toContain("2 runs, 0 of them new");
  expect(read("out/solutions/a.solution.txt")).toBe("1\n1 1\n");
  expect(await opt("experiment 13 exams.txt --out out")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("on bounded-bin-packing"),
  });
  write("out/runs.jsonl", `${stored}{"format":2}\n`);
  expect(await opt(command)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("runs.jsonl:3: this run has format 2"),
  });
  expect(read("out/runs.jsonl")).toBe(`${stored}{"format":2}\n`);
});

test.runIf(IS_POSIX)(
  "external solvers get the instance, seed and limit, and each kind of failure is recorded as such",
  async () => {
    const { opt, read } = workspace({ "a.txt": ORDERS, "loads.txt": LOADS });
    const externals = {
      good: 'cat > got.txt; echo "$OPT_SEED $OPT_TIME" >> got.txt; cat loads.txt',
      wrong: "echo 1 9 1",
      garbled: "echo 1 x",
      broken: "echo boom >&2; exit 3",
      slow: "sleep 600 & echo $! > pid.txt; wait",
      fatal: "kill -9 $PPID",
    };
    const flags = Object.entries(externals).flatMap(([name, command]) => ["--external", `${name}=${command}`]);
    const { code } = await opt([
      ..."experiment 15 a.txt --out out --methods greedy --runs 1 -t 1".split(" "),
      ...flags,
    ]);
    expect(code).toBe(0);
    expect(Object.fromEntries(entriesOf(read("out/runs.jsonl")).map((entry) => [entry.method, entry]))).toMatchObject({
      good: { status: "feasible", objective: [27] },
      wrong: { status: "invalid", reason: expect.stringContaining("there is no order 9") },
      garbled: { status: "invalid", reason: expect.stringContaining("its output:1:") },
      broken: { status: "crashed", reason: "it ended with exit code 3: boom" },
      slow: { status: "overran" },
      fatal: { status: "crashed" },
    });
    expect(read("got.txt")).toBe(`${ORDERS}1 1\n`);
    await until(() => !isRunning(Number(read("pid.txt"))));
  },
);

test("an external solver runs, fails and is stopped in any system's shell", async () => {
  const { opt, read } = workspace({
    "a.txt": ORDERS,
    "good one.cjs": `process.stdout.write(${JSON.stringify(LOADS.replaceAll("\n", "\r\n"))});`,
    "broken.cjs": "process.exit(3);",
    "slow.cjs": 'require("fs").writeFileSync("pid.txt", String(process.pid)); setInterval(() => {}, 1000);',
  });
  const flags = ['good=node "good one.cjs"', "broken=node broken.cjs", "slow=node slow.cjs"].flatMap((one) => [
    "--external",
    one,
  ]);
  await opt([..."experiment 15 a.txt --out out --methods good --runs 1 -t 2".split(" "), ...flags]);
  const statuses = entriesOf(read("out/runs.jsonl")).map(({ method, status }) => [method, status]);
  expect(Object.fromEntries(statuses)).toEqual({ good: "feasible", broken: "crashed", slow: "overran" });
  await until(() => !isRunning(Number(read("pid.txt"))));
});

const FILE = "=1+1 <i>&_%$#{Đề}|\\x.txt";
const METHOD = '@a,"<b>[*]';
async function experimentWithOddNames() {
  const space = workspace({ [FILE]: ORDERS, "loads.txt": LOADS });
  const flags = [..."--out out --methods greedy --runs 2 --external".split(" "), `${METHOD}=cat loads.txt`];
  expect((await space.opt(["experiment", "15", FILE, ...flags])).code).toBe(0);
  return space;
}

test.runIf(IS_POSIX)("file and method names stay text in every format", async () => {
  const { read } = await experimentWithOddNames();
  expect(read("out/table.csv")).toContain("\n'=1+1 <i>&_%$#{Đề}|\\x,");
  expect(read("out/table.csv")).toContain(`,"'@a,""<b>[*] min",`);
  expect(read("out/table.md")).toContain("| =1+1 &lt;i&gt;&amp;\\_%\\$\\#{Đề}\\|\\\\x |");
  for (const name of ["report.html", "charts/ranks.svg", `charts/${FILE.slice(0, -4)}.box.svg`]) {
    expect(read(`out/${name}`)).not.toMatch(/<[ib]>/);
  }
});

test.runIf(IS_POSIX && canRun("pdflatex"))("the LaTeX tables compile, whatever the names", async () => {
  const { path } = await experimentWithOddNames();
  for (const name of ["table", "details"]) {
    const { code, stdout } = await launch("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", `${name}.tex`], {
      cwd: path("out"),
    }).ended;
    expect(code, stdout).toBe(0);
    expect(existsSync(path(`out/${name}.pdf`))).toBe(true);
  }
});
