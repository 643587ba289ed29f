import type { BitGraph } from "../prepare/conflict-graph.js";

/**
 * Every exam's number of neighbours in one slot. The counts are in binary, with a set of exams for each digit, so that
 * one operation counts for 32 exams.
 */
export class NeighbourCounts {
  /** The set of the exams with an odd count. */
  readonly odd: Int32Array;
  /** The set of the exams with a count above 1. */
  readonly several: Int32Array;
  private higherDigits: Int32Array;
  private size = 0;

  constructor(private readonly graph: BitGraph) {
    this.odd = new Int32Array(graph.words);
    this.several = new Int32Array(graph.words);
    this.higherDigits = new Int32Array(0);
  }

  /** The exam enters the slot (1) or leaves it (-1). */
  count(exam: number, change: number): void {
    const { neighbourBits, words } = this.graph;
    this.size += change;
    if ((31 - Math.clz32(this.size)) * words > this.higherDigits.length) this.addDigit();
    const { odd, several, higherDigits } = this;
    // A sum carries where the digit was 1, and a difference borrows where it was 0.
    const borrows = change >> 1;
    for (let word = 0, own = exam * words, end = higherDigits.length; word < words; word++) {
      const neighbours = neighbourBits[own + word];
      let carry = neighbours & (odd[word] ^ borrows);
      let higher = 0;
      odd[word] ^= neighbours;
      for (let place = word; place < end; place += words) {
        const digit = higherDigits[place];
        higherDigits[place] = digit ^ carry;
        higher |= digit ^ carry;
        carry &= digit ^ borrows;
      }
      several[word] = higher;
    }
  }

  /** One word of the set of the exams with exactly two neighbours in the slot. */
  exactlyTwo(word: number): number {
    const { higherDigits } = this;
    const { words } = this.graph;
    let bits = this.several[word] & ~this.odd[word];
    for (let place = words + word; place < higherDigits.length; place += words) bits &= ~higherDigits[place];
    return bits;
  }

  private addDigit(): void {
    const longer = new Int32Array(this.higherDigits.length + this.graph.words);
    longer.set(this.higherDigits);
    this.higherDigits = longer;
  }
}
