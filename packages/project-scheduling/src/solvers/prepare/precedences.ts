import { range } from "@opt/core";
import type { Instance } from "../../types.js";

/** Many lists in one array: list i runs from `first[i]` up to `first[i + 1]`. */
export interface Lists {
  readonly first: Int32Array;
  readonly items: Int32Array;
}

/** Puts each of `values` on the list that `owners` names for it. */
export function listsOf(count: number, owners: ArrayLike<number>, values: ArrayLike<number>): Lists {
  const first = new Int32Array(count + 1);
  for (let index = 0; index < owners.length; index++) first[owners[index] + 1]++;
  for (let owner = 0; owner < count; owner++) first[owner + 1] += first[owner];
  const items = new Int32Array(owners.length);
  const filled = first.slice();
  for (let index = 0; index < owners.length; index++) items[filled[owners[index]]++] = values[index];
  return { first, items };
}

export function listAt({ first, items }: Lists, owner: number): Int32Array {
  return items.subarray(first[owner], first[owner + 1]);
}

/** How many items each list has. */
export function lengthsOf({ first }: Lists): Int32Array {
  return first.slice(1).map((end, owner) => end - first[owner]);
}

/** The tasks that have a team and wait for nothing impossible, each after its predecessors (Kahn, 1962). */
export function runnableTasks({ durations, precedences, offers, unstaffed }: Instance): Int32Array {
  const isStaffed = new Uint8Array(durations.length);
  for (let index = 0; index < offers.length; index++) isStaffed[offers[index].task] = 1;
  const binding = precedences.filter(({ before }) => unstaffed === "block" || isStaffed[before]);
  const successors = listsOf(
    durations.length,
    binding.map(({ before }) => before),
    binding.map(({ after }) => after),
  );
  const waits = new Int32Array(durations.length);
  for (const after of successors.items) waits[after]++;
  const runnable = range(durations.length).filter((task) => isStaffed[task] && waits[task] === 0);
  for (const task of runnable) {
    for (const after of listAt(successors, task)) if (--waits[after] === 0 && isStaffed[after]) runnable.push(after);
  }
  return Int32Array.from(runnable);
}
