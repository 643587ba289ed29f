import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { hardExams } from "./graphs.js";
import { example, launch, MAIN, workspace } from "./opt.js";

const ORDERS = readFileSync(example("bounded-bin-packing"), "utf8");
const LOADS = readFileSync(example("bounded-bin-packing", "example.solution.txt"), "utf8");

test("solve prints the solution alone on standard output, and validate accepts it", async () => {
  const { opt, write } = workspace({ "in.txt": ORDERS });
  const solved = await opt("solve 15", { input: gzipSync(ORDERS) });
  expect(solved).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^optimal: value served 27 \(auto, .* s\)\n$/),
  });
  write("out.txt", solved.stdout);
  expect(await opt("validate bounded-bin-packing in.txt out.txt")).toEqual({
    code: 0,
    stdout: "feasible: value served 27\n",
    stderr: "",
  });
});

test("--json prints one object, and -o still gets the course's format", async () => {
  const { opt, read } = workspace({ "in.txt": ORDERS, "out.txt": "old" });
  const { stdout, stderr } = await opt("solve 15 in.txt --json -q -o out.txt --seed 4 --plot out.svg");
  expect(JSON.parse(stdout)).toEqual({
    ...{ problem: "bounded-bin-packing", method: "auto", seed: 4, status: "optimal", objective: [27], bound: 27 },
    ...{ provedBy: expect.any(String), seconds: expect.any(Number), solution: { assignments: expect.any(Array) } },
  });
  expect(stderr).toBe("");
  expect(read("out.svg")).toMatch(/^<svg /);
  expect(JSON.parse((await opt("validate 15 in.txt out.txt --json")).stdout)).toEqual({
    feasible: true,
    remarks: [],
    objective: [27],
    violations: [],
  });
});

test("an infeasible instance exits 1 with its reason, and leaves the output alone", async () => {
  const { opt, read } = workspace({ "in.txt": "2 1\n50 90\n79\n0\n", "out.txt": "old" });
  const { code, stdout, stderr } = await opt("solve exam-timetabling in.txt -q -o out.txt");
  expect([code, stdout, read("out.txt")]).toEqual([1, "", "old"]);
  expect(stderr).toContain("infeasible: class 2 has 90 students; the largest room seats 79");
});

test("an invalid solution exits 1 with what it breaks, and is not drawn", async () => {
  const { opt } = workspace({ "in.txt": ORDERS, "out.txt": "1\n9 1\n" });
  expect(await opt("validate 15 in.txt out.txt")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("there is no order 9"),
  });
  expect(await opt("draw 15 in.txt out.txt")).toMatchObject({ code: 1, stdout: "" });
});

test.each([
  ["solve bounded-bin-paking in.txt", "did you mean bounded-bin-packing?"],
  ["solve in.txt 15", "the problem's name comes before any file"],
  ["solve 15 in.txt -m gready", 'has no method "gready"; it has auto, ilp, cp, greedy,'],
  ["solve 15 missing.txt", "cannot read missing.txt: there is no such file"],
  ["solve 15 folder", "cannot read folder: it is a folder"],
  ["solve 15 empty.txt -o kept.txt", "empty.txt:1: the file is empty"],
  ["solve 15 binary.txt -o kept.txt", "expected text, found binary data"],
  ["solve 15 cut.gz -o kept.txt", "cut.gz: the gzip data is damaged"],
  ["solve 15 bomb.gz", "larger than the limit of 256 MiB"],
  ["solve 13 in.txt -o kept.txt", "in.txt:"],
  ["solve 15 in.txt -o nowhere/out.txt", "cannot write nowhere/out.txt: there is no such file or folder"],
  ["solve 15 in.txt -o folder", "cannot write folder: it is a folder"],
  ["solve 15 in.txt -o ./in.txt", "it is an input of this command"],
  ["solve 15 in.txt --plot a.png", "Pictures are SVG"],
  ["solve 15 in.txt -t soon", "Expected seconds above 0"],
  ["solve 15 in.txt --threads 0", "Expected a whole number from 1 to 256"],
  ["solve 15 in.txt --rule idle=maybe", 'rule idle: expected "allowed" or "forbidden", found "maybe"'],
  ["solve 15 in.txt --rule speed=1", 'has no rule "speed"; it has idle'],
  ["solve 15 in.txt -m ga --param population=1", "parameter population: expected a whole number from 2 to 1000"],
  ["solve 15 in.txt --start wrong.txt -o kept.txt", "the starting solution is not feasible"],
  ["solve 15 in.txt --tiem 1", "unknown option '--tiem'"],
  ["validate 15 loads.txt in.txt", "in.txt is an instance, and the instance comes first"],
  ["solve 15 loads.txt --start in.txt", "in.txt is an instance, and the instance comes first"],
  ["solve 15 --start -", "only one of the instance and the solution can come from standard input"],
  ["solve 15 two\nlines.txt", "cannot read two lines.txt"],
  ["experiment 15 in.txt --out=", "cannot write a file or folder whose name is empty"],
  ["generate 15 --size huge", "tiny, small, medium, large, max"],
])("`opt %s` exits 2 with one line, and writes nothing", async (words, cause) => {
  const { opt, read, path, folder } = workspace({
    ...{ "in.txt": ORDERS, "loads.txt": LOADS, "kept.txt": "old", "empty.txt": "", "wrong.txt": "1\n9 1\n" },
    ...{ "binary.txt": Buffer.from([137, 80, 78, 71, 0, 0, 1]), "cut.gz": gzipSync(ORDERS).subarray(0, 20) },
    "bomb.gz": Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20, "1 ")))),
  });
  mkdirSync(path("folder"));
  const before = readdirSync(folder);
  const { code, stdout, stderr } = await opt(words);
  expect(stderr).toMatch(/^opt: .*\n$/);
  expect(stderr).toContain(cause);
  expect([code, stdout, read("kept.txt"), read("in.txt"), readdirSync(folder)]).toEqual([2, "", "old", ORDERS, before]);
});

test("Ctrl-C prints the best solution so far, and exits 130", async () => {
  const { opt, write } = workspace({ "in.txt": hardExams(120) });
  // The signal comes as soon as the command listens for it, so the test waits for no clock.
  write(
    "interrupt.cjs",
    `process.on("newListener", (name) => name === "SIGINT" && setTimeout(() => process.platform === "win32" ? process.emit(name) : process.kill(process.pid, name), 50));`,
  );
  const { code, stdout } = await opt("solve 13 in.txt --iterations 1000000000", {
    env: { ...process.env, NODE_OPTIONS: "-r ./interrupt.cjs" },
  });
  expect(code).toBe(130);
  expect((await opt("validate 13 in.txt -", { input: stdout })).code).toBe(0);
});

test("a reader that closes the pipe causes no error", async () => {
  const { child, ended } = workspace().start("generate 13 --size large");
  child.stdout.destroy();
  expect(await ended).toMatchObject({ code: 0, stderr: "" });
});

test.runIf(existsSync("/dev/full"))("a standard output that cannot be written exits 2 with one line", async () => {
  for (const words of ["list", `solve 15 '${example("bounded-bin-packing")}' -q`]) {
    expect(await launch("sh", ["-c", `'${process.execPath}' '${MAIN}' ${words} > /dev/full`]).ended).toMatchObject({
      code: 2,
      stderr: "opt: cannot write standard output: the disk is full\n",
    });
  }
});

test("gzip data that is measured before it is unpacked reads whole", async () => {
  const { opt } = workspace({ "in.gz": gzipSync(" ".repeat(33 * 2 ** 20) + ORDERS), "out.txt": LOADS });
  expect((await opt("validate 15 in.gz out.txt")).stdout).toBe("feasible: value served 27\n");
});

test("describe shows the rules, the methods and their parameters", async () => {
  const { stdout } = await workspace().opt("describe 15");
  for (const part of ["15. bounded-bin-packing", "idle=allowed|forbidden", "ga: ", "population="])
    expect(stdout).toContain(part);
});

test("every command's help has an example of that command", async () => {
  const { opt } = workspace();
  for (const command of [
    "list",
    "describe",
    "solve",
    "validate",
    "generate",
    "draw",
    "export",
    "convert",
    "experiment",
    "worker",
  ]) {
    expect(await opt([command, "--help"])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Example:\n  opt ${command} `),
    });
  }
});
