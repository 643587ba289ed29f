import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { PROBLEM_NAMES } from "../src/catalogue.js";

// In each list a room, which is a folder or a file, imports only from the lines above it. "*" is any other room.

const CORE = [
  "errors random",
  "structures",
  "numbers",
  "input solution",
  "search",
  "components model lp",
  "frameworks exact",
  "ilp cp problem",
  "solve graph knapsack",
  "routing timetabling",
  "experiment testing internal platform deprecated",
  "index",
];
const SOLVER_ROOMS = ["state", "textbook bounds", "models auto"];
/** A contributed solver is a file of its own beside the folders. */
const SOLVERS = ["prepare", ...SOLVER_ROOMS, "*", "index"];
const ENGINE = ["*", "text state kernel", "textbook bounds", "proofs", "models auto", "solving deprecated", "index"];
const PROBLEM = ["types", "*", "solvers", "bound", "index"];
const PICTURES = ["text palette document", "figure", "kinds", "svg", "index charts"];
const CLI = [
  "escape flags catalogue",
  "terminal",
  "files convert",
  "exit experiment",
  "interrupt queue report",
  "commands",
  "program",
  "main",
];
const MOST_FILES = 9;

const root = new URL("../../../", import.meta.url);
const problems = [...PROBLEM_NAMES.map((name) => `packages/${name}/src`), "tooling/template/src"];
const engines = ["routing", "timetabling"].map((name) => `packages/core/src/${name}`);

/** Each file of a tree, with the files of that tree that it imports, types included. */
function importsIn(tree) {
  const names = readdirSync(new URL(tree, root), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  const files = names.filter((name) => name.endsWith(".ts"));
  const importsOf = (file) =>
    ts
      .preProcessFile(readFileSync(new URL(`${tree}/${file}`, root), "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName).replace(/\.js$/, ".ts"))
      .filter((target) => files.includes(target));
  return new Map(files.map((file) => [file, importsOf(file)]));
}

function breaches(tree, layers) {
  const listed = layers.flatMap((line) => line.split(" "));
  const roomOf = (file) => listed.find((room) => room === file.split(/[/.]/)[0]) ?? "*";
  const lineOf = (file) => layers.findIndex((line) => line.split(" ").includes(roomOf(file)));
  return [...importsIn(tree)].flatMap(([file, targets]) => {
    if (lineOf(file) < 0 || (roomOf(file) === "*" && file.includes("/"))) return [`${file} is in no room`];
    const forbidden = targets.filter((target) => roomOf(target) !== roomOf(file) && lineOf(target) >= lineOf(file));
    return forbidden.map((target) => `${file} imports ${target}`);
  });
}

function circlesIn(tree) {
  const [imports, done, circles] = [importsIn(tree), new Set(), []];
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" → "));
    else if (!done.has(file)) {
      for (const target of imports.get(file)) visit(target, [...path, file]);
      done.add(file);
    }
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

describe.each([
  ["packages/core/src", CORE],
  ["packages/pictures/src", PICTURES],
  ["apps/cli/src", CLI],
  ...engines.map((tree) => [tree, ENGINE]),
  ...problems.flatMap((tree) => [
    [tree, PROBLEM],
    [`${tree}/solvers`, SOLVERS],
  ]),
])("%s", (tree, layers) => {
  test("each room imports only from those above it", () => expect(breaches(tree, layers)).toEqual([]));
  test("has no circle of imports", () => expect(circlesIn(tree)).toEqual([]));
});

test.each([...problems.map((tree) => `${tree}/solvers`), ...engines])("no folder of %s is a long flat list", (tree) => {
  const folders = Object.entries(
    [...importsIn(tree).keys()].reduce((counts, file) => {
      counts[posix.dirname(file)] = (counts[posix.dirname(file)] ?? 0) + 1;
      return counts;
    }, {}),
  );
  expect(folders.filter(([, count]) => count > MOST_FILES)).toEqual([]);
});

test.each(problems)("the validator of %s imports nothing of its solvers, nor they of it", (tree) => {
  expect(existsSync(new URL(`${tree}/validate.ts`, root))).toBe(true);
  const importers = [...importsIn(tree)].filter(([, targets]) => targets.includes("validate.ts"));
  expect(importers.map(([file]) => file).filter((file) => /^(solvers|bound)/.test(file))).toEqual([]);
});
