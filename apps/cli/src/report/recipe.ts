import { escapeShell } from "../escape.js";
import type { Design } from "../experiment/conduct.js";
import type { Entry } from "../experiment/journal.js";

/** The command line as typed, without any queue: the runs do not depend on it, and its URL may hold a password. */
function commandLine(): string {
  const words = process.argv.slice(2);
  const isQueue = (word: string, index: number): boolean =>
    /^--queue(=|$)/.test(word) || words[index - 1] === "--queue";
  return ["opt", ...words.filter((word, index) => !isQueue(word, index)).map(escapeShell)].join(" ");
}

/** What it takes to repeat an experiment, as pairs of a title and a text. */
export function recipeOf({ runs, budget, files }: Design, entries: readonly Entry[]): [string, string][] {
  const distinct = (values: (string | undefined)[]): string => [...new Set(values.filter(Boolean))].join("; ");
  const days = entries.map(({ finishedAt }) => finishedAt.slice(0, 10)).sort();
  const limits = [budget.time && `${budget.time} s`, budget.iterations && `${budget.iterations} iterations`];
  return [
    ["Command", commandLine()],
    ["Seeds", `1 to ${runs} for each search, and 1 for ilp and cp`],
    ["Each run", `${limits.filter(Boolean).join(" or ")}, on one thread`],
    [
      "Rules",
      distinct(files.flatMap(({ rules }) => Object.entries(rules)).map(([name, value]) => `${name}=${value}`)) ||
        "the defaults",
    ],
    ["Versions", distinct(entries.map(({ versions }) => versions))],
    ["Machine", distinct(entries.map(({ machine }) => machine))],
    ["Date", [...new Set([days[0], days.at(-1)])].join(" to ")],
    ["SHA-256", files.map(({ file, hash }) => `${file} ${hash.slice(0, 12)}`).join("; ")],
  ];
}
