import { CandidateList } from "../../search/candidate-list.js";
import type { Crossover } from "../../search/parts.js";
import type { Booking, Codec, School } from "../school.js";
import { NONE } from "../state/timetable.js";
import { HALF_DAY, WEEK } from "../week.js";
import { ShortestFirst } from "./construction.js";

/** The child has its first parent's week up to a cut, what fits of its second parent's, and then whatever else fits. */
export function weekCrossover<Data extends School, Solution>(
  school: Data,
  codec: Codec<Data, Solution>,
): Crossover<Solution> {
  const child = new ShortestFirst(school, codec);
  const { timetable } = child;
  const candidates = new CandidateList();

  function inherit({ lesson, start, host }: Booking): void {
    if (timetable.startOf[lesson] !== NONE) return;
    for (let period = start; period < start + timetable.kind(lesson).length; period++) {
      if (timetable.occupant(host, period) !== NONE) return;
      if (timetable.occupant(timetable.owner(lesson), period) !== NONE) return;
    }
    timetable.book(lesson, start, host);
  }

  return (firstParent, secondParent, random) => {
    const cut = HALF_DAY * random.between(1, WEEK / HALF_DAY - 1);
    const inherited = codec.read(school, firstParent);
    child.restart();
    for (const booking of inherited) if (booking.start < cut) inherit(booking);
    for (const booking of [...codec.read(school, secondParent), ...inherited]) inherit(booking);
    for (;;) {
      candidates.count = 0;
      child.listOptions(candidates);
      if (candidates.count === 0) return child.solution();
      child.take(candidates.choices[candidates.best(random)]);
    }
  };
}
