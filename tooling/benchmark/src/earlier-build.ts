import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));
/** Outside the checkout, whose tools would take a second workspace for their own. */
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "opt-benchmark");
const MAIN = "apps/cli/dist/main.js";

/** Another build of the CLI, to race against. */
export interface Build {
  readonly name: string;
  readonly main: string;
}

/** What git prints, or undefined if it fails. */
function git(folder: string, ...words: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", ["-C", folder, ...words], { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** The build in a checkout's folder, or that of a commit, which is checked out and built the first time. */
export function findBuild(commitOrFolder: string, repository: string = REPOSITORY, cache: string = CACHE): Build {
  const given = resolve(commitOrFolder);
  if (existsSync(join(given, MAIN))) {
    const head = existsSync(join(given, ".git")) ? git(given, "rev-parse", "--short", "HEAD") : undefined;
    return { name: head ?? basename(given), main: join(given, MAIN) };
  }
  const commit = git(repository, "rev-parse", "--short", "--verify", "--end-of-options", `${commitOrFolder}^{commit}`);
  if (!commit) throw new Error(`${commitOrFolder} is neither a commit nor a folder with ${MAIN}`);
  const folder = join(cache, commit);
  if (!existsSync(join(folder, "package.json"))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const steps = [["init"], ["fetch", "--depth=1", repository, git(repository, "rev-parse", commit) ?? commit]];
    for (const words of [...steps, ["checkout", "FETCH_HEAD"]])
      if (git(folder, ...words) === undefined) throw new Error(`cannot check ${commit} out into ${folder}`);
  }
  // The set-up does nothing when the build is there, and finishes one that was interrupted.
  const { status } = spawnSync(process.execPath, ["tooling/setup/setup.js"], { cwd: folder, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`${commit} cannot be built in ${folder}`);
  return { name: commit, main: join(folder, MAIN) };
}
