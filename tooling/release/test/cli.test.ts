import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { ROOT } from "../src/published.js";
import { codeBlocks, compile, outside, tarballs } from "./outside.js";
import { expectAWorkingCli } from "./working-cli.js";

describe("installed from the tarballs", () => {
  const project = outside();
  const { sh, write, folder } = project;
  beforeAll(() => sh(`npm init -y && npm install ${tarballs().join(" ")}`));

  test("the CLI solves, draws and experiments", () => expectAWorkingCli(project));

  // The commands on installing, contributing and benchmarks need a clone, and are fenced as text.
  const pages = [
    ...["README.md", "README.vi.md"],
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
    ...readdirSync(join(ROOT, "packages"))
      .filter((name) => !name.startsWith("."))
      .map((name) => `packages/${name}/README.md`),
  ];

  test("the manual's programs pass the type checker, run, and print something", async () => {
    const programs = pages.flatMap((page) =>
      codeBlocks(page, "ts").map((code, index) => ({ name: `${page.replace(/\W/g, "-")}-${index}`, code })),
    );
    expect(programs.length).toBeGreaterThan(17);
    for (const { name, code } of programs) write(`${name}.mts`, code);
    await sh(compile("./*.mts"));
    for (const { name } of programs) expect(await sh(`node ${name}.mjs`), name).toMatch(/\w/);
  });

  test("the manual's commands succeed", async () => {
    symlinkSync(join(ROOT, "packages"), join(folder, "packages"));
    const scripts = pages.flatMap((page) => codeBlocks(page, "sh"));
    expect(scripts.length).toBeGreaterThan(4);
    for (const script of scripts) {
      await expect(
        sh(script.replace(/npm start --|node opt/g, "opt").replace(/^npm test.*$/m, "")),
      ).resolves.toBeDefined();
    }
  });
});
