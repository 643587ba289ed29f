// `npm start`: set up, then become the CLI, in the folder where the user typed the command.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.js";

/** Without the `--`, npm keeps each flag for itself, and leaves only a variable that is named after it. */
function flagTakenByNpm() {
  const source = ["program.ts", "flags.ts"].map((name) => readFileSync(join(root, "apps/cli/src", name), "utf8"));
  const flags = source.join().match(/(?<="|"-\w, )--?[a-z][a-z-]*/g);
  const nameOf = (flag) => (flag === "-m" ? "message" : flag.replace(/^-+/, "").replaceAll("-", "_"));
  return flags.find((flag) => {
    const value = process.env[`npm_config_${nameOf(flag)}`];
    // Some users set a number of jobs for npm's native builds.
    return flag === "--jobs" ? value === "true" : value;
  });
}

// A flag that has arrived shows that the `--` has too.
const flag = !process.argv.slice(2).some((word) => /^-./.test(word)) && flagTakenByNpm();
if (flag) {
  console.error(
    `opt: npm took ${flag} for itself: the \`--\` is missing, or PowerShell dropped it; use \`node opt\` in place of \`npm start --\``,
  );
  process.exit(2);
}
const { launch } = await import("./launch.js");
launch(process.env.INIT_CWD);
