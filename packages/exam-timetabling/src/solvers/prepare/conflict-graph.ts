import { lowestBit, sharedInt32 } from "@opt/core";
import type { Instance } from "../../types.js";

/** A graph as bits to test. */
export interface BitGraph {
  readonly examCount: number;
  /** The length of a set of exams, at 32 to a word. */
  readonly words: number;
  /** For each exam, the set of its neighbours. */
  readonly neighbourBits: Int32Array;
}

/** The conflicts without their repeats, twice over: as bits to test, and as lists to walk. */
export interface ConflictGraph extends BitGraph {
  /** The neighbours of an exam, those in conflict with it, run from `neighboursStart[exam]` to `neighboursStart[exam + 1]`. */
  readonly neighboursStart: Int32Array;
  readonly neighbours: Int32Array;
}

export function buildGraph(examCount: number, conflicts: Instance["conflicts"]): ConflictGraph {
  const words = Math.ceil(examCount / 32);
  const neighbourBits = sharedInt32(examCount * words);
  let neighbourCount = 0;
  for (let index = 0; index < conflicts.length; index++) {
    const { first, second } = conflicts[index];
    if (first === second || hasBit(neighbourBits, first * words, second)) continue;
    setBit(neighbourBits, first * words, second);
    setBit(neighbourBits, second * words, first);
    neighbourCount += 2;
  }
  const neighboursStart = sharedInt32(examCount + 1);
  const neighbours = sharedInt32(neighbourCount);
  for (let exam = 0, end = 0; exam < examCount; exam++) {
    for (let word = 0; word < words; word++) {
      for (let bits = neighbourBits[exam * words + word]; bits !== 0; bits &= bits - 1) {
        neighbours[end++] = 32 * word + lowestBit(bits);
      }
    }
    neighboursStart[exam + 1] = end;
  }
  return { examCount, neighboursStart, neighbours, words, neighbourBits };
}

/** The conflicts among these exams, numbered by their places in the list. */
export function subgraph(graph: ConflictGraph, exams: readonly number[]): ConflictGraph {
  const conflicts: { first: number; second: number }[] = [];
  for (let first = 0; first < exams.length; first++) {
    for (let second = 0; second < first; second++) {
      if (areNeighbours(graph, exams[first], exams[second])) conflicts.push({ first, second });
    }
  }
  return buildGraph(exams.length, conflicts);
}

export function areNeighbours({ neighbourBits, words }: BitGraph, first: number, second: number): boolean {
  return hasBit(neighbourBits, first * words, second);
}

export function neighboursOf({ neighbours, neighboursStart }: ConflictGraph, exam: number): Int32Array {
  return neighbours.subarray(neighboursStart[exam], neighboursStart[exam + 1]);
}

export function degreeOf({ neighboursStart }: ConflictGraph, exam: number): number {
  return neighboursStart[exam + 1] - neighboursStart[exam];
}

export function degreesOf(graph: ConflictGraph): Int32Array {
  return Int32Array.from({ length: graph.examCount }, (_, exam) => degreeOf(graph, exam));
}

/** Whether the set that starts at the word `start` holds `exam`. */
export function hasBit(sets: Int32Array, start: number, exam: number): boolean {
  return (sets[start + (exam >> 5)] & (1 << exam)) !== 0;
}

export function setBit(sets: Int32Array, start: number, exam: number): void {
  sets[start + (exam >> 5)] |= 1 << exam;
}
