/** A line of a program's output, or one inner list of a line of lists. */
export interface Line {
  readonly number: number;
  /** All its numbers, and for each the word before it, in lower case, or nothing. */
  readonly numbers: readonly number[];
  readonly names: readonly string[];
  /** All its words, in lower case. */
  readonly words: readonly string[];
  /** Its longest run of numbers, as in `Route 2 (84 km): 0 -> 3 -> 0`. */
  readonly list: readonly number[];
  /** The words before the list, those of them that follow any other number, and the number that names it. */
  readonly label: string;
  readonly lastLabel: string;
  readonly index: number | undefined;
  /** Whether brackets enclose the list, which makes one of a single number too. */
  readonly isBracketed: boolean;
  /** Whether it holds nothing but numbers between blanks, as the judge's lines do. */
  readonly isPlain: boolean;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colours begin with the escape character.
const NOISE = /\u001b\[[\d;]{0,20}m|\bnp\.(?:int|float)\d+\((-?[\d.]{1,30})\)|\barray(?=\()/g;
const DATE_OR_TIME = /\b\d\d?:\d\d:\d\d(?:[.,]\d+)?|\b20\d\d[-/][01]\d[-/][0-3]\d(?![-\d])/g;
/** A number, a word, or a mark that parts a label from its list. Arrows, commas and the like only separate. */
const TOKEN = /((?<![\d\p{L}-])-)?\d+(?:\.\d+)?(?:e[+-]?\d+)?|([\p{L}][\p{L}\p{M}_]*|%)|=>|([:=[({])/giu;
const INNER_LIST = /[[(]([^[\]()]*)[\])]/g;
const PLAIN = /^[\s\d.-]*$/;

/** The lines that hold a word or a number. It takes one pass. */
export function splitLines(text: string): Line[] {
  const lines: Line[] = [];
  const rawLines = text.split(/\r\n|\r|\n/);
  for (let index = 0, next = 0; index < rawLines.length; index = next) {
    next = endOfList(rawLines, index);
    const raw = rawLines.slice(index, next).join(" ");
    const isPlain = PLAIN.test(raw);
    for (const part of isPlain ? [raw] : innerLists(cleaned(raw))) {
      const line = readLine(part, index + 1, isPlain);
      if (line.numbers.length + line.words.length > 0 || line.isBracketed) lines.push(line);
    }
  }
  return lines;
}

/** The line after the one on which a list ends. NumPy wraps a long one. */
function endOfList(rawLines: readonly string[], start: number): number {
  const depthOf = (raw: string): number =>
    raw.includes("[") || raw.includes("]") ? raw.split("[").length - raw.split("]").length : 0;
  let end = start + 1;
  let depth = depthOf(rawLines[start].replace(NOISE, ""));
  while (depth > 0 && end < rawLines.length && /^[^\p{L}]*$/u.test(rawLines[end])) depth += depthOf(rawLines[end++]);
  return end;
}

function cleaned(raw: string): string {
  const truth = (word: string): string => (word.length === 4 ? "1" : "0");
  return raw
    .replace(NOISE, "$1")
    .replace(DATE_OR_TIME, " time ")
    .replace(/\b(true|false)\b/gi, truth);
}

/** `routes = [[0, 1], [0, 2]]`, `(1, 2), (2, 1)`, `x: [1, 2] y: [2]` and `{1: 2, 2: 1}` each stand for two lines. */
function innerLists(text: string): string[] {
  const labelled = text.split(/(?<=\])(?=[^[\]\d]{0,40}\p{L}[^[\]\d]{0,40}\[)/u);
  if (labelled.length > 1) return labelled;
  const start = text.search(/[[({]/);
  if (start < 0 || /\p{L}/u.test(text.slice(start))) return [text];
  const [label, rest] = [text.slice(0, start), text.slice(start)];
  const isMap = rest.startsWith("{") && rest.includes(":");
  const parts = isMap ? rest.slice(1).split(/,(?=\s*['"]?\d+['"]?\s*:)/) : (rest.match(INNER_LIST) ?? []);
  const holdsAll = isMap || !/\d/.test(rest.replace(INNER_LIST, ""));
  const isNested = parts.length > 1 || /^[[(]\s*[[(]/.test(rest);
  return isNested && holdsAll && !/\d/.test(label) ? [label, ...parts] : [text];
}

function readLine(text: string, number: number, isPlain: boolean): Line {
  const [numbers, names, words]: [number[], string[], string[]] = [[], [], []];
  let run = { start: 0, length: 0, firstWord: 0, wordCount: 0, isMarked: false, isBracketed: false };
  let best = run;
  let [name, firstWord] = ["", 0];
  for (const [token, , word, mark] of text.matchAll(TOKEN)) {
    if (token === "=>") continue;
    if (word || mark) {
      if (word) name = words[words.push(word.toLowerCase()) - 1];
      const isBracketed = mark !== undefined && !":=".includes(mark);
      run = { start: numbers.length, length: 0, firstWord, wordCount: words.length, isMarked: !word, isBracketed };
      // A label and its colon, with nothing after them, make an empty list.
      if (mark && !best.isMarked && best.length <= 1) best = run;
      else if (best.length === 0 && best.isMarked && mark) best = run;
      continue;
    }
    numbers.push(Number(token) + 0);
    names.push(name);
    [name, firstWord] = ["", words.length];
    if (++run.length > best.length) best = run;
  }
  return {
    number,
    numbers,
    names,
    words,
    list: best.length === numbers.length ? numbers : numbers.slice(best.start, best.start + best.length),
    label: words.slice(0, best.wordCount).join(" "),
    lastLabel: words.slice(best.firstWord, best.wordCount).join(" "),
    index: best.start > 0 && best.isMarked && Number.isInteger(numbers[0]) ? numbers[0] : undefined,
    isBracketed: best.isBracketed,
    isPlain,
  };
}

export const hasNoWords = (line: Line): boolean => line.words.length === 0;

/** One number and nothing else: a count, or a figure. */
export const isLone = (line: Line): boolean => hasNoWords(line) && line.numbers.length === 1 && !line.isBracketed;

/** Labels of what programs print beside an answer, and of the answer itself. */
const FIGURE_LABEL =
  /time|second|elapsed|arriv|wait|load|weight|cost|dist|length|total|demand|window|seed|iter|gen|size|count|number|status|score|value|obj/;
const ANSWER_LABEL = /(route|tour|path|order|sequence|solution|shelves|assignment|reviewers|juries)s?$/;

export function namesAnswer({ label, list }: Line): boolean {
  return ANSWER_LABEL.test(label) || (list.length > 1 && label.split(" ").some((word) => ANSWER_LABEL.test(word)));
}

/** Whether a line is a list of whole numbers that is not labelled as something else. */
export function isWholeList(line: Line): boolean {
  const { list, numbers, label, lastLabel, index, isBracketed } = line;
  if (!list.every(Number.isInteger) || (list.length < 2 && !isBracketed && index === undefined)) return false;
  if (FIGURE_LABEL.test(lastLabel)) return ANSWER_LABEL.test(lastLabel);
  // In "Technician 1 (time 120): 0 3 0" the figure has its own number.
  return (
    !FIGURE_LABEL.test(label) ||
    namesAnswer(line) ||
    (numbers.length > list.length + 1 && !FIGURE_LABEL.test(line.words[0]))
  );
}

/** Whether nearly all values are from 0 to `last`. One wrong id must not hide a list, and a line of figures has few. */
export function isMostlyWithin(values: readonly number[], last: number): boolean {
  return 3 * values.filter((value) => value >= 0 && value <= last).length >= 2 * values.length;
}
