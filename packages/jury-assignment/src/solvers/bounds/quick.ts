import { type Objective, range, roundBound, sumOf } from "@opt/core";
import { FORBIDDEN, fullestSizes, gainsWith, type ProblemData, type Role } from "../prepare.js";

/** Everyone gets their best partners, and of those pairs only as many count as the juries' sizes allow. */
export function bound(data: ProblemData): Objective {
  const { theses, teachers, juryCount } = data;
  const [thesisSizes, teacherSizes] = [fullestSizes(theses, juryCount), fullestSizes(teachers, juryCount)];
  const thesisPairs = sumOf(thesisSizes.map((size) => (size * (size - 1)) / 2));
  const mixedPairs = sumOf(thesisSizes.map((size, jury) => size * teacherSizes[jury]));
  const amongTheses = bestPairs(data, theses, theses, theses.max - 1, 2 * thesisPairs) / 2;
  const withTeachers = Math.min(
    bestPairs(data, teachers, theses, theses.max, mixedPairs),
    bestPairs(data, theses, teachers, teachers.max, mixedPairs),
  );
  const total = amongTheses + withTeachers;
  if (!data.isWhole) return [roundBound(total, "max", 0)];
  // Each pair of theses was added twice, and past 2^53 every addition may be rounded.
  return [Number.isSafeInteger(2 * total) ? Math.floor(total) : roundBound(total, "max", 1, total * data.personCount)];
}

/** The most that `total` pairs are worth, if each person of a role has at most `each` partners. */
function bestPairs(data: ProblemData, people: Role, partners: Role, each: number, total: number): number {
  const kept = Math.max(0, Math.min(each, partners.count));
  const best = new Float64Array(people.count * kept);
  for (let index = 0; index < people.count; index++) {
    best.set(largestGains(gainsWith(data, people.first + index, partners), kept), index * kept);
  }
  return sumOf(largestGains(best, Math.max(0, Math.min(total, best.length))));
}

/** The `count` largest, and none below zero. Few gains beat those seen before, so only those few are sorted. */
export function largestGains(gains: Float64Array, count: number): Float64Array {
  // The upper half holds the largest so far, and the lower half the newcomers.
  const pool = new Float64Array(2 * count);
  for (let place = 0, newcomers = 0; place < gains.length && count > 0; place++) {
    if (gains[place] <= pool[count]) continue;
    pool[newcomers++] = gains[place];
    if (newcomers < count) continue;
    pool.sort();
    newcomers = 0;
  }
  return pool.sort().subarray(count);
}

function countAllowed(gains: Float64Array): number {
  let count = 0;
  for (let place = 0; place < gains.length; place++) if (gains[place] !== FORBIDDEN) count++;
  return count;
}

export function whyInfeasible(data: ProblemData): string | undefined {
  const { theses, teachers, juryCount } = data;
  for (const [noun, { count, min, max }] of [
    ["theses", theses],
    ["teachers", teachers],
  ] as const) {
    if (count < juryCount * min)
      return `${juryCount} juries need at least ${juryCount * min} ${noun}, and there are ${count}`;
    if (count > juryCount * max)
      return `${juryCount} juries take at most ${juryCount * max} ${noun}, and there are ${count}`;
  }
  const allowed = (thesis: number, role: Role): number => countAllowed(gainsWith(data, thesis, role));
  for (const thesis of range(theses.count)) {
    const [peers, examiners] = [allowed(thesis, theses) - 1, allowed(thesis, teachers)];
    if (peers + 1 < theses.min)
      return `thesis ${thesis + 1} is similar enough to ${peers} others; a jury has at least ${theses.min} theses`;
    if (examiners < teachers.min)
      return `thesis ${thesis + 1} may sit with ${examiners} of the teachers; a jury has at least ${teachers.min}`;
  }
  return undefined;
}
