import { countBelow, type Random, range, roundLimit, type Search } from "@opt/core";
import type { Solution } from "../../../types.js";
import type { SplitRelaxation } from "../../bounds/split-relaxation.js";
import type { ProblemData } from "../../prepare.js";
import { type Band, harvesting } from "../../state/load-penalty.js";
import { bandOf, planOf } from "../../state/plan.js";
import type { HarvestMoves } from "../../textbook/moves.js";
import { repair } from "../../textbook/repair.js";
import { drawBand, drawBandWithin, holdsMean } from "../bands.js";
import { EjectionChains } from "./ejection-chains.js";
import { fillDays } from "./fill-days.js";

/** With fewer fields to a day, their subsets seldom make up the load that split fields would. */
const LEAST_FIELDS_PER_DAY = 8;
/** The width of the first band, in usual yields, and its growth while no days hold the yield in it. */
const [FIRST_WIDTH, WIDTH_GROWTH] = [0.25, 2];
/** The choices of days tried for one band. */
const CHOICES_PER_BAND = 4;
/** How often a band starts from the shut days of the last gain. They spare choices, and may rule the band out. */
const SAME_SHUT_DAYS = 0.7;
/** When more days than this share miss the band, other days would not mend that. */
const MOST_MISSES = 0.05;
/** Iterations for each field that may pass without a narrower band, times the turns so far. */
const PATIENCE = 0.6;
/** A turn ends when too many days miss a band of this share of the widest that would gain. */
const NEARLY_AS_WIDE = 0.5;
/** The search for more yield goes on while a step leaves no more than this share of the gap to the bound. */
const MOST_GAP_LEFT = 0.5;
/** The share of bands that are drawn within the best plan's. */
const WITHIN_SHARE = 0.7;
/** A day that no chain brings into the band comes nearer by halved gains, down to this share of its distance. */
const FINEST_GAIN = 1 / 32;
const STEPS_PER_ITERATION = 5000;

export function hasManyFieldsPerDay({ minLoad, totalYield, dates, usualYield }: ProblemData): boolean {
  return Math.max(minLoad, totalYield / dates.length) >= LEAST_FIELDS_PER_DAY * usualYield;
}

/** Takes the working days for a band from the relaxation, fills them with whole fields, and offers that through `state`. */
export class EvenDays {
  private readonly chains: EjectionChains;
  /** Those that the last gain did without. */
  private shutDays: number[] = [];
  private turns = 0;
  /** The widest band of this turn that too many days missed. */
  private tooNarrow = -1;

  constructor(
    private readonly data: ProblemData,
    private readonly relaxation: SplitRelaxation,
    private readonly state: HarvestMoves,
  ) {
    this.chains = new EjectionChains(data, state.calendar);
  }

  /**
   * Aims at the relaxation's yield, in the first band from the minimum load up that holds it. If whole fields fall short,
   * it takes any gain within the factory's limits.
   */
  async raiseYield(search: Search<Solution>): Promise<void> {
    const { minLoad, maxLoad, totalYield, usualYield, yieldGcd } = this.data;
    const [bound] = search.bound();
    const harvested = (): number => search.best()?.objective[0] ?? 0;
    const firstGap = bound - harvested();
    for (let width = FIRST_WIDTH * usualYield, high = 0; high < maxLoad && harvested() < bound; width *= WIDTH_GROWTH) {
      high = Math.min(maxLoad, minLoad + roundLimit(width, "up", yieldGcd));
      if ((await this.planWithin({ low: minLoad, high }, totalYield - bound, search)) !== "no days") break;
    }
    for (let gap = firstGap; harvested() < bound && bound - harvested() <= MOST_GAP_LEFT * gap; ) {
      gap = bound - harvested();
      await this.planWithin({ low: minLoad, high: maxLoad }, totalYield - harvested() - yieldGcd, search);
    }
  }

  /** Tries to hold the best yield in narrower bands, for as long as that gains. */
  async narrow(search: Search<Solution>): Promise<void> {
    const patience = PATIENCE * this.state.size * ++this.turns;
    this.tooNarrow = -1;
    while (await this.narrowOnce(search.phase(1, patience)));
  }

  private async narrowOnce(search: Search<Solution>): Promise<boolean> {
    const { data } = this;
    const best = search.best();
    if (!best || best.objective[1] === 0) return false;
    const [harvested, spread] = best.objective;
    const bestBand = bandOf(data, planOf(data, best.solution));
    while (this.tooNarrow < NEARLY_AS_WIDE * (spread - data.yieldGcd) && (await search.next())) {
      const band = search.random.chance(WITHIN_SHARE)
        ? drawBandWithin(data, bestBand, search)
        : drawBand(data, harvested, spread, search);
      const width = band.high - band.low;
      if (width >= spread || width <= this.tooNarrow || !holdsMean(band, harvested)) continue;
      if ((await this.planWithin(band, data.totalYield - harvested, search)) === "gain") return true;
    }
    return false;
  }

  /** Where whole fields miss the band, the next choice must do without some days. */
  private async planWithin(
    band: Band,
    mostLost: number,
    search: Search<Solution>,
  ): Promise<"gain" | "no gain" | "no days"> {
    const { data, state } = this;
    const { random } = search;
    let kept = random.chance(SAME_SHUT_DAYS) ? this.shutDays : [];
    let added: number[] = [];
    let [days, missed]: number[][] = [[], []];
    let hasGained = false;
    for (let choice = 0; choice < CHOICES_PER_BAND; choice++) {
      const shutDays = kept.concat(added);
      const chosen = await this.relaxation.chooseDays(band, mostLost, search, new Set(shutDays));
      if (Array.isArray(chosen)) {
        [days, kept] = [chosen, shutDays];
        const mostMisses = MOST_MISSES * days.length + 1;
        state.loadPlan(await fillDays(data, days, band, search), harvesting(data));
        missed = await this.fit(days, band, mostMisses, search);
        await this.fit(missed, { low: data.minLoad, high: data.maxLoad }, 0, search);
        if (!state.objective()) state.loadPlan(repair(data, state.calendar.plan.slice()), harvesting(data));
        if (search.offer(state)) [hasGained, this.shutDays] = [true, shutDays];
        if (missed.length > mostMisses) {
          this.tooNarrow = band.high - band.low;
          break;
        }
      }
      if (missed.length === 0) break;
      added = missed.flatMap((day) => drawDaysAround(day, days, random));
    }
    if (days.length === 0) return "no days";
    return hasGained ? "gain" : "no gain";
  }

  /** Brings the days into the band, or as near as it can, and returns those that miss it. It stops after too many. */
  private async fit(
    days: readonly number[],
    band: Band,
    mostMisses: number,
    search: Search<Solution>,
  ): Promise<number[]> {
    const { chains } = this;
    const { loads } = this.state.calendar;
    const distance = (day: number): number => Math.max(0, band.low - loads[day], loads[day] - band.high);
    const missed: number[] = [];
    for (const day of days) {
      if (loads[day] === 0) continue;
      const finest = Math.max(1, distance(day) * FINEST_GAIN);
      for (let gain = distance(day); gain > 0 && gain >= Math.min(finest, distance(day)); ) {
        gain = chains.moveTowards(band, day, gain) ? Math.min(gain, distance(day)) : Math.floor(gain / 2);
        for (; chains.steps > 0; chains.steps -= STEPS_PER_ITERATION) if (!(await search.next())) return missed;
      }
      if (distance(day) > 0 && missed.push(day) > mostMisses) break;
    }
    return missed;
  }
}

/** A range that holds the working day, and reaches at most halfway to the working days beside it. */
function drawDaysAround(day: number, days: readonly number[], random: Random): number[] {
  const place = countBelow(days, day);
  const first = day - random.below((day - (days[place - 1] ?? 0)) / 2);
  const last = day + random.below(((days[place + 1] ?? day) - day) / 2);
  return range(last - first + 1).map((step) => first + step);
}
