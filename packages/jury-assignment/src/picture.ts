import { type Picture, sumOf } from "@opt/core";
import type { Instance, Solution } from "./types.js";
import { juriesOf, similaritiesOf } from "./validate.js";

/** A row of seats for each jury: its teachers, and then its theses. */
export function picture(instance: Instance, solution: Solution): Picture {
  const juries = juriesOf(instance, solution);
  return {
    kind: "timeline",
    title: `${solution.juryOfThesis.length} theses and ${solution.juryOfTeacher.length} teachers in ${juries.length} juries`,
    rowTitle: "jury (its similarity)",
    rows: juries.map((jury) => `${jury.number} (${Number(sumOf(similaritiesOf(instance, jury, sumOf)).toFixed(2))})`),
    timeTitle: "seats",
    bars: juries.flatMap(({ teachers, theses }, row) =>
      [...teachers, ...theses].map((person, seat) => ({
        row,
        start: seat,
        end: seat + 1,
        label: `${person + 1}`,
        group: seat < teachers.length ? "teacher" : "thesis",
      })),
    ),
  };
}
