import type { Random } from "../../random.js";

/**
 * The linear order crossover (Falkenauer and Bouffouix, 1991): a segment of the first parent stays in its place, and
 * the second parent's other items fill the places around it, in their order. The parents need not hold the same items.
 */
export function orderCrossover(
  firstParent: readonly number[],
  secondParent: readonly number[],
  random: Random,
): number[] {
  const start = random.below(firstParent.length);
  const segment = firstParent.slice(start, random.between(start + 1, firstParent.length));
  const isInSegment = new Set(segment);
  const others = secondParent.filter((item) => !isInSegment.has(item));
  return [...others.slice(0, start), ...segment, ...others.slice(start)];
}
