import { exceeds, lowestBit, toleranceAt } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import type { Band } from "../state/load-penalty.js";
import { emptyPlan, type Plan } from "../state/plan.js";

/** A day's tables double with each ripe field. */
const MOST_RIPE = 20;
/** The sets of all days, at 8 bytes each. */
const MOST_SETS = 2 ** 23;
/** The subsets that a pass could try if no limit cut any off. Most passes try a small share of them. */
const MOST_SUBSETS = 3e9;
const SUBSETS_PER_PAUSE = 10_000;

/** Work that pauses every so often, for its caller to look at the budget. */
export type Resumable<Result> = Generator<void, Result, void>;

/** Among the plans that lose the least: the one whose heaviest day is lightest, or whose lightest day is heaviest. */
export type TieBreak = "heaviest" | "lightest";

/** The fields that are ripe on a day. A set of them has a bit for each place, and the lowest are of those due today. */
export interface Day {
  readonly fields: readonly number[];
  readonly dueCount: number;
  /** The set that ripens today. */
  readonly fresh: number;
  /** Today's bit for each field that could wait yesterday. */
  readonly carriedBits: readonly number[];
}

/** For each set of fields that wait after a day: the least lost on the way to it, and the least of the tie-break. */
interface Stage {
  readonly lost: Float64Array;
  readonly ties: Float64Array;
}

/** And how it was reached: the set that waited the day before, and the set that the day harvested. */
interface Decisions {
  readonly parents: Int32Array;
  readonly harvests: Int32Array;
}

/** Undefined if so many fields are ripe together that `bestPlanWithin` is out of reach. */
export function listDays({ firstDays, lastDays, dates }: ProblemData): Day[] | undefined {
  const days: Day[] = [];
  let carried: number[] = [];
  for (let day = 0, next = 0, sets = 0, subsets = 0; day < dates.length; day++) {
    const fields = carried.slice();
    while (firstDays[next] === day) fields.push(next++);
    subsets += 3 ** carried.length * 2 ** (fields.length - carried.length);
    sets += 2 ** carried.length;
    if (fields.length > MOST_RIPE || sets > MOST_SETS || subsets > MOST_SUBSETS) return undefined;
    fields.sort((first, second) => lastDays[first] - lastDays[second]);
    const carriedBits = carried.map((field) => 1 << fields.indexOf(field));
    const fresh = carriedBits.reduce((set, bit) => set - bit, 2 ** fields.length - 1);
    carried = fields.filter((field) => lastDays[field] > day);
    days.push({ fields, dueCount: fields.length - carried.length, fresh, carriedBits });
  }
  return days;
}

/**
 * Dynamic programming along the days (Bellman, 1957), where a state is the set of ripe fields that still wait. Returns
 * the plan that loses the least with all loads in the band, or nothing if each loses more than `mostLost`.
 */
export function* bestPlanWithin(
  data: ProblemData,
  days: readonly Day[],
  band: Band,
  mostLost: number,
  tieBreak: TieBreak,
): Resumable<Plan | undefined> {
  let stage: Stage = { lost: Float64Array.of(0), ties: Float64Array.of(-Infinity) };
  const decisions: Decisions[] = [];
  let subsets = 0;
  for (const day of days) {
    const transition = new Transition(data, day, band, mostLost, tieBreak);
    subsets += 2 ** day.fields.length;
    let isReachable = false;
    for (let waiting = 0; waiting < stage.lost.length; waiting++) {
      if (stage.lost[waiting] === Infinity) continue;
      isReachable = true;
      subsets += transition.expand(waiting, stage.lost[waiting], stage.ties[waiting]);
      for (; subsets >= SUBSETS_PER_PAUSE; subsets -= SUBSETS_PER_PAUSE) yield;
    }
    if (!isReachable) return undefined;
    stage = transition;
    decisions.push({ parents: transition.parents, harvests: transition.harvests });
  }
  return stage.lost[0] === Infinity ? undefined : traceBack(data, days, decisions);
}

/** Computes the stage after a day. */
class Transition implements Stage, Decisions {
  readonly lost: Float64Array;
  readonly ties: Float64Array;
  readonly parents: Int32Array;
  readonly harvests: Int32Array;
  /** The yield of each set of the day's fields. */
  private readonly sums: Float64Array;
  /** Losses this close are equal, as the yields of their plans are. */
  private readonly tolerance: number;

  constructor(
    { yields, yieldGcd, totalYield }: ProblemData,
    private readonly day: Day,
    private readonly band: Band,
    private readonly mostLost: number,
    private readonly tieBreak: TieBreak,
  ) {
    const setCount = 2 ** (day.fields.length - day.dueCount);
    this.lost = new Float64Array(setCount).fill(Infinity);
    this.ties = new Float64Array(setCount);
    this.parents = new Int32Array(setCount);
    this.harvests = new Int32Array(setCount);
    this.tolerance = yieldGcd > 0 ? 0 : toleranceAt(totalYield) / 2;
    this.sums = new Float64Array(2 ** day.fields.length);
    for (let set = 1; set < this.sums.length; set++) {
      this.sums[set] = this.sums[set & (set - 1)] + yields[day.fields[lowestBit(set)]];
    }
  }

  /** Tries every subset of the fields that are ripe after `parent`, and returns how many. The empty one is a shut day. */
  expand(parent: number, lostBefore: number, tieBefore: number): number {
    const { sums, day } = this;
    const { low, high } = this.band;
    const sign = this.tieBreak === "heaviest" ? 1 : -1;
    let ripe = day.fresh;
    for (let rest = parent; rest !== 0; rest &= rest - 1) ripe |= day.carriedBits[lowestBit(rest)];
    const due = ripe & ((1 << day.dueCount) - 1);
    const others = ripe ^ due;
    let subsets = 0;
    for (let dueTaken = due; dueTaken >= 0; dueTaken = nextSubset(dueTaken, due), subsets++) {
      const lost = lostBefore + sums[due ^ dueTaken];
      if (lost > this.mostLost + this.tolerance || exceeds(sums[dueTaken], high)) continue;
      for (let othersTaken = others; othersTaken >= 0; othersTaken = nextSubset(othersTaken, others), subsets++) {
        const taken = dueTaken | othersTaken;
        const load = sums[taken];
        if (taken !== 0 && (exceeds(low, load) || exceeds(load, high))) continue;
        const tie = taken === 0 ? tieBefore : Math.max(tieBefore, sign * load);
        this.keep((others ^ othersTaken) >> day.dueCount, lost, tie, parent, taken);
      }
    }
    return subsets;
  }

  private keep(waiting: number, lost: number, tie: number, parent: number, taken: number): void {
    const gain = this.lost[waiting] - lost;
    if (gain < -this.tolerance || (gain <= this.tolerance && tie >= this.ties[waiting])) return;
    this.lost[waiting] = lost;
    this.ties[waiting] = tie;
    this.parents[waiting] = parent;
    this.harvests[waiting] = taken;
  }
}

/** The next smaller subset of `set`, and `NONE` after the empty one. */
function nextSubset(subset: number, set: number): number {
  return subset === 0 ? NONE : (subset - 1) & set;
}

function traceBack(data: ProblemData, days: readonly Day[], decisions: readonly Decisions[]): Plan {
  const plan = emptyPlan(data);
  for (let day = days.length - 1, waiting = 0; day >= 0; waiting = decisions[day--].parents[waiting]) {
    for (let rest = decisions[day].harvests[waiting]; rest !== 0; rest &= rest - 1) {
      plan[days[day].fields[lowestBit(rest)]] = day;
    }
  }
  return plan;
}
