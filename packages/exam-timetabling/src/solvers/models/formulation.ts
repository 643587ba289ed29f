import { Random, range } from "@opt/core";
import type { Model, Term, Variable } from "@opt/core/ilp";
import { SLOTS_PER_DAY } from "../../statement.js";
import type { Solution } from "../../types.js";
import { greedyClique } from "../bounds/cliques.js";
import type { ProblemData } from "../prepare.js";
import { slotCountOf, type Timetable, timetableOf } from "../state/timetable.js";
import { MostBarredFirst } from "../textbook/construction.js";

/** What both models know before they start. */
interface Horizon {
  /** DSATUR needs this many slots, so an optimum needs no more. */
  readonly slotCount: number;
  /** Slots are interchangeable, so these exams, all neighbours, may be pinned to the first slots in order. */
  readonly pinned: readonly number[];
  /** The same timetable, with its slots renamed to agree with `pinned`. */
  align(solution: Solution): Timetable;
}

export function findHorizon(data: ProblemData): Horizon {
  const construction = new MostBarredFirst(data);
  construction.restart(new Random(0));
  const pinned = greedyClique(data);
  return {
    slotCount: slotCountOf(construction.finish()),
    pinned,
    align(solution) {
      const timetable = timetableOf(solution);
      const order = [...new Set([...pinned.map((exam) => timetable[exam]), ...timetable])];
      return timetable.map((slot) => order.indexOf(slot));
    },
  };
}

/** The days, and then the last slot. */
export function objectivesFor(model: Model, lastSlot: Variable): Term[][] {
  const days = model.integer("days", 1, Math.ceil(model.upper[lastSlot] / SLOTS_PER_DAY));
  model.atLeast(
    [
      [SLOTS_PER_DAY, days],
      [-1, lastSlot],
    ],
    0,
  );
  return [[[1, days]], [[1, lastSlot]]];
}

/** The exams that fit only the `rooms` largest rooms. */
export function examsConfinedTo({ examCount, fittingRooms }: ProblemData, rooms: number): number[] {
  return range(examCount).filter((exam) => fittingRooms[exam] <= rooms);
}
