import type { Picture } from "../../solution/picture.js";
import { range } from "../../structures/arrays.js";
import { HALF_DAY } from "../week.js";

const HALF_DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"].flatMap((day) => [`${day} am`, `${day} pm`]);

/** A week with a row for each host. The lessons are coloured by their length. */
export function weekGrid(
  title: string,
  rowTitle: string,
  rowCount: number,
  lessons: readonly { readonly row: number; readonly start: number; readonly length: number; readonly label: string }[],
): Picture {
  return {
    kind: "timeline",
    title,
    rowTitle,
    rows: range(rowCount).map((row) => `${row + 1}`),
    timeTitle: "half-day",
    periods: HALF_DAYS.map((label, index) => ({ label, start: index * HALF_DAY, end: (index + 1) * HALF_DAY })),
    bars: [...lessons]
      .sort((first, second) => first.length - second.length)
      .map(({ row, start, length, label }) => ({ row, start, end: start + length, label, group: inWords(length) })),
  };
}

function inWords(length: number): string {
  if (length > HALF_DAY) return `over ${HALF_DAY} periods`;
  return length === 1 ? "1 period" : `${length} periods`;
}
