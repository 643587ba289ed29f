import { type Random, range } from "@opt/core";

const [HALF_DAYS, PERIODS] = [10, 6];

/** A lesson holds its owner, which is given, and a host, which a solver chooses. */
export interface Lesson {
  readonly length: number;
  readonly owner: number;
  readonly host: number;
}

/** The lessons of a hidden timetable that fills each host's week, wherever an owner is free. */
export function fullWeek(hostCount: number, ownerCount: number, lengths: readonly number[], random: Random): Lesson[] {
  const lessons: Lesson[] = [];
  for (let halfDay = 0; halfDay < HALF_DAYS; halfDay++) {
    const busy = new Int32Array(ownerCount);
    for (const host of random.shuffle(range(hostCount))) {
      for (let start = 0; start < PERIODS; ) {
        const length = Math.min(PERIODS - start, random.pick(lengths));
        const periods = (2 ** length - 1) << start;
        const owner = random.shuffle(range(ownerCount)).find((other) => (busy[other] & periods) === 0);
        start += length;
        if (owner === undefined) continue;
        busy[owner] |= periods;
        lessons.push({ length, owner, host });
      }
    }
  }
  return random.shuffle(lessons);
}
