import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));

export function checkName(name: string | undefined, kind: string, example: string): string {
  if (name && /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name)) return name;
  throw new Error(
    `expected the ${kind}'s name, in lower case with hyphens, such as ${example}; found ${name ?? "none"}`,
  );
}

export function rewrite(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

/** The scripts themselves: on Windows their commands need a shell, which would split a path at its spaces. */
const TOOLS = { biome: "@biomejs/biome/bin/biome", pnpm: "pnpm/bin/pnpm.cjs" };

export function runTool(name: keyof typeof TOOLS, words: readonly string[]): void {
  const script = join(ROOT, "node_modules", TOOLS[name]);
  execFileSync(process.execPath, [script, ...words], { cwd: ROOT, stdio: ["ignore", 2, 2] });
}
