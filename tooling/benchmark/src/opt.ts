import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Problem } from "@opt/core";

const MAIN = createRequire(import.meta.url).resolve("@opt/cli/dist/main.js");
const MEMORY_PROBE = fileURLToPath(new URL("../report-memory.cjs", import.meta.url));

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  /** Of the CLI's own process: that of an exact back end is not counted. */
  readonly megabytes: number;
}

/** Runs the CLI as a user would: ours, or the `main` of another build. */
export function opt(words: readonly string[], timeoutSeconds = 600, main: string = MAIN): Finished {
  const startedAt = performance.now();
  const { status, stdout, stderr, output, error } = spawnSync(process.execPath, ["-r", MEMORY_PROBE, main, ...words], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    timeout: Math.ceil(1000 * timeoutSeconds),
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - startedAt) / 1000;
  return { status, stdout, stderr: error?.message ?? stderr.trim(), seconds, megabytes: Number(output[3]) / 1024 };
}

/** A problem, if the CLI has it. */
export function describeProblem(name: string): Promise<Problem | undefined> {
  return Promise.resolve()
    .then(() => createRequire(MAIN)(`@opt/${name}`))
    .then(
      ({ problem }) => problem,
      () => undefined,
    );
}
