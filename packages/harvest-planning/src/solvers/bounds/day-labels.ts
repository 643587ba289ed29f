import { NONE, type ProblemData } from "../prepare.js";
import type { Band } from "../state/load-penalty.js";
import { RipeYield } from "../state/ripe-yield.js";

/** A day that needs more labels ends the pass. Their number grows where the maximum load is often in the way. */
const MOST_LABELS_PER_DAY = 48;
/** And so do more than these in all, at 48 bytes each. */
const MOST_LABELS = 1_000_000;
/** A label's numbers, side by side in one array. */
const [LOST, SPARE, BACKLOG, TIGHTNESS, PARENT, DAY, LABEL_SIZE] = [0, 1, 2, 3, 4, 5, 6];

/**
 * A labelling algorithm (Irnich and Desaulniers, 2005) for the working days that lose the least, if fields may be split.
 * A label is a sequence of working days, summed up in the yield that it has lost and the range of the stock that it
 * leaves: `spare` if each day takes the least of the band, and `backlog` if each takes the most. The stock that reaches
 * the next working day is no more than the yield ripe on both. The yields must be whole numbers.
 */
export class DayLabels {
  /** For each day, the least that is lost before it if it works. */
  readonly leastLost: Float64Array;
  private labels = new Float64Array(4 * MOST_LABELS_PER_DAY * LABEL_SIZE);
  /** Where each day's labels start, and the end of the current day's. */
  private readonly starts: Int32Array;
  private end = 0;
  /** For each day, the label that harvests the most among those that end before it, and that yield. */
  private readonly bestBefore: Int32Array;
  private readonly harvestedBefore: Float64Array;
  private readonly ripe: RipeYield;
  private day = 0;

  /** It keeps only the labels that can lose `mostLost` or less, where no plan loses less after a day than `lostAfter`. */
  constructor(
    private readonly data: ProblemData,
    private readonly band: Band,
    private readonly mostLost: number,
    private readonly lostAfter: Float64Array,
    private readonly shutDays?: ReadonlySet<number>,
  ) {
    const dayCount = data.dates.length;
    this.leastLost = new Float64Array(dayCount).fill(Infinity);
    this.starts = new Int32Array(dayCount + 1);
    this.bestBefore = new Int32Array(dayCount + 1).fill(NONE);
    this.harvestedBefore = new Float64Array(dayCount + 1);
    this.ripe = new RipeYield(data);
  }

  /** Extends the labels of earlier days by the next day. Returns the steps that it took, infinite if it gives up. */
  addDay(): number {
    const { day, ripe, starts, leastLost } = this;
    ripe.advanceTo(day);
    const mostLost = this.mostLost - this.lostAfter[day];
    let steps = 1;
    if (ripe.total >= this.band.low && mostLost >= 0 && !this.shutDays?.has(day)) {
      // `shared` is ripe on both days, and `missed` only on the days between them.
      let shared = ripe.total - ripe.since[day];
      let missed = 0;
      let before = day - 1;
      for (; shared > 0 && missed <= mostLost; before--, steps++) {
        if (leastLost[before] + missed <= mostLost) steps += this.extendAll(before, shared, missed, mostLost);
        if (this.end - starts[day] > MOST_LABELS_PER_DAY * LABEL_SIZE) return Infinity;
        shared -= ripe.since[before];
        missed += ripe.expiredSince[before];
      }
      const lost = ripe.expired - this.harvestedBefore[before + 1];
      if (shared === 0 && lost <= mostLost) this.add(lost, ripe.total, ripe.total, 0, this.bestBefore[before + 1]);
    }
    this.closeDay();
    return this.end > MOST_LABELS * LABEL_SIZE ? Infinity : steps;
  }

  /** Whether the days so far lose too much, whichever of them work. */
  isHopeless(): boolean {
    return this.ripe.expired - this.harvestedBefore[this.day] > this.mostLost;
  }

  /** The days that lose the least, if that is no more than `mostLost`. Otherwise some that lose more. */
  best(): { days: number[]; lost: number } {
    const { labels, day: dayCount } = this;
    const days: number[] = [];
    for (let label = this.bestBefore[dayCount]; label !== NONE; label = labels[label + PARENT]) {
      days.push(labels[label + DAY]);
    }
    return { days: days.reverse(), lost: this.data.totalYield - this.harvestedBefore[dayCount] };
  }

  private extendAll(before: number, shared: number, missed: number, mostLost: number): number {
    const { labels, starts } = this;
    const fresh = this.ripe.total - shared;
    for (let label = starts[before]; label < starts[before + 1]; label += LABEL_SIZE) {
      const backlog = labels[label + BACKLOG];
      const lost = labels[label + LOST] + missed + Math.max(0, backlog - shared);
      const mostStock = Math.min(labels[label + SPARE], shared) + fresh;
      if (lost <= mostLost && mostStock >= this.band.low) {
        const slack = Math.max(0, Math.min(labels[label + SPARE], shared - backlog));
        const tightness = labels[label + TIGHTNESS] + 1 / (slack + this.data.usualYield);
        this.add(lost, mostStock, Math.min(backlog, shared) + fresh, tightness, label);
      }
    }
    return (starts[before + 1] - starts[before]) / LABEL_SIZE;
  }

  /**
   * A label dominates another if it has lost no more, has as much to spare, and can have harvested as much. Of two equal
   * ones it keeps that whose stock stayed further from its limits, as whole fields then fill the days more easily.
   */
  private add(lost: number, mostStock: number, leastStock: number, tightness: number, parent: number): void {
    const { labels } = this;
    const spare = mostStock - this.band.low;
    const backlog = Math.max(0, leastStock - this.band.high);
    let end = this.end;
    for (let other = end - LABEL_SIZE; other >= this.starts[this.day]; other -= LABEL_SIZE) {
      const moreLost = lost - labels[other + LOST];
      const lessSpare = labels[other + SPARE] - spare;
      const lessHarvested = moreLost + backlog - labels[other + BACKLOG];
      const isWorse = moreLost > 0 || lessSpare > 0 || lessHarvested > 0;
      const isBetter = moreLost < 0 || lessSpare < 0 || lessHarvested < 0;
      // If it is dominated, then it has dominated none.
      if (!isBetter && (isWorse || tightness >= labels[other + TIGHTNESS])) return;
      if (isWorse) continue;
      end -= LABEL_SIZE;
      for (let part = 0; part < LABEL_SIZE; part++) labels[other + part] = labels[end + part];
    }
    labels[end + LOST] = lost;
    labels[end + SPARE] = spare;
    labels[end + BACKLOG] = backlog;
    labels[end + TIGHTNESS] = tightness;
    labels[end + PARENT] = parent;
    labels[end + DAY] = this.day;
    this.end = end + LABEL_SIZE;
  }

  private closeDay(): void {
    const { labels, day, ripe, bestBefore, harvestedBefore } = this;
    bestBefore[day + 1] = bestBefore[day];
    harvestedBefore[day + 1] = harvestedBefore[day];
    for (let label = this.starts[day]; label < this.end; label += LABEL_SIZE) {
      this.leastLost[day] = Math.min(this.leastLost[day], labels[label + LOST]);
      const harvested = ripe.expired + ripe.total - labels[label + LOST] - labels[label + BACKLOG];
      if (harvested <= harvestedBefore[day + 1]) continue;
      bestBefore[day + 1] = label;
      harvestedBefore[day + 1] = harvested;
    }
    this.starts[++this.day] = this.end;
    if (labels.length - this.end >= 4 * MOST_LABELS_PER_DAY * LABEL_SIZE) return;
    this.labels = new Float64Array(2 * labels.length);
    this.labels.set(labels);
  }
}
