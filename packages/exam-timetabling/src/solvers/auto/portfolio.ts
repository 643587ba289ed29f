import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { bestSlotCount } from "../state/timetable.js";

/** A search that pauses often, and says each time how much work it did, in steps of TabuCol or their like. */
export type Resumable<Result = void> = AsyncGenerator<number, Result, undefined>;

export interface Member {
  readonly search: Resumable;
  /** Its share of the work, relative to the others, while it is not the leader. */
  readonly share: number;
}

/** The share of the member that last improved the timetable grows by this factor. */
const LEADER_FACTOR = 3;
/** It leads until all the work so far has grown by this factor. */
const LEAD_SPAN = 2;

/** Interleaves the members by their shares. The first does `headStart` work alone. */
export async function runPortfolio(
  members: readonly Member[],
  headStart: number,
  search: Search<Solution>,
): Promise<void> {
  const nextTurns = members.map((_, place) => (place === 0 ? 0 : headStart / members[0].share / LEADER_FACTOR));
  let [leader, leadEnd, spent] = [0, LEAD_SPAN * headStart, 0];
  while (await search.next()) {
    const turn = nextTurns.indexOf(Math.min(...nextTurns));
    const slotsBefore = bestSlotCount(search);
    const { done, value: work } = await members[turn].search.next();
    if (bestSlotCount(search) < slotsBefore) [leader, leadEnd] = [turn, LEAD_SPAN * Math.max(spent, headStart)];
    const leads = turn === leader && spent < leadEnd;
    nextTurns[turn] += done ? Infinity : work / members[turn].share / (leads ? LEADER_FACTOR : 1);
    spent += done ? 0 : work;
  }
}
