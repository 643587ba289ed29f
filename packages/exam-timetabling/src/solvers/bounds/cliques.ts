import { lowestBit, range, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import {
  areNeighbours,
  type ConflictGraph,
  degreeOf,
  hasBit,
  neighboursOf,
  setBit,
} from "../prepare/conflict-graph.js";

/** More starts find a larger clique, and delay every method. */
const GREEDY_STARTS = 16;
/** Words of sets that the exact search handles in one iteration. */
const WORDS_PER_ITERATION = 20_000;

/** Adds each of the `candidates` that is a neighbour of all before it. */
function grow(graph: ConflictGraph, clique: number[], candidates: Iterable<number>): number[] {
  for (const candidate of candidates) {
    let agreed = 0;
    while (agreed < clique.length && areNeighbours(graph, clique[agreed], candidate)) agreed++;
    if (agreed === clique.length) clique.push(candidate);
  }
  return clique;
}

/** Many exams that are all neighbours of each other. */
export function greedyClique(graph: ConflictGraph): number[] {
  const byDegree = range(graph.examCount).sort((first, second) => degreeOf(graph, second) - degreeOf(graph, first));
  const cliques = byDegree.slice(0, GREEDY_STARTS).map((start) => grow(graph, [start], byDegree));
  return cliques.reduce((largest, clique) => (clique.length > largest.length ? clique : largest));
}

/** Cliques that hold every conflict between them: a model needs fewer of these than of pairs, and they are stronger. */
export function* coveringCliques(graph: ConflictGraph): Generator<number[]> {
  const covered = new Int32Array(graph.neighbourBits.length);
  for (let exam = 0; exam < graph.examCount; exam++) {
    const neighbours = neighboursOf(graph, exam);
    const isOpen = (neighbour: number): boolean => !hasBit(covered, exam * graph.words, neighbour);
    for (let open = neighbours.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
      const clique = grow(graph, grow(graph, [exam], open), neighbours);
      for (const first of clique) for (const second of clique) setBit(covered, first * graph.words, second);
      yield clique;
    }
  }
}

/** The exams that may still join, and those to try, each with the most that can join if it does. The last goes first. */
interface Branching {
  readonly candidates: Int32Array;
  readonly exams: number[];
  readonly nodeBounds: number[];
}

/**
 * The size of the largest clique, by branch and bound on sets of bits (Tomita and Seki, 2003; San Segundo and others,
 * 2011). `links` has a set for each exam. The search ends early, unproved, when it finds `enough` or its budget is spent.
 */
export async function largestClique(
  { examCount, words }: ConflictGraph,
  links: Int32Array,
  enough: number,
  search: Search<Solution>,
): Promise<{ size: number; isProved: boolean }> {
  const [uncoloured, free] = [new Int32Array(words), new Int32Array(words)];
  let work = 0;

  /** A clique takes at most one exam of each colour of a greedy colouring. */
  function branch(candidates: Int32Array, toBeat: number): Branching {
    const branching: Branching = { candidates, exams: [], nodeBounds: [] };
    uncoloured.set(candidates);
    for (let colour = 1, isUsed = true; isUsed; colour++) {
      isUsed = false;
      free.set(uncoloured);
      for (let word = 0; word < words; word++) {
        while (free[word] !== 0) {
          const exam = 32 * word + lowestBit(free[word]);
          free[word] ^= 1 << exam;
          uncoloured[word] ^= 1 << exam;
          for (let later = word; later < words; later++) free[later] &= ~links[exam * words + later];
          isUsed = true;
          work += words;
          if (colour <= toBeat) continue;
          branching.exams.push(exam);
          branching.nodeBounds.push(colour);
        }
      }
    }
    return branching;
  }

  const everyone = new Int32Array(words);
  for (let exam = 0; exam < examCount; exam++) setBit(everyone, 0, exam);
  const path = [branch(everyone, 0)];
  let size = 0;
  while (path.length > 0 && size < enough) {
    if (work > WORDS_PER_ITERATION) {
      if (!(await search.next())) break;
      work = 0;
    }
    const { candidates, exams, nodeBounds } = path[path.length - 1];
    const exam = exams.pop();
    if (exam === undefined || path.length - 1 + (nodeBounds.pop() as number) <= size) {
      path.pop();
      continue;
    }
    candidates[exam >> 5] ^= 1 << exam;
    size = Math.max(size, path.length);
    const linked = candidates.slice();
    for (let word = 0; word < words; word++) linked[word] &= links[exam * words + word];
    path.push(branch(linked, size - path.length));
  }
  return { size, isProved: path.length === 0 };
}
