import { spawn } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import "./setup.js";
import { root } from "./workspace.js";

/** Runs the CLI in `folder`, with this process's arguments, and ends as it does. */
export function launch(folder) {
  // A process of its own, because `--time` counts from the start of the process and must not include the set-up.
  const cli = spawn(process.execPath, [join(root, "apps/cli/dist/main.js"), ...process.argv.slice(2)], {
    cwd: folder,
    stdio: "inherit",
  });
  // On Windows the console tells the CLI itself, and `kill` would end it before it has printed its best solution.
  const isWindows = process.platform === "win32";
  for (const signal of ["SIGINT", "SIGTERM", "SIGBREAK"]) process.on(signal, () => isWindows || cli.kill(signal));
  cli.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
