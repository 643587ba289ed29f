import { type Random, toleranceAt } from "@opt/core";
import type { ProblemData } from "../../prepare.js";
import type { Band } from "../../state/load-penalty.js";
import { isTaken, Layer, MOST_CHOICES, type PartialPlan } from "./layer.js";
import { offCentre, stockRanges } from "./stock-ranges.js";

/** Levels of waiting yield to a day's load. */
const LEVELS_PER_LOAD = 4;
/** A stock of several loads more than the least adds little to the choice of subsets. */
const MOST_LEVELS = 12;
/** The subsets tried for one plan and day: at least, and more for each unit of the beam's width. */
const [LEAST_SUBSETS, SUBSETS_PER_WIDTH] = [300, 20];
/** What a waiting unit costs, where a lost one costs 1, and how much more in a field that is a whole day's load. */
const [WAITING_COST, SIZE_COST] = [0.3, 2];
/** The cost, in loads, of a stock at the end of its range, which leaves the days to come no choice of load. */
const OFF_CENTRE_COST = 0.1;
/** Costs are scaled at random by up to this share, so that a second try keeps other plans. */
const NOISE = 0.1;
/** The rest of an expansion's work for each ripe field, in subsets tried. */
const STEPS_PER_FIELD = 3;

/** What a plan must do. */
export interface Goal extends Band {
  /** The fields that it may harvest, in order. */
  readonly fields: readonly number[];
  /** How much of their yield it may leave out. */
  readonly mostLost: number;
}

/** Extends partial plans by a day: it stays shut, or harvests a subset of the ripe fields whose sum is in the band. */
export class DayExpansion {
  layer = new Layer(1, 1);
  private readonly low: number;
  private readonly high: number;
  private readonly mostLost: number;
  /** The usual days from one working day to the next. */
  private readonly wait: number;
  /** For each day, the fields that ripen then, most urgent first. */
  private readonly ripening: number[][];
  /** Only when nothing may be lost. */
  private readonly stocks: Band[][] | undefined;
  private readonly keys: Int32Array;
  private readonly weights: Float64Array;
  /** By place among the ripe fields: the yield, the cost of not harvesting it today, and the yield from there on. */
  private readonly amounts = new Float64Array(MOST_CHOICES);
  private readonly costs = new Float64Array(MOST_CHOICES);
  private readonly yieldFrom = new Float64Array(MOST_CHOICES + 1);
  private day = 0;
  private leastLost = 0;
  private mostSubsets = 0;
  private subsetsLeft = 0;
  private parent: PartialPlan | undefined;
  private ripe: number[] = [];
  private choiceCount = 0;
  /** The first places hold the fields whose last day it is. */
  private dueCount = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {
    const { yields, firstDays, dates, totalYield } = data;
    // Half the tolerance leaves room for the rounding of a sum in another order.
    const tolerance = toleranceAt(goal.high) / 2;
    this.low = goal.low - tolerance;
    this.high = goal.high + tolerance;
    this.mostLost = goal.mostLost + tolerance;
    this.wait = Math.max(1, (goal.high * dates.length) / totalYield);
    this.stocks = goal.mostLost > 0 ? undefined : stockRanges(data, goal.fields, goal);
    this.ripening = Array.from(dates, () => []);
    this.keys = Int32Array.from(yields, () => random.below(2 ** 30));
    this.weights = new Float64Array(yields.length);
    for (const field of goal.fields) this.ripening[firstDays[field]].push(field);
  }

  /** False if the goal cannot be met even with split fields. */
  hasChance(): boolean {
    return this.stocks?.[0].length !== 0;
  }

  /** `leastLost` is the least that a plan of the day before has lost. */
  begin(day: number, width: number, leastLost: number): void {
    const { yields } = this.data;
    this.day = day;
    this.leastLost = leastLost;
    this.layer = new Layer(width, MOST_LEVELS);
    this.mostSubsets = LEAST_SUBSETS + SUBSETS_PER_WIDTH * width;
    for (const field of this.ripening[day].sort((one, other) => this.compareUrgency(one, other))) {
      const size = 1 + (SIZE_COST * yields[field]) / this.goal.high;
      this.weights[field] = WAITING_COST * yields[field] * size * (1 + NOISE * this.random.fraction());
    }
  }

  /** Adds the plan's extensions to the layer, and returns the steps that it took. */
  expand(parent: PartialPlan): number {
    const { yields, lastDays } = this.data;
    const { amounts, costs, yieldFrom } = this;
    const ripe = this.ripeAfter(parent);
    let waiting = 0;
    let key = 0;
    let cost = parent.lost;
    let lost = parent.lost;
    this.parent = parent;
    this.ripe = ripe;
    this.choiceCount = Math.min(ripe.length, MOST_CHOICES);
    this.dueCount = 0;
    yieldFrom[this.choiceCount] = 0;
    for (let place = ripe.length - 1; place >= 0; place--) {
      const field = ripe[place];
      const daysLeft = lastDays[field] - this.day;
      const fieldCost = daysLeft === 0 ? yields[field] : this.weights[field] / (1 + (daysLeft - 1) / this.wait);
      cost += fieldCost;
      if (daysLeft > 0) {
        waiting += yields[field];
        key ^= this.keys[field];
      } else if (place < MOST_CHOICES) this.dueCount++;
      else lost += yields[field];
      if (place >= MOST_CHOICES) continue;
      amounts[place] = yields[field];
      costs[place] = fieldCost;
      yieldFrom[place] = yieldFrom[place + 1] + yields[field];
    }
    this.subsetsLeft = this.mostSubsets;
    this.keep(0, 0, lost, waiting, key, cost);
    this.addFields(0, 0, 0, lost, waiting, key, cost);
    return this.mostSubsets - this.subsetsLeft + STEPS_PER_FIELD * (ripe.length + 1);
  }

  /** Tries the subsets that add fields from place `from` on to `taken`, the most urgent first. */
  private addFields(
    from: number,
    taken: number,
    load: number,
    lost: number,
    waiting: number,
    key: number,
    cost: number,
  ): void {
    const { amounts, yieldFrom, choiceCount, dueCount } = this;
    let lostSoFar = lost;
    for (let place = from; place < choiceCount && load + yieldFrom[place] >= this.low; place++) {
      if (lostSoFar > this.mostLost || --this.subsetsLeft < 0) return;
      const newLoad = load + amounts[place];
      const isDue = place < dueCount;
      if (newLoad <= this.high) {
        const newTaken = taken | (1 << place);
        const newWaiting = isDue ? waiting : waiting - amounts[place];
        const newKey = isDue ? key : key ^ this.keys[this.ripe[place]];
        const newCost = cost - this.costs[place];
        if (newLoad >= this.low) this.keep(place + 1, newTaken, lostSoFar, newWaiting, newKey, newCost);
        if (newLoad < this.goal.high)
          this.addFields(place + 1, newTaken, newLoad, lostSoFar, newWaiting, newKey, newCost);
      }
      if (isDue) lostSoFar += amounts[place];
    }
  }

  /** The day harvests nothing from place `from` on. */
  private keep(
    from: number,
    taken: number,
    lostBefore: number,
    waiting: number,
    key: number,
    fieldsCost: number,
  ): void {
    const lost = lostBefore + (from < this.dueCount ? this.yieldFrom[from] - this.yieldFrom[this.dueCount] : 0);
    // What is lost counts as waiting, or the plans that lose the most would fill the lowest levels.
    const level = Math.max(0, (((waiting + lost - this.leastLost) * LEVELS_PER_LOAD) / this.high) | 0);
    if (lost > this.mostLost || !this.layer.admits(level, fieldsCost)) return;
    const offset = this.stocks ? offCentre(this.stocks[this.day + 1], waiting) : 0;
    const cost = fieldsCost + OFF_CENTRE_COST * this.high * offset;
    if (cost === Infinity || !this.layer.admits(level, cost)) return;
    this.layer.add(level, { parent: this.parent, ripe: this.ripe, taken, lost, key, cost });
    this.subsetsLeft -= STEPS_PER_FIELD;
  }

  /** Merges the fields that the plan left waiting with those that ripen today. */
  private ripeAfter({ ripe: earlier, taken }: PartialPlan): number[] {
    const fresh = this.ripening[this.day];
    const ripe: number[] = [];
    let next = 0;
    for (let place = 0; place < earlier.length; place++) {
      const field = earlier[place];
      if (isTaken(taken, place) || this.data.lastDays[field] < this.day) continue;
      while (next < fresh.length && this.compareUrgency(fresh[next], field) < 0) ripe.push(fresh[next++]);
      ripe.push(field);
    }
    while (next < fresh.length) ripe.push(fresh[next++]);
    return ripe;
  }

  private compareUrgency(one: number, other: number): number {
    const { lastDays, yields } = this.data;
    return lastDays[one] - lastDays[other] || yields[other] - yields[one];
  }
}
