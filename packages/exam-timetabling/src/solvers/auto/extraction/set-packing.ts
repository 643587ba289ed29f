import type { Search } from "@opt/core";
import type { Solution } from "../../../types.js";
import { type BitGraph, setBit } from "../../prepare/conflict-graph.js";
import type { Resumable } from "../portfolio.js";
import { IndependentSets } from "./independent-sets.js";

/** Steps between two looks at the budget, and the work of one, in steps of TabuCol. */
const [STEPS_PER_ITERATION, STEP_WORK] = [100, 0.8];

/** As many disjoint `sets` as tabu search finds: an independent set again, in the graph of those that overlap. */
export async function* packSets(
  sets: readonly number[][],
  examCount: number,
  steps: number,
  search: Search<Solution>,
): Resumable<number[][]> {
  const sizes = Int32Array.from(sets, ({ length }) => length);
  const packing = new IndependentSets(overlapsOf(sets, examCount), sizes);
  for (let step = 0; step < steps && (await search.next()); step += STEPS_PER_ITERATION) {
    packing.walk(STEPS_PER_ITERATION, search.random);
    yield STEP_WORK * STEPS_PER_ITERATION;
  }
  return packing.takeBest(search.random).map((place) => sets[place]);
}

function overlapsOf(sets: readonly number[][], examCount: number): BitGraph {
  const words = Math.ceil(sets.length / 32);
  const holders = new Int32Array(examCount * words);
  for (const [place, set] of sets.entries()) for (const exam of set) setBit(holders, exam * words, place);
  const neighbourBits = new Int32Array(sets.length * words);
  for (const [place, set] of sets.entries()) {
    for (const exam of set) {
      for (let word = 0; word < words; word++) neighbourBits[place * words + word] |= holders[exam * words + word];
    }
    neighbourBits[place * words + (place >> 5)] ^= 1 << place;
  }
  return { examCount: sets.length, words, neighbourBits };
}
