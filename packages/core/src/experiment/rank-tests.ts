import { sumOf } from "../structures/arrays.js";

/** Up to this many pairs, Wilcoxon's p is counted exactly; the count takes the cube of their number. */
const MOST_EXACT_PAIRS = 100;

/** Ranks from 1 for the first in order. Ties share their mean rank. */
export function ranksOf<Item>(items: readonly Item[], compare: (first: Item, second: Item) => number): number[] {
  const order = items.map((_, index) => index).sort((first, second) => compare(items[first], items[second]));
  const ranks = new Array<number>(items.length);
  for (let start = 0, end = 0; start < order.length; start = end) {
    do end++;
    while (end < order.length && compare(items[order[start]], items[order[end]]) === 0);
    for (const index of order.slice(start, end)) ranks[index] = (start + 1 + end) / 2;
  }
  return ranks;
}

const ascending = (first: number, second: number): number => Number(first > second) - Number(first < second);

/** The chance that a chi-squared variable exceeds `value`, from the series of the incomplete gamma function. */
function chiSquaredTail(value: number, degrees: number): number {
  const half = value / 2;
  if (half === 0) return 1;
  let logGamma = degrees % 2 === 0 ? 0 : Math.log(Math.PI) / 2;
  for (let factor = degrees / 2; factor > 0; factor--) logGamma += Math.log(factor);
  let logTerm = (degrees / 2) * Math.log(half) - half - logGamma;
  let below = 0;
  for (let shape = degrees / 2 + 1; shape < half + 2 || logTerm > Math.log(Number.EPSILON / 100); shape++) {
    below += Math.exp(logTerm);
    logTerm += Math.log(half / shape);
  }
  return Math.max(0, 1 - below);
}

/** Friedman's test (1937), corrected for ties. Each block has a value for each treatment, and lower ranks first. */
export function friedmanTest(blocks: readonly (readonly number[])[]): {
  meanRanks: number[];
  statistic: number;
  p: number;
} {
  const ranks = blocks.map((block) => ranksOf(block, ascending));
  const treatments = ranks[0]?.length ?? 0;
  const middle = (treatments + 1) / 2;
  const meanRanks = (ranks[0] ?? []).map(
    (_, treatment) => sumOf(ranks.map((block) => block[treatment])) / ranks.length,
  );
  const between = sumOf(meanRanks.map((rank) => (ranks.length * (rank - middle)) ** 2));
  const total = sumOf(ranks.flat().map((rank) => (rank - middle) ** 2));
  const statistic = total === 0 ? 0 : ((treatments - 1) * between) / total;
  return { meanRanks, statistic, p: chiSquaredTail(statistic, treatments - 1) };
}

/** Wilcoxon's signed-rank test (1945) on paired differences, two-sided. Zeros are dropped, and ties share a rank. */
export function wilcoxonTest(differences: readonly number[]): {
  positiveRanks: number;
  negativeRanks: number;
  p: number;
} {
  const signed = differences.filter((difference) => difference !== 0);
  const ranks = ranksOf(signed.map(Math.abs), ascending);
  const positiveRanks = sumOf(ranks.filter((_, index) => signed[index] > 0));
  const negativeRanks = sumOf(ranks) - positiveRanks;
  const p =
    ranks.length <= MOST_EXACT_PAIRS
      ? Math.min(1, 2 * chanceOfAtMost(Math.min(positiveRanks, negativeRanks), ranks))
      : chiSquaredTail((positiveRanks - negativeRanks) ** 2 / sumOf(ranks.map((rank) => rank ** 2)), 1);
  return { positiveRanks, negativeRanks, p };
}

/** The chance that ranks drawn by coin tosses add up to at most `limit`. Doubled, shared ranks are whole too. */
function chanceOfAtMost(limit: number, ranks: readonly number[]): number {
  const chanceOfSum = new Float64Array(2 * limit + 1);
  chanceOfSum[0] = 1;
  for (const rank of ranks) {
    for (let sum = 2 * limit; sum >= 0; sum--) {
      chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= 2 * rank ? chanceOfSum[sum - 2 * rank] : 0)) / 2;
    }
  }
  return sumOf(chanceOfSum);
}

/** Holm's (1979) adjustment of p-values for their number. */
export function holm(pValues: readonly number[]): number[] {
  const order = pValues.map((_, index) => index).sort((first, second) => pValues[first] - pValues[second]);
  const adjusted = new Array<number>(pValues.length);
  let floor = 0;
  for (const [place, index] of order.entries()) {
    floor = Math.max(floor, Math.min(1, (pValues.length - place) * pValues[index]));
    adjusted[index] = floor;
  }
  return adjusted;
}
