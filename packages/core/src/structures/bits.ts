/** The place of the lowest set bit of a 32-bit word, which is not 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
