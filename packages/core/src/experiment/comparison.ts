import { type Criterion, relativeGap } from "../solution/objective.js";
import { friedmanTest, holm, ranksOf, wilcoxonTest } from "./rank-tests.js";
import type { InstanceSummary, MethodSummary } from "./summary.js";

export interface Comparison {
  /** In the order of the summaries' methods. Rank 1 is the best. */
  readonly ranks: readonly { readonly method: string; readonly meanRank: number }[];
  readonly friedman: { readonly statistic: number; readonly p: number };
  /** Each two methods: the instances on which each is better, and Wilcoxon's p before and after Holm's adjustment. */
  readonly pairs: readonly {
    readonly first: string;
    readonly second: string;
    readonly firstWins: number;
    readonly secondWins: number;
    readonly p: number;
    readonly adjustedP: number;
  }[];
}

/**
 * How much worse `first` does than `second` on an instance. Being feasible less often outweighs any objective; then it
 * is the relative difference of the means, on the first criterion where they differ.
 */
function shortfall(criteria: readonly Criterion[], first: MethodSummary, second: MethodSummary): number {
  const [firstShare, secondShare] = [first, second].map(({ feasibleRuns, runs }) => feasibleRuns / (runs.length || 1));
  if (firstShare !== secondShare) return firstShare < secondShare ? Infinity : -Infinity;
  for (const [index, { mean }] of first.spreads.entries()) {
    const other = second.spreads[index].mean;
    const gap = relativeGap(mean, other);
    if (gap > 0) return mean > other === (criteria[index].sense === "min") ? gap : -gap;
  }
  return 0;
}

/** Compares methods over instances as Demšar (2006) advises: an instance is one observation, whatever its seeds. */
export function compareMethods(
  { criteria }: { readonly criteria: readonly Criterion[] },
  summaries: readonly InstanceSummary[],
): Comparison {
  const names = summaries[0]?.methods.map(({ method }) => method) ?? [];
  const blocks = summaries.map(({ methods }) =>
    ranksOf(methods, (first, second) => shortfall(criteria, first, second)),
  );
  const { meanRanks, statistic, p } = friedmanTest(blocks);
  const pairs = names.flatMap((first, firstIndex) =>
    names.slice(firstIndex + 1).map((second) => {
      const shortfalls = summaries.map(({ methods }) =>
        shortfall(criteria, methods[firstIndex], methods[names.indexOf(second)]),
      );
      const firstWins = shortfalls.filter((value) => value < 0).length;
      const secondWins = shortfalls.filter((value) => value > 0).length;
      return { first, second, firstWins, secondWins, p: wilcoxonTest(shortfalls).p };
    }),
  );
  const adjusted = holm(pairs.map((pair) => pair.p));
  return {
    ranks: names.map((method, index) => ({ method, meanRank: meanRanks[index] })),
    friedman: { statistic, p },
    pairs: pairs.map((pair, index) => ({ ...pair, adjustedP: adjusted[index] })),
  };
}
