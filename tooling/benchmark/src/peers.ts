import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { compareObjectives, type Problem } from "@opt/core";
import { isOneVehicle, type Row } from "./corpus.js";
import { type Budget, type Measurement, validated } from "./measure.js";
import { opt } from "./opt.js";

const FOLDER = fileURLToPath(new URL("../../peers", import.meta.url));
const PYTHON = join(FOLDER, ".venv/bin/python");
/** A peer may be this late, building its model or winding down, and still have its answer counted. */
const PATIENCE_SECONDS = 10;

const CP_SAT_PROBLEMS = [1, 3, 6, 8, 10, 13, 14, 15, 16];

/** Each peer's module in tooling/peers, and the rows that it runs. */
const PEERS: Readonly<Record<string, { module: string; runs(problem: number, row: Row): boolean }>> = {
  "OR-Tools": { module: "or_routing", runs: (problem) => [2, 5, 7, 11, 12].includes(problem) },
  "CP-SAT": { module: "cp_sat", runs: (problem) => CP_SAT_PROBLEMS.includes(problem) },
  PyVRP: { module: "py_vrp", runs: (problem) => [7, 12].includes(problem) },
  PackingSolver: { module: "packing_solver", runs: (problem) => problem === 9 },
  LKH: { module: "lkh", runs: (problem, row) => problem === 5 && isOneVehicle(row) },
  GCol: { module: "g_col", runs: (_, { format }) => format === "dimacs" },
};

const UNIMPROVED = "no better than its warm start";

export const keptWarmStart = ({ note }: Measurement): boolean => note === UNIMPROVED;

export const isPeer = (method: string): boolean => Object.hasOwn(PEERS, method);

export function peersOf({ number = 0 }: Problem, row: Row): string[] {
  return Object.keys(PEERS).filter((name) => PEERS[name].runs(number, row));
}

/** Makes the peers' virtual environment, unless it has these very requirements. */
export function installPeers(): void {
  const requirements = join(FOLDER, "requirements.txt");
  const installed = join(FOLDER, ".venv/requirements.txt");
  if (existsSync(installed) && readFileSync(installed, "utf8") === readFileSync(requirements, "utf8")) return;
  const steps = [
    [process.env.PYTHON ?? "python3", "-m", "venv", "--clear", join(FOLDER, ".venv")],
    [PYTHON, "-m", "pip", "install", "--quiet", "-r", requirements],
  ];
  for (const [command, ...words] of steps) {
    if (spawnSync(command, words, { stdio: ["ignore", 2, 2] }).status === 0) continue;
    throw new Error(
      "the peers cannot be installed; they need Python 3.12 or later, which the variable PYTHON may name",
    );
  }
  writeFileSync(installed, readFileSync(requirements));
}

/** Runs a peer from `greedy`'s solution, which it gets for free, and which stands as its answer if it finds no better. */
export function measurePeer(
  problem: Problem,
  row: Row,
  instance: string,
  peer: string,
  seed: number,
  budget: Budget,
  scratch: string,
): Measurement {
  const [clean, start, answer] = ["clean.txt", "start.txt", "answer.txt"].map((name) => join(scratch, name));
  const bytes = readFileSync(instance);
  writeFileSync(clean, problem.formatInstance(problem.parse(instance.endsWith(".gz") ? gunzipSync(bytes) : bytes)));
  const warmStart = opt(["solve", row.problem, clean, "-m", "greedy", "-o", start, "--json", "-q"]);
  const run = { row, method: peer, seed, time: budget.time, megabytes: 0 };
  if (warmStart.status !== 0) return { ...run, seconds: 0, status: "failed", note: "greedy gave no warm start" };
  const startObjective: number[] = JSON.parse(warmStart.stdout).objective;

  const words = [
    PEERS[peer].module,
    row.problem,
    clean,
    start,
    budget.time,
    budget.threads ?? availableParallelism(),
    seed,
  ];
  const startedAt = performance.now();
  const { status, signal, stdout, stderr } = spawnSync(PYTHON, [join(FOLDER, "run.py"), ...words.map(String)], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: 1000 * (budget.time + PATIENCE_SECONDS),
    killSignal: "SIGKILL",
  });
  const timed = { ...run, seconds: (performance.now() - startedAt) / 1000 };
  if (status !== 0 && signal !== "SIGKILL")
    return { ...timed, status: "failed", note: stderr.trim().split("\n").at(-1) };
  const unimproved = { ...timed, status: "feasible", objective: startObjective, note: UNIMPROVED };
  if (signal || !stdout) return unimproved;
  writeFileSync(answer, stdout);
  const { objective, note } = validated(row.problem, clean, answer);
  if (!objective) return { ...timed, status: "invalid", note };
  return compareObjectives(problem.criteria, objective, startObjective) < 0
    ? { ...timed, status: "feasible", objective }
    : unimproved;
}
