import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { greedyClique } from "../bounds/cliques.js";
import type { ProblemData } from "../prepare.js";
import { IndependentSets } from "./extraction/independent-sets.js";

/** More starts find a larger clique, and delay the portfolio. */
const [STARTS, STEPS_PER_START] = [40, 150];
/** Beyond this many exams, the complement of the graph takes too much memory. */
const MOST_EXAMS = 10_000;

/** The size of a clique, by tabu search in the complement. The greedy one is far too small where degrees mislead it. */
export async function largeCliqueSize(data: ProblemData, search: Search<Solution>): Promise<number> {
  const { examCount, words } = data;
  let size = greedyClique(data).length;
  if (examCount > MOST_EXAMS) return size;
  const complement = { examCount, words, neighbourBits: data.neighbourBits.map((bits) => ~bits) };
  const cliques = new IndependentSets(complement, new Int32Array(examCount));
  for (let start = 0; start < STARTS && (await search.next()); start++) {
    cliques.walk(size + STEPS_PER_START, search.random);
    size = Math.max(size, cliques.takeBest(search.random).length);
  }
  return size;
}
