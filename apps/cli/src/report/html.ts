import type { Problem } from "@opt/core";
import type { Comparison } from "@opt/core/experiment";
import { escapeMarkup } from "@opt/pictures/internal/text";
import type { Failure } from "./failures.js";
import type { Cell, Sheet } from "./sheets.js";

/** All that the page shows. Charts and pictures are SVG. */
export interface Page {
  readonly problem: Problem;
  readonly sheets: readonly Sheet[];
  readonly failures: readonly Failure[];
  readonly comparison: Comparison;
  readonly rankChart: string;
  readonly instances: readonly {
    readonly name: string;
    readonly caption: string;
    readonly figures: readonly string[];
  }[];
  readonly recipe: readonly (readonly [string, string])[];
}

const SIGNIFICANCE = 0.05;

const STYLE = `
body { font: 15px/1.5 Helvetica, Arial, sans-serif; color: #222; max-width: 1240px; margin: 2em auto; padding: 0 1.5em; }
h2 { margin-top: 2em; border-bottom: 1px solid #ccc; }
p { max-width: 60em; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 5px; text-align: right; white-space: nowrap; border-bottom: 1px solid #e4e4e4; }
thead th { background: #f4f4f4; }
th[colspan] { text-align: center; }
th[scope="row"], .words th, .words td { text-align: left; }
.words td:last-child { white-space: normal; overflow-wrap: anywhere; }
.first { border-left: 1px solid #bbb; }
.best { font-weight: bold; background: #d9edf9; }
.note { color: #555; font-size: 13px; }
.figures { display: flex; flex-wrap: wrap; gap: 1em 2em; align-items: flex-start; }
.figures > svg { max-width: 100%; height: auto; }
section { content-visibility: auto; contain-intrinsic-size: auto 1200px; }
@media print { section { content-visibility: visible; } }`;

const element = (tag: string, text: string, attributes = ""): string =>
  `<${tag}${attributes}>${escapeMarkup(text)}</${tag}>`;
const table = (head: readonly string[], body: readonly string[], kind = ""): string => {
  const rows = (lines: readonly string[]): string => lines.map((cells) => `<tr>${cells}</tr>`).join("\n");
  return `<div class="scroll"><table class="${kind}"><thead>${rows(head)}</thead>\n<tbody>${rows(body)}</tbody></table></div>`;
};
const rowTitle = (text: string): string => element("th", text, ' scope="row"');
const pValue = (p: number): string => (p < 1e-4 ? "< 0.0001" : p.toFixed(4));

function sheetHtml({ title, note, keys, groups, rows }: Sheet): string {
  const cell = ({ text, isBest, isProved }: Cell, index: number): string =>
    element("td", text + (isProved ? "*" : ""), ` class="${index === 0 ? "first" : ""}${isBest ? " best" : ""}"`);
  const titles = groups.map((group) =>
    element("th", group.title, ` class="first" colspan="${group.columns.length || 1}"`),
  );
  const subtitles = groups.flatMap(({ columns }) =>
    (columns.length > 0 ? columns : [""]).map((column, index) =>
      element("th", column, index === 0 ? ' class="first"' : ""),
    ),
  );
  const head = [
    keys.map(() => "<th></th>").join("") + titles.join(""),
    keys.map(rowTitle).join("") + subtitles.join(""),
  ];
  const body = rows.map(
    (row) => row.keys.map(rowTitle).join("") + row.groups.flatMap((cells) => cells.map(cell)).join(""),
  );
  return element("h2", title) + table(head, body) + element("p", note, ' class="note"');
}

function failuresHtml(failures: readonly Failure[]): string {
  if (failures.length === 0) return "";
  const head = ["instance", "method", "runs", "status", "reason"].map((title) => element("th", title)).join("");
  const body = failures.map(
    ({ instance, method, seeds, status, reason }) =>
      rowTitle(instance) + [method, `${seeds.length}`, status, reason].map((text) => element("td", text)).join(""),
  );
  return `<h2>Runs without a solution</h2>${table([head], body, "words")}`;
}

function comparisonHtml({ comparison: { ranks, friedman, pairs }, rankChart, instances }: Page): string {
  if (ranks.length < 2) return "";
  const names = ranks.toSorted((first, second) => first.meanRank - second.meanRank).map(({ method }) => method);
  const cell = (row: string, column: string): string => {
    const pair = pairs.find(
      ({ first, second }) => (first === row && second === column) || (first === column && second === row),
    );
    if (!pair || names.indexOf(row) > names.indexOf(column)) return "<td></td>";
    const wins = pair.first === row ? `${pair.firstWins}:${pair.secondWins}` : `${pair.secondWins}:${pair.firstWins}`;
    return `<td class="${pair.adjustedP < SIGNIFICANCE ? "best" : ""}">${wins}<br>${escapeMarkup(pValue(pair.p))}</td>`;
  };
  const head = `<th></th>${names
    .slice(1)
    .map((name) => element("th", name))
    .join("")}`;
  const body = names.slice(0, -1).map(
    (row) =>
      rowTitle(row) +
      names
        .slice(1)
        .map((column) => cell(row, column))
        .join(""),
  );
  const finding = friedman.p < SIGNIFICANCE ? "the methods differ" : "this is no evidence that the methods differ";
  const instancesNeeded = Math.floor(Math.log2((2 * pairs.length) / SIGNIFICANCE)) + 1;
  return [
    "<h2>Which method is better</h2>",
    element(
      "p",
      `On each instance (${instances.length} in all), the methods are ranked by their share of feasible runs and then by their mean. ` +
        `Friedman test: χ² = ${friedman.statistic.toFixed(2)} (df = ${ranks.length - 1}), p ${friedman.p < 1e-4 ? "" : "= "}${pValue(friedman.p)}; ` +
        `at the 5% level, ${finding}.`,
    ),
    `<div class="figures">${rankChart}${table([head], body)}</div>`,
    element(
      "p",
      "Each cell has the instances won and lost by the row's method, and the p of a two-sided Wilcoxon signed-rank test on the " +
        `relative differences. It is marked if it stays below 0.05 after Holm's adjustment for the number of pairs (${pairs.length}), which takes ` +
        `at least ${instancesNeeded} instances.`,
      ' class="note"',
    ),
  ].join("\n");
}

/** One file, with no script and nothing to fetch. */
export function toHtml(page: Page): string {
  const { problem, sheets, failures, instances, recipe } = page;
  const title = `Experiment on ${problem.name}`;
  const sections = instances.map(
    ({ name, caption, figures }) =>
      `<section>${element("h2", name)}${element("p", caption)}<div class="figures">${figures.join("")}</div></section>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
${element("title", title)}
<style>${STYLE}
</style>
</head>
<body>
${element("h1", title)}
${element("p", problem.description)}
${sheets.map(sheetHtml).join("\n")}
${failuresHtml(failures)}
${comparisonHtml(page)}
${sections.join("\n")}
<h2>How to repeat it</h2>
${table(
  [],
  recipe.map(([name, text]) => rowTitle(name) + element("td", text)),
  "words",
)}
</body>
</html>
`;
}
