import { type Arithmetic, type Arithmetics, type Findings, range, unknownIds } from "@opt/core";
import type { Instance, Solution } from "./types.js";

interface Jury {
  /** As the user's file counts. */
  readonly number: number;
  readonly theses: number[];
  readonly teachers: number[];
}

type Rule = (instance: Instance, jury: Jury, arithmetic: Arithmetic) => string[];

export function findViolations(instance: Instance, solution: Solution, { similarity }: Arithmetics): Findings {
  const unreadable = [
    ...everyoneListed("theses", solution.juryOfThesis, instance.supervisors.length),
    ...everyoneListed("teachers", solution.juryOfTeacher, instance.suitability[0].length),
    ...unknownIds("jury", [...solution.juryOfThesis, ...solution.juryOfTeacher], instance.juryCount),
  ];
  if (unreadable.length > 0) return { violations: unreadable, objective: [] };
  const juries = juriesOf(instance, solution);
  const rules: Rule[] = [sizesWithinLimits, noSupervisor, thesesSimilar, teachersSuited];
  return {
    violations: juries.flatMap((jury) => rules.flatMap((rule) => rule(instance, jury, similarity))),
    objective: [similarity.sum(juries.flatMap((jury) => similaritiesOf(instance, jury, similarity.sum)))],
  };
}

export function juriesOf({ juryCount }: Instance, { juryOfThesis, juryOfTeacher }: Solution): Jury[] {
  const juries = range(juryCount).map((jury): Jury => ({ number: jury + 1, theses: [], teachers: [] }));
  for (const [thesis, jury] of juryOfThesis.entries()) juries[jury].theses.push(thesis);
  for (const [teacher, jury] of juryOfTeacher.entries()) juries[jury].teachers.push(teacher);
  return juries;
}

/** The sum over its pairs of theses, and the sum over its theses and teachers. */
export function similaritiesOf(
  { similarity, suitability }: Instance,
  { theses, teachers }: Jury,
  sum: (terms: number[]) => number,
): number[] {
  return [
    sum(theses.map((first, place) => sum(theses.slice(place + 1).map((second) => similarity[first][second])))),
    sum(theses.map((thesis) => sum(teachers.map((teacher) => suitability[thesis][teacher])))),
  ];
}

function everyoneListed(noun: string, juries: readonly number[], count: number): string[] {
  return juries.length === count ? [] : [`${juries.length} ${noun} are given a jury, and there are ${count}`];
}

function sizesWithinLimits({ thesesPerJury, teachersPerJury }: Instance, { number, theses, teachers }: Jury): string[] {
  return [
    { noun: "theses", size: theses.length, ...thesesPerJury },
    { noun: "teachers", size: teachers.length, ...teachersPerJury },
  ]
    .filter(({ size, min, max }) => size < min || size > max)
    .map(({ noun, size, min, max }) => `jury ${number} has ${size} ${noun}, and must have ${min} to ${max}`);
}

function noSupervisor({ supervisors }: Instance, { number, theses, teachers }: Jury): string[] {
  return theses
    .filter((thesis) => teachers.includes(supervisors[thesis]))
    .map((thesis) => `jury ${number} has thesis ${thesis + 1} and its supervisor, teacher ${supervisors[thesis] + 1}`);
}

function thesesSimilar(
  { similarity, minSimilarity }: Instance,
  { number, theses }: Jury,
  { exceeds }: Arithmetic,
): string[] {
  return theses.flatMap((first, place) => {
    const lesser = (second: number): number => Math.min(similarity[first][second], similarity[second][first]);
    return theses
      .slice(place + 1)
      .filter((second) => exceeds(minSimilarity, lesser(second)))
      .map(
        (second) =>
          `jury ${number} has theses ${first + 1} and ${second + 1}, whose similarity ${lesser(second)} is below ${minSimilarity}`,
      );
  });
}

function teachersSuited(
  { suitability, minSuitability }: Instance,
  { number, theses, teachers }: Jury,
  { exceeds }: Arithmetic,
): string[] {
  return theses.flatMap((thesis) =>
    teachers
      .filter((teacher) => exceeds(minSuitability, suitability[thesis][teacher]))
      .map(
        (teacher) =>
          `jury ${number} has thesis ${thesis + 1} and teacher ${teacher + 1}, whose similarity ${suitability[thesis][teacher]} is below ${minSuitability}`,
      ),
  );
}
