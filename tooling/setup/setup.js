// Installs and builds the workspace, unless nothing has changed since the last time. It prints to standard error only.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import os from "node:os";
import { join } from "node:path";
import { root, runNpx, runTurbo } from "./workspace.js";

const list = (folder, options) => readdirSync(join(root, folder), options).map((name) => join(folder, name));
const exists = (path) => existsSync(join(root, path));

function fingerprint(paths) {
  // Links and native tools do not survive a move of the checkout, or a change between Windows and WSL.
  const hash = createHash("sha1").update(`${root} ${process.platform} ${process.arch}\n`);
  for (const path of paths) {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    hash.update(`${path} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest("hex");
}

function whenChanged(step, paths, action) {
  const stamp = join(root, "node_modules", `.opt-${step}`);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths())) return;
  action();
  writeFileSync(stamp, fingerprint(paths()));
}

const { engines, packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const wrongNode = `opt: this is Node ${process.versions.node}, and opt needs ${engines.node}`;
if (Number.parseInt(process.versions.node, 10) < 20) {
  console.error(wrongNode);
  process.exit(2);
}

// A file manager leaves files of its own among the folders, such as .DS_Store.
const projects = ["apps", "packages", "tooling"]
  .flatMap((folder) => list(folder))
  .filter((project) => exists(join(project, "package.json")));
const manifests = () => ["pnpm-lock.yaml", "package.json", ...projects.map((project) => join(project, "package.json"))];
const sourcesAndOutputs = () =>
  projects
    .flatMap((project) => ["src", "wasm", "dist"].map((folder) => join(project, folder)))
    .concat("tooling/presets")
    .filter(exists)
    .flatMap((folder) => list(folder, { recursive: true }))
    .concat(manifests());

whenChanged("installed", manifests, () => {
  if (!process.features.require_module) console.error(`${wrongNode} to draw`);
  runNpx(`-y ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`);
});
whenChanged("built", sourcesAndOutputs, () => {
  runTurbo(["build", "--output-logs=errors-only", `--concurrency=${os.availableParallelism()}`], 2);
});
