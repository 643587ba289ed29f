import { maxOf, range, toLines } from "@opt/core";
import { printable } from "@opt/pictures/internal/text";
import { columns, paragraph } from "../terminal/layout.js";
import type { Cell, Sheet } from "./sheets.js";

const SEPARATOR = " | ";

const written = ({ text, isBest, isProved }: Cell): string => `${isBest ? `[${text}]` : text}${isProved ? "*" : ""}`;

/** Lines of one width, under a title. */
function block(title: string, lines: readonly string[]): string[] {
  const all = [printable(title), ...lines];
  const width = maxOf(all.map((line) => line.length));
  return all.map((line) => line.padEnd(width));
}

/** The table in as many panels as it takes to fit `width`, each with the names on its left. */
export function toTerminal(sheet: Sheet, width: number): string {
  const keys = block("", columns([sheet.keys, ...sheet.rows.map((row) => row.keys.map(printable))]));
  const panels: string[][][] = [];
  let used = 0;
  for (const [index, group] of sheet.groups.entries()) {
    const figures = sheet.rows.map((row) => row.groups[index].map(written));
    const lines = block(
      group.title,
      columns([group.columns, ...figures], () => true),
    );
    used += SEPARATOR.length + lines[0].length;
    if (index === 0 || used > width) {
      panels.push([keys]);
      used = keys[0].length + SEPARATOR.length + lines[0].length;
    }
    panels.at(-1)?.push(lines);
  }
  const panelLines = (blocks: string[][]): string[] =>
    range(keys.length).map((line) =>
      blocks
        .map((lines) => lines[line])
        .join(SEPARATOR)
        .trimEnd(),
    );
  return toLines([
    sheet.title,
    ...panels.flatMap((panel) => ["", ...panelLines(panel)]),
    "",
    ...paragraph(sheet.note, ""),
  ]);
}
