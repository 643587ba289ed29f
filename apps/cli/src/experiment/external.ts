import { spawn, spawnSync } from "node:child_process";
import { type Order, withGrace } from "./orders.js";

/** A command has no iterations that could be counted, so without `--time` it gets this. */
export const DEFAULT_EXTERNAL_SECONDS = 10;
const LARGEST_OUTPUT_BYTES = 64 * 2 ** 20;
const KEPT_ERROR_CHARACTERS = 2000;
/** A process that has left the group may hold the output open for ever. */
const DRAIN_MS = 200;
/** Windows can end only the tree below a running process: once that has exited, its id may be another program's. */
const HAS_GROUPS = process.platform !== "win32";

export type Printed =
  | { readonly seconds: number; readonly output: Buffer }
  | { readonly seconds: number; readonly status: "crashed" | "overran" | "invalid"; readonly reason: string };

export function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (!HAS_GROUPS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // The group has ended by itself.
  }
}

/** Runs a user's command on an instance's text. Where there are process groups, nothing that it started outlives it. */
export function runExternal(
  command: string,
  input: string,
  order: Order,
  onStart: (pid?: number) => void,
): Promise<Printed> {
  const limit = order.time ?? DEFAULT_EXTERNAL_SECONDS;
  const env = {
    ...process.env,
    OPT_SEED: String(order.seed),
    OPT_TIME: String(limit),
    OPT_ITERATIONS: String(order.iterations ?? ""),
    OPT_RULES: Object.entries(order.rules)
      .map(([name, value]) => `${name}=${value}`)
      .join(" "),
  };
  const startedAt = performance.now();
  const child = spawn(command, { shell: true, detached: HAS_GROUPS, windowsHide: true, env });
  onStart(child.pid);
  const chunks: Buffer[] = [];
  let outputBytes = 0;
  let errorText = "";
  let seconds: number | undefined;

  return new Promise((resolve) => {
    const elapsed = (): number => seconds ?? (performance.now() - startedAt) / 1000;
    const overrun = setTimeout(
      () => fail("overran", `it was still running after its ${limit} s`),
      1000 * withGrace(limit),
    );

    function end(printed: Printed): void {
      clearTimeout(overrun);
      if (seconds === undefined) killGroup(child.pid);
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
      resolve(printed);
    }

    function fail(status: "crashed" | "overran" | "invalid", reason: string): void {
      end({ status, reason, seconds: elapsed() });
    }

    function conclude(code: number | null, signal: string | null): void {
      const lastWords = errorText.trim().split("\n").at(-1)?.slice(0, 200);
      if (code === 0) end({ seconds: elapsed(), output: Buffer.concat(chunks) });
      else fail("crashed", `it ended with ${signal ?? `exit code ${code}`}${lastWords ? `: ${lastWords}` : ""}`);
    }

    child.stdout.on("data", (chunk: Buffer) => {
      outputBytes += chunk.length;
      if (outputBytes > LARGEST_OUTPUT_BYTES)
        fail("invalid", `it printed more than ${LARGEST_OUTPUT_BYTES / 2 ** 20} MiB`);
      else chunks.push(chunk);
    });
    child.stderr.on("data", (chunk: Buffer) => {
      errorText = (errorText + chunk).slice(-KEPT_ERROR_CHARACTERS);
    });
    child.on("error", (error) => fail("crashed", `it could not be started: ${error.message}`));
    child.on("exit", (code, signal) => {
      seconds = elapsed();
      clearTimeout(overrun);
      if (HAS_GROUPS) killGroup(child.pid);
      setTimeout(conclude, DRAIN_MS, code, signal);
    });
    child.on("close", conclude);
    // A solver need not read all of its input.
    child.stdin.on("error", () => {}).end(input);
  });
}
