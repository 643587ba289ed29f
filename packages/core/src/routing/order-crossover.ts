import type { Random } from "../random.js";

/**
 * The linear order crossover (Falkenauer and Bouffouix, 1991): a stretch of the first parent stays in its place, and the
 * second parent's other items fill the places around it, in his order. The parents need not hold the same items.
 */
export function orderCrossover(
  firstParent: readonly number[],
  secondParent: readonly number[],
  random: Random,
): number[] {
  const start = random.below(firstParent.length);
  const stretch = firstParent.slice(start, random.between(start + 1, firstParent.length));
  const isInStretch = new Set(stretch);
  const others = secondParent.filter((item) => !isInStretch.has(item));
  return [...others.slice(0, start), ...stretch, ...others.slice(start)];
}
