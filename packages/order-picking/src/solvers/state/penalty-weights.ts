import { AdaptivePenalty } from "@opt/core";
import { NeighbourLists } from "@opt/core/internal";
import type { ProblemData } from "../prepare.js";
import type { Coverage } from "./coverage.js";

/** The share by which a short product's weight rises in a step. More follows the search sooner, and less steadily. */
const STEP = 0.02;
/** How far a weight may move from its start, as factors. */
const [LEAST_FACTOR, MOST_FACTOR] = [0.01, 1e6];

/** What a missing unit of each product costs, in distance. At the start, an average shelf is worth an average step. */
export class PenaltyWeights {
  readonly perUnit: Float64Array;
  /** While it is false, a search may leave the order short, and pays a penalty for that. */
  isStrict = true;
  private readonly penalties: AdaptivePenalty[];

  constructor(data: ProblemData) {
    const { stock, productCount, jobs } = data;
    const totals = new Float64Array(productCount);
    for (let index = 0; index < stock.length; index++) totals[index % productCount] += stock[index];
    const valueOfProduct = (NeighbourLists.of(data).stopLength * jobs.length) / productCount;
    this.perUnit = totals.map((total) => valueOfProduct / total);
    this.penalties = Array.from(this.perUnit, (weight) => {
      const limits = { min: LEAST_FACTOR * weight, max: MOST_FACTOR * weight };
      return new AdaptivePenalty(weight, { feasibleShare: 1, step: STEP, ...limits });
    });
  }

  /** Steers each weight so that its product is short for about `shortShare` of the time. */
  adjust({ shortfalls }: Pick<Coverage, "shortfalls">, shortShare: number): void {
    const { perUnit, penalties } = this;
    for (let product = 0; product < perUnit.length; product++) {
      penalties[product].feasibleShare = 1 - shortShare;
      perUnit[product] = penalties[product].register(shortfalls[product] <= 0);
    }
  }
}
