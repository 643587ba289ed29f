import { ANY_ID, type AnswerLayout, type Field, idAmong, type Reader, WHOLE, wholeBetween } from "@opt/core";
import type { Instance, Solution } from "./types.js";

const THESIS_COUNT = wholeBetween(1, 4000);
const TEACHER_COUNT = wholeBetween(1, 1000);
const JURY_COUNT = wholeBetween(1, 1000);

export function readInstance(reader: Reader): Instance {
  const theses = reader.number("the number of theses", THESIS_COUNT);
  const teachers = reader.number("the number of teachers", TEACHER_COUNT);
  const readLimits = (noun: string): { min: number; max: number } => ({
    min: reader.number(`the fewest ${noun} of a jury`, WHOLE),
    max: reader.number(`the most ${noun} of a jury`, WHOLE),
  });
  return {
    juryCount: reader.number("the number of juries", JURY_COUNT),
    thesesPerJury: readLimits("theses"),
    teachersPerJury: readLimits("teachers"),
    minSimilarity: reader.number("the least similarity of two theses"),
    minSuitability: reader.number("the least similarity of a thesis and a teacher"),
    similarity: reader.table(theses, theses, "the similarities of theses"),
    suitability: reader.table(theses, teachers, "the similarities of theses and teachers"),
    supervisors: reader.row(theses, "the list of supervisors", idAmong(teachers)),
  };
}

export function checkInstance(instance: Field): void {
  instance.get("juryCount").number(JURY_COUNT);
  for (const limits of ["thesesPerJury", "teachersPerJury"]) {
    for (const side of ["min", "max"]) instance.get(limits).get(side).number(WHOLE);
  }
  for (const threshold of ["minSimilarity", "minSuitability"]) instance.get(threshold).number();
  const rows = instance.get("suitability").items(THESIS_COUNT);
  const teachers = rows[0].numbers(TEACHER_COUNT).length;
  instance.get("suitability").table(rows.length, teachers);
  instance.get("similarity").table(rows.length, rows.length);
  instance.get("supervisors").numbers(rows.length, idAmong(teachers));
}

export function readSolution(reader: Reader): Solution {
  const readJuries = (noun: string): number[] =>
    reader.row(reader.number(`the number of ${noun}`, WHOLE), `the list of the juries of the ${noun}`, ANY_ID);
  return { juryOfThesis: readJuries("theses"), juryOfTeacher: readJuries("teachers") };
}

export function checkSolution(solution: Field): void {
  for (const list of ["juryOfThesis", "juryOfTeacher"]) solution.get(list).numbers(WHOLE, ANY_ID);
}

export function answerLayout({ suitability, juryCount }: Instance): AnswerLayout {
  return {
    kind: "rows",
    rowCount: 2,
    lengthOf: (row) => (row === 0 ? suitability : suitability[0]).length,
    counts: "rows",
    lastValue: juryCount,
    areIds: true,
  };
}
