import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Problem, range } from "@opt/core";
import { Command, InvalidArgumentError } from "commander";
import { type Row, readCorpus } from "./corpus.js";
import { type Build, findBuild } from "./earlier-build.js";
import { toMarkdown } from "./markdown.js";
import { courseFile, type Measurement, measure } from "./measure.js";
import { describeProblem } from "./opt.js";
import { installPeers, measurePeer, peersOf } from "./peers.js";
import { describeRace, racesIn } from "./race.js";
import { RowRuns } from "./row-runs.js";
import { reportScaling } from "./scaling/report.js";
import { SHAPES, shapeRows } from "./shapes/index.js";
import { checkSolution } from "./solutions.js";
import { describeRun, HEADER, summarise } from "./table.js";

interface Flags {
  readonly time: number[];
  readonly threads?: number;
  readonly peers?: number;
  readonly against?: Build;
  readonly shapes?: boolean;
  readonly firstSeed: number;
  readonly markdown?: boolean;
  readonly problem?: string[];
  readonly name?: RegExp;
  readonly method: string[];
  readonly seeds: number;
  readonly size?: string;
  readonly instances: number;
  readonly solutions?: boolean;
  readonly scaling?: boolean;
  readonly save?: string;
}

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return Number(text);
}

const list = (text: string): string[] => text.split(",");

/** The runs of one row: each build's at each limit until one ends with a proof, and then the peers'. */
function* runsOf(problem: Problem, row: Row, flags: Flags, scratch: string): Generator<Measurement> {
  const { threads } = flags;
  const methods = flags.method.includes("all") ? problem.methods.map(({ name }) => name) : flags.method;
  const instance = courseFile(row, scratch);
  for (let seed = flags.firstSeed; seed < flags.firstSeed + flags.seeds; seed++) {
    for (const method of methods) {
      const builds = new Set(flags.against ? [undefined, flags.against] : [undefined]);
      for (const time of flags.time) {
        for (const build of builds) {
          const measurement = measure(row, instance, method, seed, { time, threads }, scratch, build);
          yield { ...measurement, limits: flags.time };
          if (measurement.status === "optimal") builds.delete(build);
        }
      }
    }
    if (!flags.peers) continue;
    for (const peer of peersOf(problem, row)) {
      yield measurePeer(problem, row, instance, peer, seed, { time: flags.peers, threads }, scratch);
    }
  }
}

/** Runs one problem's rows, and prints each run as it ends. */
function runRows(problem: Problem, rows: Row[], flags: Flags, scratch: string): RowRuns[] {
  const measurements: Measurement[] = [];
  console.log(HEADER);
  for (const row of rows) {
    for (const measurement of runsOf(problem, row, flags, scratch)) {
      measurements.push(measurement);
      console.log(describeRun(problem.criteria, measurement));
      if (flags.save) appendFileSync(flags.save, `${JSON.stringify(measurement)}\n`);
    }
  }
  console.log(summarise(problem.criteria, measurements).join("\n"));
  const results = RowRuns.group(problem.criteria, measurements);
  for (const race of racesIn(results)) console.log(describeRace(race));
  return results;
}

function rowsOf(problem: string, corpus: readonly Row[], flags: Flags): Row[] {
  const { size, shapes, name: pattern } = flags;
  const matches = (name: string): boolean => pattern?.test(name) ?? true;
  if (size) {
    const seeds = range(flags.instances).map((index) => flags.firstSeed + index);
    return seeds.map((seed) => ({
      problem,
      name: `generated-${size}-${seed}`,
      path: "",
      format: `generated ${size} ${seed}`,
    }));
  }
  return shapes ? shapeRows(problem, matches) : corpus.filter((row) => row.problem === problem && matches(row.name));
}

/** An earlier build's faults are not ours. */
const isFault = ({ build, status }: Measurement): boolean => !build && (status === "invalid" || status === "failed");

async function benchmark(folder: string | undefined, flags: Flags, scratch: string): Promise<void> {
  if (flags.markdown) return console.log(await toMarkdown(flags.save ?? program.error("--markdown needs --save")));
  if (flags.scaling) {
    if (!reportScaling(flags.problem, scratch)) process.exitCode = 1;
    return;
  }
  if (flags.peers) installPeers();
  const corpus = flags.shapes ? [] : readCorpus(folder ?? program.error("name the corpus's folder"));
  const listed = corpus.filter(({ name }) => flags.name?.test(name) ?? true).map(({ problem }) => problem);
  const results: RowRuns[][] = [];
  for (const name of flags.problem ?? new Set(flags.shapes ? Object.keys(SHAPES) : listed)) {
    const rows = rowsOf(name, corpus, flags);
    const problem = await describeProblem(name);
    console.log(`\n${name}`);
    if (!problem || rows.length === 0) {
      console.log(`  skipped ${rows.length} rows: ${problem ? "none matches" : "the CLI has no such problem"}`);
      continue;
    }
    if (!flags.solutions) results.push(runRows(problem, rows, flags, scratch));
    else if (rows.map((row) => checkSolution(problem.criteria, row)).includes(false)) process.exitCode = 1;
  }
  if (results.flat().some(({ runs }) => runs.some(isFault))) process.exitCode = 1;
  if (flags.against && results.length > 1)
    console.log(["\nall problems", ...racesIn(results.flat()).map(describeRace)].join("\n"));
}

const program = new Command("npm run benchmark --")
  .description("Runs the CLI on each row of a corpus's index.tsv, one run at a time, and validates every answer.")
  .argument("[corpus]", "the corpus's folder; --shapes, --scaling and --markdown need none")
  .option("--problem <a,b>", "only these problems", list)
  .option("--name <REGEX>", "only the rows whose name matches", (text) => new RegExp(text))
  .option("--method <a,b>", "the methods, or `all`", list, ["auto"])
  .option(
    "--time <a,b>",
    "the limits in seconds, rising; a proof ends the series",
    (text) => list(text).map(positive),
    [10],
  )
  .option("--peers <SECONDS>", "also run each row's peers, with this limit", positive)
  .option("--against <COMMIT|FOLDER>", "race an earlier commit, or a built checkout, run by run", (text) =>
    findBuild(text),
  )
  .option("--threads <N>", "default: the machine's cores", positive)
  .option("--seeds <N>", "runs of each method on each row", positive, 1)
  .option("--first-seed <N>", "where the seeds start", positive, 1)
  .option("--size <SIZE>", "run a generated instance of each problem instead of its rows")
  .option("--instances <N>", "with --size, so many instances; their seeds start at --first-seed", positive, 1)
  .option("--shapes", "run the generated shapes instead of the corpus's rows")
  .option("--solutions", "only check that the validator agrees with the corpus's solutions")
  .option("--scaling", "only measure how the first answer's time and the memory grow at ten times the largest size")
  .option("--save <FILE>", "also append each run to a file, as a line of JSON")
  .option("--markdown", "run nothing, and print the tables of the runs in the file of --save")
  .addHelpText(
    "after",
    "\nExample:\n  npm run benchmark -- corpus --problem cbus --name judge --method sa,auto --time 2",
  );

const scratch = mkdtempSync(join(tmpdir(), "opt-benchmark-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
try {
  process.chdir(process.env.INIT_CWD ?? ".");
  await benchmark(program.parse().args[0], program.opts<Flags>(), scratch);
} catch (error) {
  console.error(`benchmark: ${(error as Error).message}`);
  process.exitCode = 2;
}
