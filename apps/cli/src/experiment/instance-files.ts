import { createHash } from "node:crypto";
import { basename, resolve, sep } from "node:path";
import { InputError, ParseError, type Problem } from "@opt/core";
import { readInput } from "../files/input.js";
import type { Assignments } from "../flags.js";
import { type FoundFile, naturally, type PassOver } from "./find-files.js";

export interface InstanceFile {
  /** Its row in the table: unique, and fit to be a relative path. */
  readonly name: string;
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly hash: string;
  readonly instance: unknown;
  /** What a run must be told, to read the same instance from `bytes`. */
  readonly rules: Assignments;
}

/** A pattern such as `judge-*` catches these too. */
const SOLUTION_FILE = /\.solution\.txt(\.gz)?$/i;
const ENDING = /(?<=.)(\.(txt|inp?|dat|csv|json))?(\.gz)?$/i;

/** Reads the instances among the files, in natural order: judge-20 before judge-100. */
export async function readInstanceFiles(
  problem: Problem,
  found: readonly FoundFile[],
  rules: Assignments,
  passOver: PassOver,
  onRemark: (remark: string) => void,
): Promise<InstanceFile[]> {
  const files = new Map<string, Omit<InstanceFile, "name"> & { readonly path: string }>();
  for (const { path, isNamed } of found.toSorted((first, second) =>
    naturally(resolve(first.path), resolve(second.path)),
  )) {
    if (SOLUTION_FILE.test(path)) {
      passOver(path, "it is named as a solution");
      continue;
    }
    try {
      const options = { name: path, rules, readOnly: true };
      const bytes = await readInput(path, (head) => problem.parse(head, options));
      const [file, hash] = [basename(path), createHash("sha256").update(bytes).digest("hex")];
      // The journal tells runs apart by these two alone.
      const first = files.get(hash + file)?.path;
      if (first && resolve(first) !== resolve(path)) passOver(path, `it is a copy of ${first}`);
      if (first) continue;
      const instance = problem.parse(bytes, { ...options, onRemark });
      files.set(hash + file, { path, file, bytes, hash, instance, rules: rulesOf(problem, instance, bytes, rules) });
    } catch (error) {
      if (isNamed || !(error instanceof InputError)) throw error;
      const why =
        error instanceof ParseError ? `line ${error.line}: ${error.reason}` : error.message.replace(`${path}: `, "");
      passOver(path, `it is no instance of ${problem.name} (${why})`);
    }
  }
  const names = rowNames(Array.from(files.values(), ({ path }) => path));
  return Array.from(files.values(), (file, index) => ({ ...file, name: names[index] }));
}

/** The rules as the problem read them. One at its default is left out, as spelling it out changes no run, unless it may overrule JSON. */
function rulesOf({ rules }: Problem, instance: unknown, bytes: Uint8Array, chosen: Assignments): Assignments {
  const mayBeJson =
    bytes.subarray(0, 64).includes("{".charCodeAt(0)) && bytes.subarray(0, 256).includes('"'.charCodeAt(0));
  const changed = Object.entries(rules).flatMap(([name, rule]) => {
    const value = Reflect.get(Object(instance), name);
    const isDefault = value === ("choices" in rule ? rule.choices[0] : rule.default);
    return value === undefined || (isDefault && !(mayBeJson && name in chosen)) ? [] : [[name, String(value)]];
  });
  return Object.fromEntries(changed);
}

/** Each file's name, after as many of its folders as tell it from the others. Letter case does not, on Windows and macOS. */
function rowNames(paths: readonly string[]): string[] {
  const parts = paths.map((path) => resolve(path).replace(":", "").split(sep).filter(Boolean));
  const stems = parts.map((own) => [...own.slice(0, -1), own[own.length - 1].replace(ENDING, "")]);
  const keyOf = (own: readonly string[], depth: number): string => own.slice(-depth).join("/").toLowerCase();
  const namesakes = new Map<string, number>();
  for (const own of stems) {
    for (let depth = 1; depth <= own.length; depth++)
      namesakes.set(keyOf(own, depth), (namesakes.get(keyOf(own, depth)) ?? 0) + 1);
  }
  const taken = new Set<string>();
  return stems.map((own, index) => {
    // Files in one folder may differ in their endings alone.
    const inFolder = namesakes.get(keyOf(own, own.length)) ?? 1;
    const depth = 1 + own.findIndex((_, level) => namesakes.get(keyOf(own, level + 1)) === inFolder);
    const stem = (inFolder > 1 ? parts[index] : own).slice(-depth).join("/");
    let name = stem;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem} (${copy})`;
    taken.add(name.toLowerCase());
    return name;
  });
}
