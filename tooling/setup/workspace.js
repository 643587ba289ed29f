import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Exits if the command fails. `output` is the file descriptor for its standard output. */
function run(command, words, output, shell) {
  const env = {
    ...process.env,
    PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: "1",
    npm_config_loglevel: "warn",
  };
  const { status, error } = spawnSync(command, words, { cwd: root, env, stdio: ["ignore", output, 2], shell });
  if (error) console.error(`cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Through a shell, since `npx` is a batch file on Windows. So the line must hold no path. */
export const runNpx = (line) => run(`npx ${line}`, [], 2, true);

/** Without a shell, which would split the words at their spaces. */
export const runTurbo = (words, output) =>
  run(process.execPath, [join(root, "node_modules/turbo/bin/turbo"), "run", ...words], output, false);
