import type { Source } from "../input/reader.js";
import type { Random } from "../random.js";

const eachLine = (text: string, change: (cells: string[]) => string): string =>
  text.replace(/^.+$/gm, (line) => change(line.trim().split(/ +/)));

/** The ways in which people and their programs save a clean text. Each must read as the clean one does. */
export const SAVED_FORMS: Readonly<Record<string, (text: string) => Source>> = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "no-break spaces in a legacy code page": (text) => Buffer.from(text.replaceAll(" ", "\u00a0"), "latin1"),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n \n")}`,
  "no last newline": (text) => text.trimEnd(),
  "a title": (text) => `Dữ liệu tuần 12, bản 2\n${text}`,
  commas: (text) => eachLine(text, (cells) => `${cells.join(",")},,`),
  semicolons: (text) => eachLine(text, (cells) => `${cells.join(";")};`),
  quotes: (text) => eachLine(text, (cells) => cells.map((cell) => `"${cell}"`).join(",")),
  "12.0": (text) => eachLine(text, (cells) => cells.map((cell) => cell.replace(/^-?\d+$/, "$&.0")).join(" ")),
  "a Unicode minus": (text) => text.replaceAll("-", "\u2212"),
  "lower case": (text) => text.toLowerCase(),
  "wrapped rows": (text) =>
    eachLine(text, (cells) => cells.map((cell, index) => cell + (index % 3 === 2 ? "\n" : " ")).join("")),
};

const STRANGE_TOKENS = [
  "",
  "0",
  "1",
  "2",
  "-1",
  "0.5",
  "1e-7",
  "999",
  "1e9",
  "1e12",
  "1e400",
  "x",
  "#",
  "1,5",
  "\n",
  "\0",
];

/** The text with a few tokens changed, doubled or cut off. */
export function damage(text: string, random: Random): string {
  const pieces = text.split(/(?<=\s)/);
  for (let changes = random.between(1, 2); changes > 0; changes--) {
    const at = random.below(pieces.length);
    const kind = random.below(10);
    if (kind === 0) pieces.length = at + 1;
    else if (kind === 1) pieces[at] += pieces[at];
    else
      pieces[at] = pieces[at].replace(
        /\S+/,
        random.chance(0.8) ? random.pick(STRANGE_TOKENS) : random.pick(pieces).trim(),
      );
  }
  return pieces.join("");
}
