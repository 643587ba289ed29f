import type { ConstraintModel, Interval } from "../../model/constraint-model.js";
import type { Formulation } from "../../model/formulation.js";
import { sum, type Term, type Variable } from "../../model/model.js";
import { range, sumOf } from "../../structures/arrays.js";
import { halvesInWeek, halvesTaken } from "../bounds/week-knapsack.js";
import { type Booking, hostsOf, type School, startsFor } from "../school.js";
import { WEEK } from "../week.js";

interface Claim {
  readonly interval: Interval;
  readonly length: number;
  readonly holds: Variable;
}

/** An optional interval for each lesson with its owner and with each host, and a no-overlap for each resource. */
export function constraintTimetable(school: School, model: ConstraintModel): Formulation<readonly Booking[]> {
  const { kinds, kindOf, ownerOf, hostCount, ownerCount, spanLength } = school;
  const possible = Array.from(school.possible).sort((first, second) => first - second);
  const pairs = sumOf(possible.map((lesson) => hostsOf(school, kinds[kindOf[lesson]]).length));
  model.reserve(pairs + 2 * possible.length, 7 * pairs + WEEK * possible.length);

  const claimsOn = range(hostCount + ownerCount).map((): Claim[] => []);
  const lessons = possible.map((lesson) => {
    const kind = kinds[kindOf[lesson]];
    const { length } = kind;
    const start = model.integer(`start_${lesson + 1}`, 0, WEEK - length);
    model.among(start, startsFor(school, length));
    function claim(resource: number, name: string): Variable {
      const holds = model.boolean(name);
      claimsOn[resource].push({ interval: model.interval(start, length, holds), length, holds });
      return holds;
    }
    const isBooked = claim(hostCount + ownerOf[lesson], `booked_${lesson + 1}`);
    const hosts = hostsOf(school, kind);
    const isHostedBy = Array.from(hosts, (host) => claim(host, `lesson_${lesson + 1}_host_${host + 1}`));
    model.equal([...sum(isHostedBy), [-1, isBooked]], 0);
    return { lesson, start, isBooked, hosts, isHostedBy };
  });

  for (const claims of claimsOn.filter(({ length }) => length > 1)) {
    model.noOverlap(claims.map(({ interval }) => interval));
    // Both limits are implied, and give CP-SAT its bound.
    const periods = claims.map(({ length, holds }): Term => [length, holds]);
    const halves = claims.map(({ length, holds }): Term => [halvesTaken(length, spanLength), holds]);
    model.atMost(periods, WEEK);
    model.atMost(halves, halvesInWeek(spanLength));
  }
  return {
    objectives: [sum(lessons.map(({ isBooked }) => isBooked))],
    decode: (values) =>
      lessons
        .filter(({ isBooked }) => values[isBooked] === 1)
        .map(({ lesson, start, hosts, isHostedBy }) => ({
          lesson,
          start: values[start],
          host: hosts[isHostedBy.findIndex((variable) => values[variable] === 1)],
        })),
    encode(bookings, set) {
      const bookingOf = new Map(bookings.map((booking) => [booking.lesson, booking]));
      for (const { lesson, start, isBooked, hosts, isHostedBy } of lessons) {
        const booking = bookingOf.get(lesson);
        set(isBooked, booking ? 1 : 0);
        set(start, booking?.start ?? 0);
        for (const [place, host] of hosts.entries()) set(isHostedBy[place], Number(host === booking?.host));
      }
    },
  };
}
