import { SIZES } from "@opt/core";
import { Command, Option } from "commander";
import { version } from "../package.json";
import * as solve from "./commands/solve.js";
import {
  assignments,
  externalFlag,
  iterationsFlag,
  jobsFlag,
  nameList,
  outputFlag,
  redisUrl,
  ruleFlag,
  seconds,
  seedFlag,
  svgFile,
  wholeNumber,
} from "./flags.js";

type Action = (...words: never[]) => Promise<number>;

/** Commander repeats what was typed, which may be a URL with a password. */
function asOneLine(error: string): string {
  return error
    .replace(/^error:/, "opt:")
    .replace(/:\/\/\S*@/g, "://")
    .trim()
    .replaceAll("\n", " ");
}

/** The commands and their flags. A command's code is loaded when it runs, except that of `solve`, which must start fastest. */
export function createProgram(): Command {
  const program = new Command("opt")
    .description("Solve, check, draw and compare the planning problems of the course Planning Optimization.")
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(`${asOneLine(text)}\n`),
    })
    .addHelpText("after", "\nExample:\n  opt solve maintenance-routing roads.txt --time 5");

  function command(usage: string, summary: string, example: string, load: () => Promise<{ run: Action }>): Command {
    return program
      .command(usage)
      .description(summary)
      .addHelpText("after", `\nExample:\n  ${example}`)
      .action(async (...words) => {
        const exitCode = await (await load()).run(...(words as never[]));
        // Standard output may have failed meanwhile.
        process.exitCode ??= exitCode;
      });
  }

  command("list", "list the problems and their methods", "opt list --json", () => import("./commands/list.js")).option(
    "--json",
    "print JSON",
  );

  command(
    "describe <problem>",
    "show a problem's statement, formats, example, rules and methods",
    "opt describe tsptw",
    () => import("./commands/describe.js"),
  );

  command(
    "solve <problem> [instance]",
    "solve an instance, from standard input if no file is named",
    "opt solve maintenance-routing roads.txt --time 5 -o plan.txt",
    async () => solve,
  )
    .option("-m, --method <NAME>", "the method; `opt describe` lists them", "auto")
    .option("-t, --time <SECONDS>", "the wall clock of the whole command", seconds)
    .addOption(iterationsFlag())
    .addOption(seedFlag())
    .option("--threads <N>", "search threads (default: the machine's cores)", wholeNumber(1, 256))
    .option("--param <NAME=VALUE>", "a parameter of the method", assignments)
    .addOption(ruleFlag())
    .option("--start <SOLUTION>", "a feasible solution to start from")
    .addOption(outputFlag("the solution"))
    .option("--plot <FILE.svg>", "draw the solution", svgFile)
    .option("--json", "print one JSON object instead of the solution")
    .option("-q, --quiet", "print no progress and no summary");

  command(
    "validate <problem> <instance> <solution>",
    "check a solution, and print its objective or what it breaks",
    "opt validate maintenance-routing roads.txt plan.txt",
    () => import("./commands/validate.js"),
  )
    .addOption(ruleFlag())
    .option("--strict", "read the solution in the judge's format and nothing else")
    .option("--json", "print JSON");

  command(
    "generate <problem>",
    "print a random feasible instance",
    "opt generate cbus --size large --seed 7 -o bus.txt",
    () => import("./commands/generate.js"),
  )
    .addOption(new Option("--size <SIZE>", "`max` is the statement's largest").choices(SIZES).default("small"))
    .addOption(seedFlag())
    .addOption(outputFlag("the instance"));

  command(
    "draw <problem> <instance> <solution>",
    "draw a solution as SVG",
    "opt draw cbus bus.txt tour.txt -o tour.svg",
    () => import("./commands/draw.js"),
  )
    .addOption(ruleFlag())
    .addOption(outputFlag("the picture").argParser(svgFile));

  command(
    "export <problem> <instance>",
    "write the linear model in the LP format, for any other solver",
    "opt export bounded-bin-packing orders.txt -o orders.lp",
    () => import("./commands/export.js"),
  )
    .addOption(ruleFlag())
    .addOption(outputFlag("the model"));

  command(
    "convert <problem> <file>",
    "turn an instance into the course's format or JSON, from either or from a format of the literature",
    "opt convert minmax-vrp eil51.tsp --from tsplib --param vehicles=5",
    () => import("./commands/convert.js"),
  )
    .addOption(
      new Option("--from <FORMAT>", "the file's format, if it is the literature's").choices([
        "tsplib",
        "tsptw",
        "pdtsp",
        "dimacs",
      ]),
    )
    .addOption(new Option("--to <FORMAT>", "the format to write (default: course)").choices(["course", "json"]))
    .option("--param <NAME=VALUE>", "vehicles=K for tsplib; round=no keeps distances real", assignments)
    .addOption(ruleFlag())
    .addOption(outputFlag("the instance"));

  command(
    "experiment <problem> <instances...>",
    "compare methods on instance files or folders, and write the course's table and a report",
    "opt experiment cbus instances/ --out report --time 2",
    () => import("./commands/experiment.js"),
  )
    .requiredOption("--out <DIR>", "where the results go; the same command again does only what is missing")
    .option("--methods <a,b,c>", "the methods (default: the course's seven, auto and contributed solvers)", nameList)
    .option("--runs <N>", "seeds for each search; ilp and cp run once", wholeNumber(1, 100_000), 10)
    .option("-t, --time <SECONDS>", "the limit of each run (default: 3, or none with --iterations)", seconds)
    .addOption(iterationsFlag())
    .addOption(jobsFlag())
    .addOption(ruleFlag())
    .addOption(externalFlag())
    .option("--queue <URL>", "hand the runs to workers through this Redis", redisUrl);

  command(
    "worker",
    "do the runs that experiments put on a queue",
    "opt worker --queue redis://127.0.0.1:6379 --jobs 4",
    () => import("./commands/worker.js"),
  )
    .requiredOption("--queue <URL>", "the Redis that holds the queue", redisUrl)
    .addOption(jobsFlag())
    .addOption(externalFlag());

  return program;
}
