import { dirname, join } from "node:path";
import { compareObjectives, criteriaFor, InputError, type Problem } from "@opt/core";
import { compareMethods, type InstanceSummary, summarise } from "@opt/core/experiment";
import type { Design } from "../experiment/conduct.js";
import type { InstanceFile } from "../experiment/instance-files.js";
import type { Entry } from "../experiment/journal.js";
import { drawSolution } from "../files/drawing.js";
import { makeFolder, writeOutput } from "../files/output.js";
import { describeObjective } from "../terminal/figures.js";
import { warn } from "../terminal/status-line.js";
import { boxChart, convergenceChart, rankChart } from "./charts.js";
import { failuresOf } from "./failures.js";
import { type Page, toHtml } from "./html.js";
import { recipeOf } from "./recipe.js";
import { detailSheet, objectiveSheet } from "./sheets.js";
import { toTerminal } from "./terminal-format.js";
import { toCsv, toLatex, toMarkdown } from "./text-formats.js";

const FORMATS = { md: toMarkdown, csv: toCsv, tex: toLatex };
const FAULTS = ["invalid", "crashed", "overran"];
const FAULTS_SHOWN = 10;

/** Writes a file of the report, and returns its text. */
type Save = (path: string, text: string) => string;

/** Prints the tables, and writes every file of the report. All of it is made from the journal's entries. */
export function publish(design: Design, entries: readonly Entry[], folder: string): void {
  const { problem, files } = design;
  const unwritten: string[] = [];
  const save: Save = (path, text) => {
    try {
      makeFolder(dirname(join(folder, path)));
      writeOutput(join(folder, path), text);
    } catch (error) {
      // A table that is open in a spreadsheet must not cost the rest of the report.
      unwritten.push((error as Error).message);
    }
    return text;
  };
  const summaries = summarise(problem, entries);
  const criteria = criteriaFor(problem.criteria, files[0]?.instance);
  const sheets = { table: objectiveSheet({ ...problem, criteria }, summaries), details: detailSheet(summaries) };
  const width = process.stdout.columns || Infinity;
  process.stdout.write(
    Object.values(sheets)
      .map((sheet) => toTerminal(sheet, width))
      .join("\n"),
  );
  for (const [name, sheet] of Object.entries(sheets)) {
    for (const [extension, format] of Object.entries(FORMATS)) save(`${name}.${extension}`, format(sheet));
  }

  const failures = failuresOf(entries);
  for (const { instance, method, status, seeds, reason } of failures
    .filter((failure) => FAULTS.includes(failure.status))
    .slice(0, FAULTS_SHOWN)) {
    warn(`${method} on ${instance}, seed ${seeds.join(", ")}: ${status}: ${reason}`);
  }
  const comparison = compareMethods(problem, summaries);
  const page: Page = {
    ...{ problem, failures, comparison },
    sheets: Object.values(sheets),
    rankChart: save("charts/ranks.svg", rankChart(comparison)),
    instances: summaries.map((summary, index) => publishInstance(problem, files[index], summary, save)),
    recipe: recipeOf(design, entries),
  };
  save("report.html", toHtml(page));
  if (unwritten.length > 0) {
    const others = unwritten.length > 1 ? ` (and ${unwritten.length - 1} more)` : "";
    throw new InputError(`${unwritten[0]}${others}; the runs are kept, and the same command writes the report again`);
  }
}

function publishInstance(
  problem: Problem,
  { name, instance }: InstanceFile,
  summary: InstanceSummary<string>,
  save: Save,
): Page["instances"][number] {
  const criteria = criteriaFor(problem.criteria, instance);
  if (!summary.best) return { name, caption: "No run found a solution.", figures: [] };
  const figures = [
    save(`charts/${name}.convergence.svg`, convergenceChart(summary, criteria)),
    save(`charts/${name}.box.svg`, boxChart(summary, criteria)),
  ];
  const [best] = summary.methods
    .flatMap(({ runs }) => runs)
    .flatMap(({ solution, objective, method, seed }) =>
      solution !== undefined && objective ? [{ solution, objective, method, seed }] : [],
    )
    .sort((first, second) => compareObjectives(criteria, first.objective, second.objective));
  if (!best) return { name, caption: "The journal keeps none of these runs' solutions.", figures };
  save(`solutions/${name}.solution.txt`, best.solution);
  figures.push(
    save(`solutions/${name}.svg`, drawSolution(problem, instance, problem.parseSolution(instance, best.solution))),
  );
  return {
    name,
    figures,
    caption: `Drawn: ${describeObjective(criteria, best.objective)}, by ${best.method} with seed ${best.seed}.`,
  };
}
