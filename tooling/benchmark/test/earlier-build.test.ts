import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findBuild } from "../src/earlier-build.js";

test("a commit is built as it was, and a built checkout is taken as it is", () => {
  const scratch = mkdtempSync(join(tmpdir(), "opt-builds-"));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const [repository, cache] = [join(scratch, "repository"), join(scratch, "cache")];
  const git = (...words) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...words], {
      cwd: repository,
      stdio: "pipe",
    });
  mkdirSync(join(repository, "tooling/setup"), { recursive: true });
  writeFileSync(join(repository, "package.json"), "{}");
  git("init");
  for (const version of ["first", "second"]) {
    const setup = `fs.mkdirSync("apps/cli/dist", { recursive: true }); fs.writeFileSync("apps/cli/dist/main.js", "${version}");`;
    writeFileSync(join(repository, "tooling/setup/setup.js"), `const fs = require("node:fs"); ${setup}`);
    git("add", ".");
    git("commit", "--no-gpg-sign", "-m", version);
  }

  const build = findBuild("HEAD~1", repository, cache);
  expect(readFileSync(build.main, "utf8")).toBe("first");
  expect(findBuild(join(cache, build.name), repository, cache)).toEqual(build);
  expect(() => findBuild("no-such", repository, cache)).toThrow("no-such is neither a commit nor a folder");
});
