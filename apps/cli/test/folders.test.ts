import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { example, workspace } from "./opt.js";

const orders = (value) => `1 1\n5 ${value}\n0 9\n`;
const QUICK = "--methods greedy --runs 1 --iterations 10 --jobs 1";

function folders(files) {
  const space = workspace();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(space.path(name)), { recursive: true });
    space.write(name, text);
  }
  const rows = () =>
    space
      .read("out/table.csv")
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split(",").slice(0, 2).join(" "));
  return { ...space, rows };
}

test("an experiment walks subfolders in natural order, and names a row by as much of its path as tells it apart", async () => {
  const { opt, rows, path, read } = folders({
    "in/test10/input.txt": orders(10),
    "in/test2/input.txt": orders(2),
    "in/x/deep/a.txt": orders(3),
    "in/y/deep/a.txt": orders(4),
    "in/z/b.in": orders(5),
    "in/z/b.txt": orders(6),
    "in/z/c.json": JSON.stringify({ orders: [{ quantity: 1, value: 7 }], vehicles: [{ minLoad: 0, maxLoad: 9 }] }),
  });
  symlinkSync(path("in"), path("in/z/up"), "junction");
  expect((await opt(`experiment 15 in --out out ${QUICK}`)).code).toBe(0);
  expect(rows()).toEqual(["test2/input 2", "test10/input 10", "x/deep/a 3", "y/deep/a 4", "b.in 5", "b.txt 6", "c 7"]);
  expect(read("out/solutions/x/deep/a.solution.txt")).toBe("1\n1 1\n");
});

test("it lists what it passes over and why, and a second run does not read the first one's output", async () => {
  const { opt, rows, read } = folders({
    "a.txt": orders(1),
    "copy/a.txt": orders(1),
    "requirements.txt": "numpy\n",
    "package.json": "{}",
    ".git/b.txt": orders(2),
    "node_modules/c.txt": orders(3),
    "env/pyvenv.cfg": "",
    "env/d.txt": orders(4),
  });
  await opt(`experiment 15 . --out out ${QUICK}`);
  const { stderr } = await opt(`experiment 15 . --out out ${QUICK}`);
  expect(rows()).toEqual(["a 1"]);
  expect(read("out/passed-over.txt").trim().split("\n").sort()).toEqual([
    ".git is left out: it is hidden",
    expect.stringMatching(/^copy.a\.txt is left out: it is a copy of a\.txt$/),
    "env is left out: it is a virtual environment",
    "node_modules is left out: it holds packages",
    expect.stringMatching(/^package\.json is left out: .*instance\.orders/),
    expect.stringMatching(/^requirements\.txt is left out: .*line 1: expected/),
  ]);
  expect(stderr).toMatch(/requirements\.txt is left out[\s\S]*0 of them new/);
  expect((await opt(`experiment 15 a.txt requirements.txt --out out ${QUICK}`)).code).toBe(2);
});

test("a pattern is expanded where the shell leaves it", async () => {
  const { opt, rows } = folders({ "in/a/1.txt": orders(1), "in/b/2.txt": orders(2), "in/b/3.dat": orders(3) });
  await opt(`experiment 15 in/?/*.txt --out out ${QUICK}`);
  expect(rows()).toEqual(["1 1", "2 2"]);
  expect((await opt(`experiment 15 *.none --out out ${QUICK}`)).stderr).toContain("no file matches *.none");
});

test("each JSON instance keeps its own rules, unless a flag overrules them", async () => {
  const round = {
    postmanCount: 1,
    distances: [
      [0, 1],
      [10, 0],
    ],
  };
  const { opt, rows } = folders({
    "in/a.json": JSON.stringify({ ...round, return: "yes" }),
    "in/b.json": JSON.stringify(round),
  });
  await opt(`experiment minmax-vrp in --out out ${QUICK}`);
  expect(rows()).toEqual(["a 11", "b 1"]);
  await opt(`experiment minmax-vrp in --out out --rule return=no ${QUICK}`);
  expect(rows()).toEqual(["a 1", "b 1"]);
});

test("an external solver's output is read as any answer is, with its remarks once", async () => {
  const answer = `starting\n${readFileSync(example("bounded-bin-packing", "example.solution.txt"), "utf8")}Total value: 26`;
  const { opt, rows } = folders({
    "a.txt": readFileSync(example("bounded-bin-packing")),
    "mine.js": `console.log(${JSON.stringify(answer)})`,
  });
  const { stderr } = await opt([
    "experiment",
    "15",
    "a.txt",
    "--out",
    "out",
    "--methods",
    "mine",
    "--runs",
    "2",
    "--external",
    "mine=node mine.js",
  ]);
  expect(rows()).toEqual(["a 27"]);
  expect(stderr.match(/mine on a: its output:8: the file states a total of 26/g)).toHaveLength(1);
});
