import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

/** Whether there are signals to send, a POSIX shell, symbolic links for all users, and any character in a file's name. */
export const IS_POSIX = process.platform !== "win32";

/** CI on Linux installs every program that a test needs, so there a missing one is a failure. */
export const canRun = (program, flag = "--version") =>
  (Boolean(process.env.CI) && process.platform === "linux") || !spawnSync(program, [flag]).error;

export const example = (problem, name = "example.txt") =>
  fileURLToPath(new URL(`../../../packages/${problem}/examples/${name}`, import.meta.url));

/** Starts a program that ends with the test. `ended` gives its code and what it printed. */
export function launch(command, words, { input = "", ...options } = {}) {
  const child = spawn(command, words, options);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  onTestFinished(() => void child.kill("SIGKILL"));
  const ended = new Promise((resolve, reject) =>
    child.on("error", reject).on("close", (code) => resolve({ code, ...printed })),
  );
  return { child, printed, ended };
}

/** An empty folder for one test, and the CLI in it. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "opt-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const path = (name) => join(folder, name);
  const write = (name, content) => writeFileSync(path(name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const start = (words, options) =>
    launch(process.execPath, [MAIN, ...(typeof words === "string" ? words.split(" ") : words)], {
      cwd: folder,
      ...options,
    });
  return {
    folder,
    path,
    write,
    start,
    read: (name) => readFileSync(path(name), "utf8"),
    opt: (words, options) => start(words, options).ended,
  };
}

/** Waits until `condition` holds. Until then it may throw. */
export async function until(condition) {
  while (
    !(await Promise.resolve()
      .then(condition)
      .catch(() => false))
  )
    await sleep(10);
}

/** A process that has ended but was not yet waited for does not count. */
export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    return process.platform !== "linux" || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const EACH_PROCESS = "Get-CimInstance Win32_Process | % { $_.ProcessId, $_.ParentProcessId, $_.CommandLine -join ' ' }";
const LIST_PROCESSES = IS_POSIX
  ? ["ps", ["-Aww", "-o", "pid=,ppid=,args="]]
  : ["powershell", ["-NoProfile", "-Command", EACH_PROCESS]];

/** The ids of this process's back ends. One is kept for a while after its solve, even from another test file. */
export const backEndProcesses = () =>
  execFileSync(...LIST_PROCESSES, { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .filter(([, parent, ...words]) => Number(parent) === process.pid && /back-end-process\.js"?$/.test(words.at(-1)))
    .map(([pid]) => Number(pid));
