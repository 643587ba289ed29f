import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROBLEM_NAMES } from "../src/catalogue.js";

const root = new URL("../../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const list = (path) => readdirSync(new URL(path, root)).filter((name) => name !== ".DS_Store");
const manifest = (folder) => JSON.parse(read(`${folder}/package.json`));

test("the CLI has every problem of packages/", () => {
  expect(["core", "pictures", ...PROBLEM_NAMES].sort()).toEqual(list("packages").sort());
});

test.each(PROBLEM_NAMES)("%s has the template's manifest and rooms, and imports no other problem", (name) => {
  const shared = ({ name: _, version, description, private: hidden, ...rest }) => rest;
  const bundle = read(`packages/${name}/dist/index.js`);
  // No range of versions promises core's internals.
  const dependencies = { "@opt/core": bundle.includes("@opt/core/internal") ? "workspace:*" : "workspace:^" };
  expect(shared(manifest(`packages/${name}`))).toEqual({ ...shared(manifest("tooling/template")), dependencies });
  expect(list(`packages/${name}/src`)).toEqual(expect.arrayContaining(list("tooling/template/src")));
  expect(read(`packages/${name}/src/solvers/index.ts`)).toMatch(/\bparts\b[\s\S]*solvers: \{\s*auto\b/);
  expect(bundle).not.toMatch(/from "(?!@opt\/core)/);
});

test("the root, which a git install takes alone, depends on all that the CLI, core and the pictures need", () => {
  const needed = ["apps/cli", "packages/core", "packages/pictures"].flatMap((folder) =>
    Object.entries(manifest(folder).dependencies),
  );
  expect(manifest(".").dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith("@opt/"))));
});
