import { exceeds, maxOf, range, type Search, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { harvesting } from "../state/load-penalty.js";
import { bandOf, type Plan, planOf } from "../state/plan.js";
import type { HarvestMoves } from "../textbook/moves.js";
import { drawBand, drawBandNear, holdsMean } from "./bands.js";
import { beamSearch } from "./beam/beam-search.js";

/** With more fields to a day there are too many subsets, and annealing does well. */
const MOST_FIELDS_PER_DAY = 10;
/** The fields ripe on one day, and that summed over the days. The beam's memory grows with both. */
const [MOST_RIPE, MOST_RIPE_IN_ALL] = [300, 500_000];
const [LEAST_WIDTH, MOST_WIDTH] = [2, 256];
/** Iterations for each field that may pass without a narrower band. */
const PATIENCE = 20;
/** The share of bands for which the fields left out are chosen afresh, which takes longer. */
const FRESH_CHOICE_SHARE = 0.3;

export function suitsBeam({ yields, firstDays, lastDays, dates, minLoad, totalYield }: ProblemData): boolean {
  const ripeCounts = new Float64Array(dates.length + 1);
  for (let field = 0; field < yields.length; field++) {
    ripeCounts[firstDays[field]]++;
    ripeCounts[lastDays[field] + 1]--;
  }
  for (let day = 1; day < ripeCounts.length; day++) ripeCounts[day] += ripeCounts[day - 1];
  const fieldsPerDay = yields.length / Math.min(dates.length, totalYield / minLoad);
  return fieldsPerDay <= MOST_FIELDS_PER_DAY && maxOf(ripeCounts) <= MOST_RIPE && sumOf(ripeCounts) <= MOST_RIPE_IN_ALL;
}

/** Chooses the goals and widths of `auto`'s beam searches, and offers their plans through `state`. */
export class Repacking {
  private readonly allFields: number[];
  /** The widths for the next search for a plan of all fields, and for one that may leave some out. */
  private completeWidth = MOST_WIDTH / 2;
  private partialWidth = LEAST_WIDTH;

  constructor(
    private readonly data: ProblemData,
    private readonly state: HarvestMoves,
  ) {
    this.allFields = range(data.yields.length);
  }

  /** Looks for a plan of all fields, and says whether it found one. */
  async harvestAll(search: Search<Solution>): Promise<boolean> {
    const { data, completeWidth } = this;
    this.completeWidth = Math.min(MOST_WIDTH, 4 * completeWidth);
    const goal = { low: data.minLoad, high: data.maxLoad, fields: this.allFields, mostLost: 0 };
    return this.offer(await beamSearch(data, goal, LEAST_WIDTH, completeWidth, search), search);
  }

  /** Doubles the width for as long as that gains, and the next search is likely to end within the budget. */
  async raiseYield(search: Search<Solution>): Promise<void> {
    const { data } = this;
    if (!exceeds(data.totalYield, search.bound()[0]) && (await this.harvestAll(search.phase(0.5)))) return;
    for (let failures = 0; failures < 2; ) {
      const [started, width] = [search.progress(), this.partialWidth];
      const mostLost = data.totalYield - (search.best()?.objective[0] ?? 0);
      const goal = { low: data.minLoad, high: data.maxLoad, fields: this.allFields, mostLost };
      failures = this.offer(await beamSearch(data, goal, width, width, search), search) ? 0 : failures + 1;
      if (2 * (search.progress() - started) > 1 - search.progress()) return;
      this.partialWidth = Math.min(MOST_WIDTH, 2 * width);
    }
  }

  /** Tries to hold the best yield in narrower bands, for as long as that gains. */
  async narrow(search: Search<Solution>): Promise<void> {
    for (let hasGained = true; hasGained; ) {
      hasGained = await this.narrowOnce(search.phase(1, PATIENCE * this.state.size));
    }
  }

  private async narrowOnce(search: Search<Solution>): Promise<boolean> {
    const { data, allFields } = this;
    const { random } = search;
    const best = search.best();
    if (!best || best.objective[1] === 0) return false;
    const [harvested, spread] = best.objective;
    const bestPlan = planOf(data, best.solution);
    const bestBand = bandOf(data, bestPlan);
    const fields = allFields.filter((field) => bestPlan[field] !== NONE);
    const largest = maxOf(fields.map((field) => data.yields[field]));
    while (await search.next()) {
      const band = random.chance(0.5)
        ? drawBandNear(data, bestBand, search)
        : drawBand(data, harvested, spread, search);
      if (!exceeds(spread, band.high - band.low) || exceeds(largest, band.high) || !holdsMean(band, harvested))
        continue;
      let width = 4 * LEAST_WIDTH;
      // Each doubling is half as likely, so all widths get about the same time.
      while (width < MOST_WIDTH && random.chance(0.5)) width *= 2;
      const plan =
        fields.length < allFields.length && random.chance(FRESH_CHOICE_SHARE)
          ? await beamSearch(
              data,
              { ...band, fields: allFields, mostLost: data.totalYield - harvested },
              width,
              width,
              search,
            )
          : await beamSearch(data, { ...band, fields, mostLost: 0 }, LEAST_WIDTH, width, search);
      if (this.offer(plan, search)) return true;
    }
    return false;
  }

  private offer(plan: Plan | undefined, search: Search<Solution>): boolean {
    if (!plan) return false;
    this.state.loadPlan(plan, harvesting(this.data));
    return search.offer(this.state);
  }
}
