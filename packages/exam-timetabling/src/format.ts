import { toLines } from "@opt/core";
import type { Instance, Solution } from "./types.js";

/** The pairs keep the numbering of the rule, so that the text reads back under it. */
export function formatInstanceText({ classSizes, roomSeats, conflicts, numbering }: Instance): string {
  const offset = numbering === "0" ? 0 : 1;
  const head = toLines([[classSizes.length, roomSeats.length], classSizes, roomSeats, conflicts.length]);
  return head + toLines(conflicts.map(({ first, second }) => `${first + offset} ${second + offset}`));
}

export function formatSolutionText(_: Instance, { exams }: Solution): string {
  return toLines(exams.map((exam) => [exam.class + 1, exam.slot + 1, exam.room + 1]));
}
