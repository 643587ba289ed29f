import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { cpSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Random, range } from "@opt/core";
import { parse, solve } from "@opt/minmax-vrp";
import { expect, onTestFinished, test } from "vitest";
import { backEndProcesses, IS_POSIX, launch, until, workspace } from "./opt.js";

const ENDLESS = 1e12;

/** Soon solved, and far from proved. */
function postalRound(points, postmen) {
  const random = new Random(1);
  const places = range(points + 1).map(() => [random.below(1000), random.below(1000)]);
  const rows = places.map(([x, y]) => places.map(([u, v]) => Math.round(Math.hypot(x - u, y - v))).join(" "));
  return [`${points} ${postmen}`, ...rows, ""].join("\n");
}
const instance = parse(postalRound(18, 4));

/** The process that the test's back end runs in, and its replies. The process ends with the test. */
async function watchBackEnd() {
  await until(() => backEndProcesses().length === 0);
  const seen = { child: undefined, replies: [] };
  const watch = ({ process: child }) => {
    seen.child = child.on("message", (reply) => seen.replies.push(reply));
  };
  subscribe("child_process", watch);
  onTestFinished(async () => {
    unsubscribe("child_process", watch);
    seen.child.kill("SIGKILL");
    await until(() => !seen.child.connected);
  });
  return seen;
}

test.runIf(IS_POSIX).each([1, 2])(
  "CP-SAT on %i thread(s) hands in its best at any stop, even when it is slow to",
  async (threads) => {
    const seen = await watchBackEnd();
    let result;
    for (let delay = 1; !result?.solution; delay *= 4) {
      seen.replies.length = 0;
      const controller = new AbortController();
      const solving = solve(instance, { method: "cp", threads, timeLimit: 600, signal: controller.signal });
      await until(() => seen.replies.some((reply) => reply.withholds));
      await sleep(delay);
      // As on a busy machine, the process gets no time just when it is told to stop.
      seen.child.kill("SIGSTOP");
      controller.abort();
      await sleep(250);
      seen.child.kill("SIGCONT");
      result = await solving;
      expect(seen.replies.at(-1).end).toBe("stopped");
    }
    expect(result.status).toBe("feasible");
  },
);

test.each([
  ["ilp", "SIGKILL"],
  ["cp", "SIGTERM"],
])("%s keeps its warm start when %s ends its back end", async (method, signal) => {
  const greedy = await solve(instance, { method: "greedy" });
  const seen = await watchBackEnd();
  const solving = solve(instance, { method, initial: greedy.solution, iterations: ENDLESS });
  await until(() => seen.child?.pid);
  seen.child.kill(signal);
  expect(await solving).toMatchObject({ status: "feasible", objective: greedy.objective });
});

test("ilp keeps what HiGHS found before it died", async () => {
  const seen = await watchBackEnd();
  const solving = solve(parse(postalRound(9, 3)), { method: "ilp", iterations: ENDLESS });
  await until(() => seen.child);
  seen.child.on("message", (reply) => reply.values && seen.child.kill("SIGKILL"));
  expect((await solving).solution).toBeDefined();
  expect(seen.child.killed).toBe(true);
});

test.each([
  ["ilp", 1],
  ["cp", 2],
])("%s is not ended by a date that leaps an hour at every reading", async (method, threads) => {
  const { opt, path } = workspace({
    "leap.cjs": "const read = Date.now; let leaps = 0; Date.now = () => read() + 3.6e6 * leaps++;",
    "round.txt": postalRound(5, 2),
  });
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(path("leap.cjs"))}` };
  const { stdout } = await opt(`solve minmax-vrp round.txt -m ${method} -t 600 --threads ${threads} --json`, { env });
  expect(JSON.parse(stdout).status).toBe("optimal");
});

test("a back end that is not installed is an error, even with a warm start", async () => {
  const { path } = workspace({
    "main.mjs": `
      import { readFileSync } from "node:fs";
      import { parse, solve } from "@opt/minmax-vrp";
      const instance = parse(readFileSync(process.argv[2], "utf8"));
      const { solution: initial } = await solve(instance, { method: "greedy" });
      for (const method of ["ilp", "cp"]) console.log(await solve(instance, { method, initial }).catch(String));`,
    "round.txt": postalRound(9, 3),
  });
  for (const name of ["core", "minmax-vrp"]) {
    for (const part of ["package.json", "dist"]) {
      const built = new URL(`../../../packages/${name}/${part}`, import.meta.url);
      cpSync(built, path(`node_modules/@opt/${name}/${part}`), { recursive: true });
    }
  }
  const { stdout } = await launch(process.execPath, [path("main.mjs"), path("round.txt")]).ended;
  expect(stdout).toMatch(/^SolverError: HiGHS .*not installed.*\nSolverError: CP-SAT .*not installed/);
});
