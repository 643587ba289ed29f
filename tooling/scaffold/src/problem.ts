import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkName, ROOT, rewrite, runTool } from "./workspace.js";

const TEMPLATE_PARTS = ["README.md", "package.json", "tsconfig.json", "examples", "src", "test"];
/** The workspace's own packages. */
const RESERVED = ["benchmark", "cli", "release", "released-template", "scaffold", "template"];

/** Copies the template, a whole working problem, and makes the CLI depend on the copy. */
export function scaffoldProblem(given?: string): string {
  const name = checkName(given, "problem", "job-shop");
  const folder = join(ROOT, "packages", name);
  if (existsSync(folder) || RESERVED.includes(name)) throw new Error(`there is a package named ${name} already`);
  for (const part of TEMPLATE_PARTS)
    cpSync(join(ROOT, "tooling/template", part), join(folder, part), { recursive: true });
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, file);
    if (statSync(path).isFile())
      rewrite(path, (text) => text.replace(/\btemplate\b/g, name).replace('  "private": true,\n', ""));
  }
  rewrite(join(ROOT, "apps/cli/package.json"), (text) => {
    const manifest = JSON.parse(text);
    const dependencies = Object.entries({ ...manifest.dependencies, [`@opt/${name}`]: "workspace:^" }).sort();
    return `${JSON.stringify({ ...manifest, dependencies: Object.fromEntries(dependencies) }, null, 2)}\n`;
  });
  runTool("pnpm", ["install", "--no-frozen-lockfile", "--ignore-scripts", "--prefer-offline"]);
  runTool("biome", ["check", "--write", folder, "apps/cli/package.json"]);
  return `packages/${name} solves a knapsack for now. Start at src/types.ts, and test with: npm test -- --filter=@opt/${name}`;
}
