import { exceeds, range, sharedFloat64 } from "@opt/core";
import type { Instance, Solution } from "../types.js";

/** Stands in `gains` for a pair that may not share a jury. */
export const FORBIDDEN = -1;

/** The theses or the teachers: a range of the people, and how many of them a jury has. */
export interface Role {
  readonly first: number;
  readonly count: number;
  readonly min: number;
  readonly max: number;
}

/** The instance as the solvers see it: theses and teachers are all people, the theses first. */
export interface ProblemData {
  readonly juryCount: number;
  readonly personCount: number;
  readonly theses: Role;
  readonly teachers: Role;
  /** What two people add by sharing a jury, row by row. It is symmetric, and 0 for two teachers. */
  readonly gains: Float64Array;
  /** With how many others each person may not sit. */
  readonly forbiddenCounts: Int32Array;
  /** Of the pairs that are allowed. */
  readonly largestGain: number;
  readonly isWhole: boolean;
}

export function prepare(instance: Instance): ProblemData {
  const { juryCount, similarity, suitability, supervisors, minSimilarity, minSuitability } = instance;
  const theses = { first: 0, count: supervisors.length, ...instance.thesesPerJury };
  const teachers = { first: theses.count, count: suitability[0].length, ...instance.teachersPerJury };
  const personCount = theses.count + teachers.count;
  const gains = sharedFloat64(personCount ** 2);
  const forbiddenCounts = new Int32Array(personCount);
  let largestGain = 0;
  let isWhole = true;

  function pair(first: number, second: number, gain: number, isAllowed: boolean): void {
    gains[first * personCount + second] = gains[second * personCount + first] = isAllowed ? gain : FORBIDDEN;
    if (!isAllowed) {
      forbiddenCounts[first]++;
      forbiddenCounts[second]++;
    } else if (gain > largestGain) largestGain = gain;
    isWhole &&= Number.isInteger(gain);
  }

  for (let thesis = 0; thesis < theses.count; thesis++) {
    for (let other = thesis + 1; other < theses.count; other++) {
      const gain = similarity[thesis][other];
      pair(thesis, other, gain, !exceeds(minSimilarity, Math.min(gain, similarity[other][thesis])));
    }
    for (let teacher = 0; teacher < teachers.count; teacher++) {
      const gain = suitability[thesis][teacher];
      pair(thesis, teachers.first + teacher, gain, !exceeds(minSuitability, gain) && teacher !== supervisors[thesis]);
    }
  }
  return { juryCount, personCount, theses, teachers, gains, forbiddenCounts, largestGain, isWhole };
}

export function roleOf({ theses, teachers }: ProblemData, person: number): Role {
  return person < teachers.first ? theses : teachers;
}

export function gainsWith({ gains, personCount }: ProblemData, person: number, { first, count }: Role): Float64Array {
  return gains.subarray(person * personCount + first, person * personCount + first + count);
}

/** The sizes with the most pairs: the first juries full, and the last at their minimum. */
export function fullestSizes({ count, min, max }: Role, juryCount: number): number[] {
  const spare = count - juryCount * min;
  return range(juryCount).map((jury) => min + Math.max(0, Math.min(max - min, spare - jury * (max - min))));
}

export function toSolution({ teachers }: ProblemData, juryOf: ArrayLike<number>): Solution {
  const juries = Array.from(juryOf);
  return { juryOfThesis: juries.slice(0, teachers.first), juryOfTeacher: juries.slice(teachers.first) };
}

/** Each person's jury. */
export function juriesIn({ juryOfThesis, juryOfTeacher }: Solution): number[] {
  return juryOfThesis.concat(juryOfTeacher);
}
