import { hasNoWords, isLone, type Line } from "./lines.js";
import type { Reading } from "./reading.js";

const TOTAL =
  /total|cost|length|dist|obj|longest|makespan|value|best|result|score|optim|max|profit|fitness|tổng|kết quả/;
const NO_TOTAL =
  /elapsed|run ?time|second|\bm?s\b|\bsec\b|iter|generation|seed|bound|gap|%|^(total|solv\w+|execution|cpu|wall) time$/;
/** The most places that a remark lists. */
const MOST_PLACES = 4;

/** Whether `stated` is `value`, as far as its printed digits go. */
export function isPrintOf(stated: number, value: number): boolean {
  const decimals = String(stated).split(".")[1]?.length ?? 0;
  return Math.abs(stated - value) <= (Number.isInteger(value) ? 0 : 0.5000001 * 10 ** -decimals);
}

/** How the text differs from the judge's format, each remark with its line. */
export function remarksOn(
  lines: readonly Line[],
  reading: Reading,
  hasKeywords: boolean,
): [line: number, remark: string][] {
  const own = new Set(reading.lines.map(({ number }) => number));
  const others = [...new Set(lines.map(({ number }) => number))].filter((number) => !own.has(number));
  const start = reading.lines[0].number;
  const remarks = reading.differences.map((difference): [number, string] => [start, difference]);
  const decorated = hasKeywords ? undefined : reading.lines.find(({ isPlain }) => !isPlain);
  if (decorated)
    remarks.push([decorated.number, "the answer has labels or marks, and the judge expects numbers between spaces"]);
  if (others.length > 0)
    remarks.push([others[0], `${describeLines(others)} passed over, and the judge expects the answer alone`]);
  if (remarks.length === 0) remarks.push([start, "the answer's layout is not the judge's"]);
  return remarks;
}

/** "line 3 is", or "lines 1 to 4 and 9 are". */
function describeLines(numbers: readonly number[]): string {
  if (numbers.length === 1) return `line ${numbers[0]} is`;
  const spans: [number, number][] = [];
  for (const number of numbers) {
    const last = spans.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else spans.push([number, number]);
  }
  const places = spans.slice(0, MOST_PLACES).map(([from, to]) => (from === to ? `${from}` : `${from} to ${to}`));
  return `lines ${places.join(", ")}${spans.length > MOST_PLACES ? " and more" : ""} are`;
}

/** The last total that the text states, unless one of its totals is among `values`. `names` are the criteria's. */
export function findOtherTotal(
  lines: readonly Line[],
  reading: Reading,
  values: readonly number[],
  names: readonly string[],
): { readonly line: number; readonly total: number } | undefined {
  const own = new Set(reading.lines);
  const criterionWords = names
    .flatMap((name) => name.toLowerCase().split(" "))
    .filter((word) => word.length > 3 && word !== "time");
  const isTotal = (line: Line): boolean => {
    const text = line.words.join(" ");
    if (own.has(line) || line.numbers.length === 0 || line.index !== undefined) return false;
    if (hasNoWords(line)) return isLone(line) && Number.isInteger(line.numbers[0]);
    return (
      line.numbers.length === 1 &&
      !NO_TOTAL.test(text) &&
      (TOTAL.test(text) || criterionWords.some((word) => text.includes(word)))
    );
  };
  // A log above the answer has the totals of earlier solutions.
  const all = lines.filter(isTotal);
  const after = all.filter(({ number }) => number > reading.lines[0].number);
  const totals = after.length > 0 ? after : all.slice(-values.length);
  const last = totals.at(-1);
  if (!last || totals.some(({ numbers }) => values.some((value) => isPrintOf(numbers[0], value)))) return undefined;
  return { line: last.number, total: last.numbers[0] };
}
