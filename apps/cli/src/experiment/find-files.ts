import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@opt/core";
import { fileError } from "../files/system-error.js";

export interface FoundFile {
  readonly path: string;
  /** Whether the command line names it, and not only its folder. */
  readonly isNamed: boolean;
}

export type PassOver = (path: string, why: string) => void;

const PACKAGE_FOLDERS = ["node_modules", "__pycache__", "site-packages"];
const ENVIRONMENT_MARKS = ["pyvenv.cfg", "conda-meta"];
const JOURNAL = "runs.jsonl";
const REPORT_FILE = /^(runs\.jsonl|report\.html|passed-over\.txt|(table|details)\.\w+|solutions|charts)$/;

export const naturally: (first: string, second: string) => number = new Intl.Collator("en", { numeric: true }).compare;

/** The named files, and those in the named folders and below. `out` is the experiment's own folder. */
export function findFiles(paths: readonly string[], out: string, passOver: PassOver): FoundFile[] {
  const found: FoundFile[] = [];
  const visited = new Set<string>();
  const ownFolder = existsSync(out) ? realpathSync(out) : undefined;

  function whyNotEnter(folder: string): string | undefined {
    if (PACKAGE_FOLDERS.includes(basename(folder))) return "it holds packages";
    if (ENVIRONMENT_MARKS.some((mark) => existsSync(join(folder, mark)))) return "it is a virtual environment";
    return existsSync(join(folder, JOURNAL)) && existsSync(join(folder, "report.html"))
      ? "it is an experiment's output"
      : undefined;
  }

  function walk(folder: string): void {
    // A link may lead back up.
    const real = realpathSync(folder);
    if (visited.has(real)) return;
    visited.add(real);
    for (const name of readdirSync(folder).sort(naturally)) {
      const path = join(folder, name);
      if (real === ownFolder && REPORT_FILE.test(name)) continue;
      try {
        const why = name.startsWith(".") ? "it is hidden" : visit(path);
        if (why) passOver(path, why);
      } catch (error) {
        passOver(path, (fileError("read", path, error) as Error).message);
      }
    }
  }

  /** Says why not, if it takes nothing from there. */
  function visit(path: string): string | undefined {
    const stats = statSync(path);
    if (stats.isFile()) {
      found.push({ path, isNamed: false });
      return undefined;
    }
    if (!stats.isDirectory()) return "it is no ordinary file";
    const why = realpathSync(path) === ownFolder ? undefined : whyNotEnter(path);
    if (!why) walk(path);
    return why;
  }

  for (const path of paths.flatMap(expandPattern)) {
    try {
      if (statSync(path).isDirectory()) walk(path);
      else found.push({ path, isNamed: true });
    } catch (error) {
      throw fileError("read", path, error);
    }
  }
  return found;
}

/** cmd and PowerShell hand `*.txt` over as it is typed. */
function expandPattern(path: string): string[] {
  const matches = matchesOf(path);
  if (matches.length === 0 && /[*?]/.test(path)) throw new InputError(`no file matches ${path}`);
  return matches.length > 0 ? matches : [path];
}

function matchesOf(path: string): string[] {
  if (existsSync(path)) return [path];
  if (!/[*?]/.test(path) || dirname(path) === path) return [];
  const source = basename(path)
    .replace(/[^\w*?]/g, "\\$&")
    .replace(/\*+/g, ".*")
    .replaceAll("?", ".");
  const pattern = new RegExp(`^${source}$`, process.platform === "win32" ? "i" : "");
  return matchesOf(dirname(path))
    .filter((folder) => statSync(folder).isDirectory())
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => !name.startsWith(".") && pattern.test(name))
        .map((name) => join(folder, name)),
    );
}
