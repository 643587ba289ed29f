import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { bestSlotCount, candidateOf, membersOf, type Timetable, timetableOf, UNPLACED } from "../state/timetable.js";

/** Finds slots for the unplaced exams of `start`, and may move the others. Undefined if it fails. */
type Completion = (start: Timetable, slotCount: number) => Promise<Timetable | undefined>;

/** Takes a slot away from the best timetable, for as long as `complete` can repair the damage. */
export async function dropSlots(data: ProblemData, search: Search<Solution>, complete: Completion): Promise<void> {
  while (await search.next()) {
    const slotCount = bestSlotCount(search) - 1;
    const start = fullestSlots(timetableOf(search.best()?.solution as Solution), slotCount);
    const timetable = await complete(start, slotCount);
    if (!timetable) return;
    search.offer(candidateOf(data, timetable));
  }
}

/** Keeps the fullest `slotCount` slots, and leaves the other exams unplaced. */
function fullestSlots(timetable: Timetable, slotCount: number): Timetable {
  const kept = new Int32Array(timetable.length).fill(UNPLACED);
  const bySize = membersOf(timetable).sort((first, second) => second.length - first.length);
  for (const [slot, members] of bySize.slice(0, slotCount).entries()) for (const exam of members) kept[exam] = slot;
  return kept;
}
