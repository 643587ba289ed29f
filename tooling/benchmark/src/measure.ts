import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "./corpus.js";
import type { Build } from "./earlier-build.js";
import { opt } from "./opt.js";
import { generateShape } from "./shapes/index.js";

export interface Budget {
  readonly time: number;
  readonly threads?: number;
}

export interface Measurement {
  readonly row: Row;
  readonly method: string;
  /** The name of the earlier build that ran, if it was not ours. */
  readonly build?: string;
  readonly seed: number;
  /** Its limit, in seconds. */
  readonly time: number;
  /** All limits of its series, those that a proof has spared included. */
  readonly limits?: readonly number[];
  /** A status of the CLI, or `invalid` or `failed`. */
  readonly status: string;
  /** As the validator found it. */
  readonly objective?: number[];
  readonly bound?: number;
  readonly seconds: number;
  readonly megabytes: number;
  readonly note?: string;
}

/** A run that takes this much longer than its limit is killed. */
const PATIENCE_SECONDS = 30;
/** An earlier build may round a sum of decimals otherwise than our validator, by this share. */
const EARLIER_ROUNDING = 1e-12;

/** The row as a file in the course's format. */
export function courseFile({ problem, path, format }: Row, scratch: string): string {
  if (format === "course") return path;
  const file = join(scratch, "instance.txt");
  const [kind, ...parameters] = format.split(" ");
  if (kind === "shape") {
    writeFileSync(file, generateShape(problem, parameters[0]).text);
    return file;
  }
  const words =
    kind === "generated"
      ? ["generate", problem, "--size", parameters[0], "--seed", parameters[1]]
      : ["convert", problem, path, "--from", kind, ...parameters.flatMap((parameter) => ["--param", parameter])];
  const { status, stderr } = opt([...words, "-o", file]);
  if (status !== 0) throw new Error(stderr);
  return file;
}

/** What a separate `opt validate` makes of a solution file. */
export function validated(
  problem: string,
  instance: string,
  solution: string,
): { objective?: number[]; note?: string } {
  const { status, stdout, stderr } = opt(["validate", problem, instance, solution, "--json"]);
  if (!stdout) return { note: stderr };
  const { objective, violations } = JSON.parse(stdout);
  return status === 0 ? { objective } : { note: violations[0] };
}

export function agrees(found: readonly number[] | undefined, claimed: readonly number[], share: number): boolean {
  const isNear = (value: number, criterion: number): boolean =>
    Math.abs(value - claimed[criterion]) <= share * Math.abs(value);
  return found?.length === claimed.length && found.every(isNear);
}

export function measure(
  row: Row,
  instance: string,
  method: string,
  seed: number,
  budget: Budget,
  scratch: string,
  build?: Build,
): Measurement {
  const solution = join(scratch, "solution.txt");
  rmSync(solution, { force: true });
  const flags = ["-m", method, "-t", `${budget.time}`, "--seed", `${seed}`, "-o", solution, "--json", "-q"];
  const threads = budget.threads ? ["--threads", `${budget.threads}`] : [];
  const { stdout, stderr, seconds, megabytes } = opt(
    ["solve", row.problem, instance, ...flags, ...threads],
    budget.time + PATIENCE_SECONDS,
    build?.main,
  );
  const run = { row, method, build: build?.name, seed, time: budget.time, seconds, megabytes };
  if (!stdout) return { ...run, status: "failed", note: stderr };
  const claim = JSON.parse(stdout);
  const claimed = { ...run, status: claim.status, bound: claim.bound ?? undefined, note: claim.reason };
  if (!existsSync(solution)) return claimed;
  const { objective, note } = validated(row.problem, instance, solution);
  if (agrees(objective, claim.objective, build ? EARLIER_ROUNDING : 0)) return { ...claimed, objective };
  return { ...claimed, status: "invalid", note: note ?? `it claims ${claim.objective}, and has ${objective}` };
}
