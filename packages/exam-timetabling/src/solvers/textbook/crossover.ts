import type { Crossover, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { membersOf, slotCountOf, solutionOf, type Timetable, timetableOf, UNPLACED } from "../state/timetable.js";
import { MostBarredFirst } from "./construction.js";

/** The share of a parent's slots that a child of `ga` inherits. The rest would be nearly empty, which DSATUR places better. */
const INHERITED_SHARE = 0.8;

/**
 * The greedy partition crossover (Galinier and Hao, 1999): the parents take turns to hand down the slot with the most
 * exams that the child still lacks. Some exams stay unplaced.
 */
export function inheritSlots(
  firstParent: Timetable,
  secondParent: Timetable,
  slotCount: number,
  random: Random,
): Timetable {
  const child = new Int32Array(firstParent.length).fill(UNPLACED);
  const parents = [firstParent, secondParent].map((timetable) => {
    const members = membersOf(timetable);
    return { timetable, members, lacking: Int32Array.from(members, ({ length }) => length) };
  });
  for (let slot = 0; slot < slotCount; slot++) {
    const giver = parents[slot % 2];
    for (const exam of giver.members[placeOfLargest(giver.lacking, random)]) {
      if (child[exam] !== UNPLACED) continue;
      child[exam] = slot;
      for (const { lacking, timetable } of parents) lacking[timetable[exam]]--;
    }
  }
  return child;
}

function placeOfLargest(counts: Int32Array, random: Random): number {
  let largest = 0;
  for (let place = 1, ties = 1; place < counts.length; place++) {
    if (counts[place] > counts[largest]) ties = 0;
    if (counts[place] >= counts[largest] && random.below(++ties) === 0) largest = place;
  }
  return largest;
}

/** The child inherits whole slots, and DSATUR places the exams that are left. */
export function crossover(data: ProblemData): Crossover<Solution> {
  const construction = new MostBarredFirst(data);
  return (firstParent, secondParent, random) => {
    const [first, second] = [timetableOf(firstParent), timetableOf(secondParent)];
    const child = inheritSlots(first, second, Math.floor(INHERITED_SHARE * slotCountOf(first)), random);
    construction.restart(random);
    for (const [exam, slot] of child.entries()) if (slot !== UNPLACED) construction.place(exam, slot);
    return solutionOf(data, construction.finish());
  };
}
