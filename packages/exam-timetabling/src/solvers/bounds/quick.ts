import type { Objective } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { objectiveOf } from "../state/timetable.js";
import { greedyClique } from "./cliques.js";

/** Classes that are all in conflict need a slot each, and the large classes queue for the large rooms. */
export function bound(data: ProblemData): Objective {
  return objectiveOf(fewestSlots(data));
}

export function fewestSlots(data: ProblemData): number {
  return Math.max(greedyClique(data).length, data.slotsForRooms);
}

export function whyInfeasible({ sizes, mostSeats, fittingRooms }: ProblemData): string | undefined {
  const tooLarge = fittingRooms.indexOf(0);
  if (tooLarge < 0) return undefined;
  return `class ${tooLarge + 1} has ${sizes[tooLarge]} students; the largest room seats ${mostSeats}`;
}
