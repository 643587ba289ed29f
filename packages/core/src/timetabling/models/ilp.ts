import type { Formulation } from "../../model/formulation.js";
import { type Model, sum, type Term, type Variable } from "../../model/model.js";
import { range, sumOf } from "../../structures/arrays.js";
import { type Booking, hostsOf, lessonsBy, type School, startsFor } from "../school.js";
import { WEEK } from "../week.js";

/** The lessons of one kind that may start in one period, and the hosts that may take them: each with its Boolean. */
interface Slot {
  readonly kind: number;
  readonly start: number;
  readonly lessons: Map<number, Variable>;
  readonly hosts: Map<number, Variable>;
}

/** A time-indexed model. Hosts do not tell lessons of a kind apart, so their Booleans are by kind, which is far fewer. */
export function linearTimetable(school: School, model: Model): Formulation<readonly Booking[]> {
  const { kinds, kindOf, ownerOf, hostCount } = school;
  const lessonsOfKind = lessonsBy(school, kindOf, kinds.length);
  const startsByLength = range(school.spanLength + 1).map((length) => startsFor(school, length));
  const sizes = kinds.map(
    ({ length, hostsFrom, hostsTo }, kind) =>
      startsByLength[length].length * (lessonsOfKind[kind].length + hostsTo - hostsFrom),
  );
  model.reserve(sumOf(sizes), sumOf(sizes.map((size, kind) => size * (kinds[kind].length + 2))));

  const usersOfPeriod = new Map<number, Variable[]>();
  const startsOfLesson = Array.from(kindOf, (): Variable[] => []);
  function occupying(name: string, resource: number, start: number, length: number): Variable {
    const variable = model.boolean(`${name}_at_${start + 1}`);
    for (let cell = resource * WEEK + start; cell < resource * WEEK + start + length; cell++) {
      if (!usersOfPeriod.get(cell)?.push(variable)) usersOfPeriod.set(cell, [variable]);
    }
    return variable;
  }
  function addSlot(kind: number, start: number): Slot {
    const { length } = kinds[kind];
    const slot: Slot = { kind, start, lessons: new Map(), hosts: new Map() };
    for (const lesson of lessonsOfKind[kind]) {
      const startsHere = occupying(`lesson_${lesson + 1}`, hostCount + ownerOf[lesson], start, length);
      slot.lessons.set(lesson, startsHere);
      startsOfLesson[lesson].push(startsHere);
    }
    for (const host of hostsOf(school, kinds[kind])) {
      slot.hosts.set(host, occupying(`host_${host + 1}_kind_${kind + 1}`, host, start, length));
    }
    model.equal([...sum(slot.lessons.values()), ...Array.from(slot.hosts.values(), (takes): Term => [-1, takes])], 0);
    return slot;
  }

  const slots = kinds.flatMap(({ length }, kind) => startsByLength[length].map((start) => addSlot(kind, start)));
  for (const exclusive of [...startsOfLesson, ...usersOfPeriod.values()]) {
    if (exclusive.length > 1) model.atMost(sum(exclusive), 1);
  }
  return {
    objectives: [sum(startsOfLesson.flat())],
    decode(values) {
      const chosen = (booleans: Map<number, Variable>): number[] =>
        [...booleans].filter(([, variable]) => values[variable] === 1).map(([id]) => id);
      const bookings = slots.flatMap(({ start, lessons, hosts }) => {
        const takers = chosen(hosts);
        return chosen(lessons).map((lesson, place) => ({ lesson, start, host: takers[place] }));
      });
      return bookings.sort((first, second) => first.lesson - second.lesson);
    },
    encode(bookings, set) {
      const slotAt = new Map(slots.map((slot) => [slot.kind * WEEK + slot.start, slot]));
      const held = new Set(
        bookings.flatMap(({ lesson, start, host }) => {
          const slot = slotAt.get(kindOf[lesson] * WEEK + start);
          return [slot?.lessons.get(lesson), slot?.hosts.get(host)];
        }),
      );
      for (const { lessons, hosts } of slots) {
        for (const variable of [...lessons.values(), ...hosts.values()]) set(variable, Number(held.has(variable)));
      }
    },
  };
}
