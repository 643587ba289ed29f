import { range } from "../structures/arrays.js";
import { PERIODS_IN, type Span, WEEK } from "./week.js";

/** Lessons of one length that the same hosts can take. */
export interface Kind {
  readonly length: number;
  /** The hosts are those of `School.hosts` from this place, up to but not including `hostsTo`. */
  readonly hostsFrom: number;
  readonly hostsTo: number;
}

/**
 * Lessons that each hold two resources for consecutive periods: their owner, which is given, and a host, which is
 * chosen. Owners and hosts each count from 0. In a table of all resources the hosts come first.
 */
export interface School {
  /** The week is cut into spans of this many periods, and no lesson crosses a cut. */
  readonly spanLength: number;
  readonly ownerCount: number;
  readonly hostCount: number;
  /** Lists of hosts, which may overlap. In each, the host that is best spared comes first. */
  readonly hosts: Int32Array;
  readonly kinds: readonly Kind[];
  readonly kindOf: Int32Array;
  readonly ownerOf: Int32Array;
  /** The lessons that have a host and fit in a span: the shortest first, and then those with the fewest hosts. */
  readonly possible: Int32Array;
}

export interface Booking {
  readonly lesson: number;
  readonly start: number;
  readonly host: number;
}

/** How a problem writes a timetable as its own solution, and reads it back. */
export interface Codec<Data, Solution> {
  write(data: Data, bookings: readonly Booking[]): Solution;
  read(data: Data, solution: Solution): readonly Booking[];
}

interface SchoolOutline extends Pick<School, "ownerCount" | "hostCount" | "hosts"> {
  readonly span: Span | undefined;
  /** Two lists of hosts that start at the same place, and are not empty, are the same list. */
  readonly lessons: readonly (Kind & { readonly owner: number })[];
}

export function prepareSchool({ span = "half-day", lessons, ...resources }: SchoolOutline): School {
  const spanLength = PERIODS_IN[span];
  const kinds: Kind[] = [];
  const kindByKey = new Map<number, number>();
  const kindOf = Int32Array.from(lessons, ({ length, hostsFrom, hostsTo }) => {
    if (length > spanLength || hostsFrom === hostsTo) return -1;
    const key = hostsFrom * WEEK + length - 1;
    if (!kindByKey.has(key)) kindByKey.set(key, kinds.push({ length, hostsFrom, hostsTo }) - 1);
    return kindByKey.get(key) as number;
  });
  const ranks = kinds.map(({ length, hostsFrom, hostsTo }) => length * (resources.hostCount + 1) + hostsTo - hostsFrom);
  const possible = range(lessons.length)
    .filter((lesson) => kindOf[lesson] >= 0)
    .sort((first, second) => ranks[kindOf[first]] - ranks[kindOf[second]]);
  const ownerOf = Int32Array.from(lessons, ({ owner }) => owner);
  return { ...resources, spanLength, kinds, kindOf, ownerOf, possible: Int32Array.from(possible) };
}

export function hostsOf({ hosts }: School, { hostsFrom, hostsTo }: Kind): Int32Array {
  return hosts.subarray(hostsFrom, hostsTo);
}

/** The periods in which a lesson of this length may start. */
export function startsFor({ spanLength }: School, length: number): number[] {
  return range(WEEK).filter((start) => (start % spanLength) + length <= spanLength);
}

/** The possible lessons, by their entry in `groupOf`: `kindOf` or `ownerOf`. */
export function lessonsBy({ possible }: School, groupOf: Int32Array, groupCount: number): number[][] {
  const groups = range(groupCount).map((): number[] => []);
  for (const lesson of possible) groups[groupOf[lesson]].push(lesson);
  return groups;
}
