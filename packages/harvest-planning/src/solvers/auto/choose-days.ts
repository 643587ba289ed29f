import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { RipeYield } from "../state/ripe-yield.js";

/** Labels kept over all days, and on one. More tell smaller differences in spare yield apart, and take longer. */
const [MOST_LABELS, MOST_LABELS_PER_DAY] = [1_000_000, 256];
/** The days looked back from each: the usual wait for one load several times over, within limits that keep it quick. */
const [WAITS_LOOKED_BACK, LEAST_LOOK_BACK, MOST_LOOK_BACK] = [4, 12, 1000];
/** The worth of a unit that found no room so far, and may yet find some. */
const BACKLOG_WORTH = 0.5;
const STEPS_PER_ITERATION = 2000;

interface DayChoice {
  readonly days: number[];
  /** What they would harvest if fields could be split: an estimate, not a bound. */
  readonly yield: number;
}

/**
 * Chooses the working days by dynamic programming, as if fields could be split. A label is a sequence of days, summed
 * up in three numbers: what it harvests, what is spare if each day takes only its minimum, and what is still waiting
 * if each takes `maxLoad`. Neither of the last two can pass to the next day more than the yield ripe on both.
 *
 * Each day keeps its best label for each of `detail` levels of spare yield. Undefined when the budget ends.
 */
export async function chooseDays(
  data: ProblemData,
  minLoads: Float64Array,
  maxLoad: number,
  detail: number,
  search: Search<Solution>,
): Promise<DayChoice | undefined> {
  const table = new LabelTable(data, minLoads, maxLoad, detail);
  let steps = 0;
  for (let day = 0; day < data.dates.length; day++) {
    steps += table.addDay(day);
    if (steps < STEPS_PER_ITERATION) continue;
    steps = 0;
    if (!(await search.next())) return undefined;
  }
  return table.best();
}

class LabelTable {
  private readonly width: number;
  private readonly lookBack: number;
  /** The labels of a day start at `day * width`. The last label of all is the empty sequence. */
  private readonly harvested: Float64Array;
  private readonly spare: Float64Array;
  private readonly backlog: Float64Array;
  private readonly parents: Int32Array;
  private readonly labelCounts: Int32Array;
  private readonly empty: number;
  /** For each day, the label that harvests the most among those that end before it. */
  private readonly bestBefore: Int32Array;
  /** The worth of the label at each level of the current day. */
  private readonly worths: Float64Array;
  private readonly ripe: RipeYield;

  constructor(
    private readonly data: ProblemData,
    private readonly minLoads: Float64Array,
    private readonly maxLoad: number,
    detail: number,
  ) {
    const { dates, totalYield } = data;
    this.width = Math.min(detail, MOST_LABELS_PER_DAY, Math.floor(MOST_LABELS / dates.length));
    const usualWait = (minLoads[0] * dates.length) / totalYield;
    this.lookBack = Math.min(MOST_LOOK_BACK, LEAST_LOOK_BACK + Math.ceil(WAITS_LOOKED_BACK * usualWait));
    this.empty = dates.length * this.width;
    this.harvested = new Float64Array(this.empty + 1);
    this.spare = new Float64Array(this.empty + 1);
    this.backlog = new Float64Array(this.empty + 1);
    this.parents = new Int32Array(this.empty + 1);
    this.labelCounts = new Int32Array(dates.length);
    this.bestBefore = new Int32Array(dates.length + 1).fill(this.empty);
    this.worths = new Float64Array(this.width);
    this.ripe = new RipeYield(data);
  }

  /** Extends the labels of earlier days by `day`, and returns how many it tried. */
  addDay(day: number): number {
    this.ripe.advanceTo(day);
    this.worths.fill(NONE);
    let steps = this.width;
    let fresh = this.ripe.since[day];
    let before = day - 1;
    for (; before >= 0 && before >= day - this.lookBack; before--) {
      const start = before * this.width;
      const shared = Math.max(0, this.ripe.total - fresh);
      for (let label = start; label < start + this.labelCounts[before]; label++) this.extend(label, day, fresh, shared);
      steps += this.labelCounts[before];
      fresh += this.ripe.since[before];
    }
    this.extend(this.bestBefore[before + 1], day, fresh, 0);
    this.extend(this.empty, day, this.ripe.total, 0);
    this.keepUndominated(day);
    return steps;
  }

  best(): DayChoice {
    const last = this.bestBefore[this.data.dates.length];
    const days: number[] = [];
    for (let label = last; label !== this.empty; label = this.parents[label]) days.push(Math.floor(label / this.width));
    return { days: days.reverse(), yield: this.harvested[last] };
  }

  /** Of the yield ripe on `day`, `shared` was ripe on the label's last day too, and `fresh` was not. */
  private extend(label: number, day: number, fresh: number, shared: number): void {
    const spare = Math.min(this.spare[label], shared) + fresh - this.minLoads[day];
    if (spare < 0) return;
    const waiting = Math.min(this.backlog[label], shared) + fresh;
    const taken = Math.min(waiting, this.maxLoad);
    const worth = this.harvested[label] + taken + BACKLOG_WORTH * (waiting - taken);
    const level = Math.max(
      0,
      Math.min(this.width - 1, ((spare * this.width) / (this.ripe.total - this.minLoads[day])) | 0),
    );
    const slot = day * this.width + level;
    if (worth < this.worths[level] || (worth === this.worths[level] && spare <= this.spare[slot])) return;
    this.worths[level] = worth;
    this.harvested[slot] = this.harvested[label] + taken;
    this.spare[slot] = spare;
    this.backlog[slot] = waiting - taken;
    this.parents[slot] = label;
  }

  /** A label is dropped when another has more to spare and is worth as much. The rest are compacted. */
  private keepUndominated(day: number): void {
    const { worths, harvested, spare, backlog, parents } = this;
    let highest = NONE;
    for (let level = this.width - 1; level >= 0; level--) {
      if (worths[level] > highest) highest = worths[level];
      else worths[level] = NONE;
    }
    const start = day * this.width;
    let best = this.bestBefore[day];
    for (let level = 0; level < this.width; level++) {
      if (worths[level] === NONE) continue;
      const label = start + this.labelCounts[day]++;
      harvested[label] = harvested[start + level];
      spare[label] = spare[start + level];
      backlog[label] = backlog[start + level];
      parents[label] = parents[start + level];
      if (harvested[label] > harvested[best]) best = label;
    }
    this.bestBefore[day + 1] = best;
  }
}
