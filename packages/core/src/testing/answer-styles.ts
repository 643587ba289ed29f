import type { AnswerLayout } from "../input/answers/layout.js";
import type { Random } from "../random.js";

/** An answer's lists without their counts: its tour, or each route, record or row. A keyword answer has its lines. */
export type Lists = (number | string)[][];

export function listsOf(text: string, layout: AnswerLayout): Lists {
  const lines = text.replace(/\n$/, "").split("\n");
  const rows = lines.map((line) =>
    line
      .split(" ")
      .filter(Boolean)
      .map((cell) => (/^[A-Z#]/.test(cell) ? cell : Number(cell))),
  );
  const everyOther = (first: number): Lists => rows.filter((_, line) => line >= first && (line - first) % 2 === 0);
  if (layout.kind === "tour") return everyOther(1);
  if (layout.kind === "routes") return everyOther(2);
  if (layout.kind === "records") return rows.slice(layout.isCounted ? 1 : 0);
  if (layout.kind === "steps") return rows.slice(1);
  if (layout.counts === "all") return rows.slice(1).map((row) => row.slice(1));
  return layout.counts === "rows" ? everyOther(1) : rows;
}

/** The lines of the judge's format, with each list written by `write`. */
function judgeLines(lists: Lists, layout: AnswerLayout, write = (list: Lists[0]): string => list.join(" ")): string[] {
  const counted = lists.flatMap((list) => [`${list.length}`, write(list)]);
  if (layout.kind === "tour") return [`${Math.floor(lists[0].length / (layout.pointsPerCount ?? 1))}`, write(lists[0])];
  if (layout.kind === "routes") return [`${lists.length}`, ...counted];
  if (layout.kind === "records") return [...(layout.isCounted ? [`${lists.length}`] : []), ...lists.map(write)];
  if (layout.kind === "steps")
    return [`${layout.heading} ${lists.filter(([word]) => word === layout.route).length}`, ...lists.map(write)];
  if (layout.counts === "all") return [`${lists.length}`, ...lists.map((list) => write([list.length, ...list]))];
  return layout.counts === "rows" ? counted : lists.map(write);
}

export const inJudgeFormat = (lists: Lists, layout: AnswerLayout): string => judgeLines(lists, layout).join("\n");

/** Gives the lines of an answer, or nothing if the style does not suit its layout. */
type Style = (lists: Lists, layout: AnswerLayout) => string[] | false;

const isPath = ({ kind }: AnswerLayout): boolean => kind === "tour" || kind === "routes";
const withoutDepot = (list: Lists[0]): Lists[0] => list.filter((point) => point !== 0);

/** The ways in which programs print an answer. */
export const STYLES: Readonly<Record<string, Style>> = {
  "a log before it": (lists, layout) => [
    "2024-05-17 09:41:07 reading input.txt",
    "2000 moves tried, best so far 131",
    "weights = [0.25, 1.5, 0.75]",
    ...judgeLines(lists, layout),
  ],
  "a summary after it": (lists, layout) => [...judgeLines(lists, layout), "", "Total cost: 12345", "Time: 0.3s"],
  "a line of figures after it": (lists, layout) => [...judgeLines(lists, layout), "123456 7890.5 0.0021"],
  "text between its lines": (lists, layout) => judgeLines(lists, layout).flatMap((line) => ["and next", line]),
  commas: (lists, layout) => ["Done.", ...judgeLines(lists, layout, (list) => list.join(", ")), "Bye"],
  brackets: (lists, layout) => layout.kind !== "steps" && lists.map((list) => `[${list.join(", ")}]`),
  "one list of lists": (lists, layout) =>
    layout.kind !== "steps" && [`solution = ${JSON.stringify(layout.kind === "tour" ? lists[0] : lists)}`],
  "no counts": (lists) => ["Answer", ...lists.map((list) => list.join(" "))],
  "labels and arrows": (lists, layout) =>
    isPath(layout) && lists.map((list, route) => `Route ${route + 1}: ${list.join(" -> ")} (length 12345)`),
  "numbered rows": (lists, layout) =>
    layout.kind === "rows" && lists.map((list, row) => `Row ${row + 1}: ${list.join(" ")}`),
  "named columns": (lists, layout) =>
    layout.kind === "records" &&
    lists.map((list) =>
      list
        .map((value, column) => `${layout.columns[column]?.names[0] ?? ""} ${value}`)
        .toReversed()
        .join(", "),
    ),
  "the depot at both ends": (lists, layout) =>
    isPath(layout) && judgeLines(lists, layout, (list) => [0, ...withoutDepot(list), 0].join(" ")),
  "no depot": (lists, layout) =>
    layout.kind === "routes" && lists.map((list, route) => `Vehicle ${route}: ${withoutDepot(list).join(" ")}`),
  "counts of legs": (lists, layout) =>
    layout.kind === "routes" && [`${lists.length}`, ...lists.flatMap((list) => [`${list.length - 1}`, list.join(" ")])],
  "ids from 0": (lists, layout) => {
    const isId = (column: number): boolean =>
      layout.kind === "records"
        ? layout.columns[column]?.lastId !== undefined
        : layout.kind === "rows" && !!layout.areIds;
    return (
      isId(0) &&
      judgeLines(
        lists.map((list) => list.map((value, column) => Number(value) - Number(isId(column)))),
        layout,
      )
    );
  },
};

/** A copy with one value or list lost, repeated or changed. A route keeps its depots, since styles differ in those. */
export function damageLists(lists: Lists, layout: AnswerLayout, random: Random): Lists {
  const copy = structuredClone(lists);
  const row = random.below(copy.length);
  const places = copy[row].flatMap((value, place) =>
    typeof value === "number" && (value !== 0 || !isPath(layout)) ? [place] : [],
  );
  if (places.length === 0) return copy;
  const place = random.pick(places);
  const kind = random.below(layout.kind === "tour" ? 4 : 6);
  if (kind === 0) copy[row].splice(place, 1);
  else if (kind === 1) copy[row].splice(place, 0, copy[row][place]);
  else if (kind === 2) copy[row][place] = Number(copy[row][place]) + random.pick([1, 2, 1000]);
  else if (kind === 3) copy[row][place] = random.below(3) + Number(isPath(layout));
  else if (kind === 4) copy.splice(row, 1);
  else copy.splice(random.below(copy.length + 1), 0, [...copy[row]]);
  return copy;
}
