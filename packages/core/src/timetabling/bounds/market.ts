import { cooled } from "../../frameworks/thermostat.js";
import { roundBound } from "../../numbers/rounding.js";
import { range, sumOf } from "../../search/arrays.js";
import { hostsOf, lessonsBy, type School } from "../school.js";
import { WEEK } from "../week.js";
import { WeekKnapsack } from "./week-knapsack.js";

/** The weight of the newest excess in its running mean and mean square. Less zigzags less, and turns more slowly. */
const [MEAN_RESPONSE, SQUARE_RESPONSE] = [0.3, 0.02];
/** How far a price moves in the first and the last round of a season. */
const [FIRST_STEP, LAST_STEP] = [0.2, 2e-4];
/** The first season is short, for the bounds that are easy. Each further one is twice as long. */
const [FIRST_SEASON, LAST_SEASON] = [100, 3200];
/** Beyond this many kinds, a round that upsets their order would make an insertion sort too slow. */
const LONGEST_INSERTION_SORT = 64;
/** Keeps the step finite where a kind has had no excess yet. */
const LEAST_SQUARE = 1e-6;

/**
 * A Lagrangian bound without the clock. Each kind of lesson has a price: a host earns it, and an owner earns 1 less
 * the price. In a timetable they earn 1 a lesson together, so no timetable beats what they earn if each fills its week
 * as it likes. Prices follow the excess of demand, each at its own scale, as in Adam (Kingma and Ba, 2015).
 */
export class Market {
  /** The lessons and the pairs of a kind and a host that a round looks at. */
  static workOf({ kinds, possible }: School): number {
    return possible.length + sumOf(kinds.map(({ hostsFrom, hostsTo }) => hostsTo - hostsFrom));
  }

  private lowest = Infinity;
  private season = FIRST_SEASON;
  private round = 0;
  private readonly knapsack: WeekKnapsack;
  private readonly lessonCounts: number[];
  /** An owner has a kind once for each lesson. Both stay nearly in order from round to round. */
  private readonly kindsOfOwners: number[][];
  private readonly kindsOfHosts: number[][];
  private readonly prices: Float64Array;
  private readonly meanExcess: Float64Array;
  private readonly meanSquare: Float64Array;
  private readonly demand: Float64Array;
  private readonly supply: Float64Array;

  constructor(private readonly school: School) {
    const { kinds, kindOf, ownerOf, ownerCount, hostCount } = school;
    this.knapsack = new WeekKnapsack(school.spanLength);
    this.lessonCounts = lessonsBy(school, kindOf, kinds.length).map(({ length }) => length);
    this.kindsOfOwners = lessonsBy(school, ownerOf, ownerCount).map((own) => own.map((lesson) => kindOf[lesson]));
    this.kindsOfHosts = range(hostCount).map(() => []);
    for (const [index, kind] of kinds.entries()) {
      for (const host of hostsOf(school, kind)) this.kindsOfHosts[host].push(index);
    }
    this.prices = new Float64Array(kinds.length);
    this.meanExcess = new Float64Array(kinds.length);
    this.meanSquare = new Float64Array(kinds.length);
    this.demand = new Float64Array(kinds.length);
    this.supply = new Float64Array(kinds.length);
  }

  hasSettled(): boolean {
    return this.season > LAST_SEASON;
  }

  isBetweenSeasons(): boolean {
    return this.round === 0;
  }

  /** Plays one round, and returns the best bound so far. */
  trade(): number {
    this.lowest = Math.min(this.lowest, this.earnings());
    this.movePrices(cooled(FIRST_STEP, LAST_STEP, this.round / this.season));
    if (++this.round === this.season) {
      this.round = 0;
      this.season *= 2;
    }
    const { ownerCount, hostCount } = this.school;
    return roundBound(this.lowest, "max", 1, (ownerCount + hostCount) * WEEK);
  }

  private earnings(): number {
    const { knapsack, prices, lessonCounts, demand, supply } = this;
    const { kinds } = this.school;
    let earnings = 0;
    demand.fill(0);
    supply.fill(0);
    for (const own of this.kindsOfOwners) {
      for (const kind of sortByPrice(own, prices, 1)) knapsack.offer(kind, kinds[kind].length, 1 - prices[kind], 1);
      earnings += knapsack.fill(demand);
    }
    for (const own of this.kindsOfHosts) {
      for (const kind of sortByPrice(own, prices, -1))
        knapsack.offer(kind, kinds[kind].length, prices[kind], lessonCounts[kind]);
      earnings += knapsack.fill(supply);
    }
    return earnings;
  }

  private movePrices(step: number): void {
    const { prices, meanExcess, meanSquare } = this;
    for (let kind = 0; kind < prices.length; kind++) {
      const excess = this.demand[kind] - this.supply[kind];
      meanExcess[kind] += MEAN_RESPONSE * (excess - meanExcess[kind]);
      meanSquare[kind] += SQUARE_RESPONSE * (excess ** 2 - meanSquare[kind]);
      const change = (step * meanExcess[kind]) / Math.sqrt(meanSquare[kind] + LEAST_SQUARE);
      prices[kind] = Math.max(0, Math.min(1, prices[kind] + change));
    }
  }
}

/** An insertion sort, as the order changes little in a round. A `sign` of 1 puts the cheapest first, and -1 last. */
function sortByPrice(kinds: number[], prices: Float64Array, sign: number): number[] {
  if (kinds.length > LONGEST_INSERTION_SORT)
    return kinds.sort((first, second) => sign * (prices[first] - prices[second]));
  for (let next = 1; next < kinds.length; next++) {
    const kind = kinds[next];
    let place = next;
    for (; place > 0 && sign * (prices[kinds[place - 1]] - prices[kind]) > 0; place--) kinds[place] = kinds[place - 1];
    kinds[place] = kind;
  }
  return kinds;
}
