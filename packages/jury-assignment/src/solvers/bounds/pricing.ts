import { maxOf, type Search, sumOf } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { DenseJuries } from "./dense-juries.js";
import { Losses } from "./losses.js";
import { bestMix, type Mix, mixedPairsOf, pairsOf, type Shape, shapesOf, thesisPairsOf } from "./shapes.js";

/** A search aims at this many times the work of the last. Less repeats more work, and more leaves more budget unused. */
const GROWTH = 5;
/** About a millisecond. */
const FIRST_WORK = 200_000;
/** The loss to refute rises by this share of the most that a jury can lose, and the last rise is then halved some times. */
const [LOSS_STEP, HALVINGS] = [0.01, 2];
/** A search is planned for no more than this share of the budget that is left. */
const MOST_SHARE = 0.85;
/** A shape with fewer juries than this is not in the mix. */
const LEAST_COUNT = 1e-6;
/** What one shape gains is mostly lost as the mix turns to the next, but what the theses alone gain holds for all. */
const SHARED_GAIN = 4;

type Budget = Pick<Search<unknown>, "next" | "progress">;

/** What is known of the least loss of a jury of one shape. Each search refutes a higher one, until it finds a jury. */
class LeastLoss {
  /** No jury loses less. Infinite if there is none. */
  bound = 0;
  isExact: boolean;
  /** The next search: the most loss that it looks for, and its estimated work. */
  plan = { mostLoss: -1, work: FIRST_WORK };

  constructor(
    readonly shape: Shape,
    readonly losses: Losses,
  ) {
    this.isExact = pairsOf(shape) === 0;
  }

  get ceiling(): number {
    return pairsOf(this.shape) * this.losses.largest;
  }

  /** Plans for the highest loss within `work`, or else for the least that is news. Its work is infinite past `mostWork`. */
  async planFor(work: number, mostWork: number, search: Budget): Promise<void> {
    const juries = new DenseJuries(this.losses, this.shape);
    this.plan = { mostLoss: this.bound, work: await juries.estimateWork(this.bound, mostWork, search) };
    const limit = Math.min(mostWork, Math.max(work, 2 * this.plan.work));
    let step = Math.ceil(LOSS_STEP * this.ceiling);
    for (
      let halvings = 0;
      halvings <= HALVINGS && step >= 1 && this.plan.work < limit && this.plan.mostLoss < this.ceiling;
    ) {
      const mostLoss = Math.min(this.ceiling, this.plan.mostLoss + step);
      const estimate = await juries.estimateWork(mostLoss, limit, search);
      if (estimate < limit) this.plan = { mostLoss, work: estimate };
      else [step, halvings] = [Math.floor(step / 2), halvings + 1];
    }
  }

  /** Runs the plan, and returns its work. */
  async raise(search: Budget): Promise<number> {
    const juries = new DenseJuries(this.losses, this.shape);
    let least = Infinity;
    const onJury = (_: Int32Array, loss: number): number => {
      least = loss;
      return loss - 1;
    };
    if (await juries.list(this.plan.mostLoss, onJury, search)) {
      this.isExact = least < Infinity || this.plan.mostLoss >= this.ceiling;
      this.bound = this.isExact ? least : juries.sameRunUpTo(this.ceiling) + 1;
    }
    return juries.work;
  }
}

/**
 * The Lagrangian relaxation of "everyone in one jury": each jury is at best the densest of its shape, less its people's
 * multipliers. Only the shapes that decide the bound are searched, the cheapest for its juries first.
 */
export class Pricing {
  /** Without multipliers, a bound for some theses alone holds for every jury that has them. */
  private readonly thesesAlone = new Map<number, LeastLoss>();

  /** The pace of the searches so far. */
  private workDone = 0;
  private progressSpent = 0;

  private constructor(
    readonly data: ProblemData,
    private readonly multipliers: Float64Array | undefined,
    private readonly leastLosses: readonly LeastLoss[],
  ) {
    for (const {
      shape: { theses },
      losses,
    } of leastLosses)
      if (!multipliers && theses > 1) this.thesesAlone.set(theses, new LeastLoss({ theses, teachers: 0 }, losses));
  }

  /** Undefined if the budget ends first. */
  static async of(
    data: ProblemData,
    multipliers: Float64Array | undefined,
    search: Budget,
  ): Promise<Pricing | undefined> {
    const leastLosses: LeastLoss[] = [];
    for (const shape of shapesOf(data)) {
      if (!(await search.next())) return undefined;
      const shared = multipliers ? undefined : leastLosses[0]?.losses;
      leastLosses.push(new LeastLoss(shape, shared ?? new Losses(data, shape, multipliers)));
    }
    return new Pricing(data, multipliers, leastLosses);
  }

  mix(): Mix {
    const known = this.multipliers
      ? []
      : [...this.leastLosses, ...this.thesesAlone.values()].filter(({ bound }) => bound > 0);
    for (const leastLoss of this.leastLosses)
      for (const part of known) leastLoss.bound = Math.max(leastLoss.bound, lifted(part, leastLoss.shape));
    const bounds = this.leastLosses.map(({ shape, losses, bound }) => losses.valueAt(bound, shape));
    const shapes = this.leastLosses.map(({ shape }) => shape);
    const mix = bestMix(this.data, shapes, bounds);
    const multipliers = this.multipliers ?? new Float64Array(0);
    const largestJury = maxOf(shapes.map(pairsOf)) * this.data.largestGain;
    const size = mix.size + this.data.juryCount * largestJury + sumOf(multipliers.map(Math.abs));
    return { ...mix, total: mix.total + sumOf(multipliers), size };
  }

  /** Lists at least the juries of the shape at `index` whose reduced value reaches `least`. False if the budget ends first. */
  async list(
    index: number,
    least: number,
    onJury: (members: Int32Array) => void,
    search: Pick<Budget, "next">,
  ): Promise<boolean> {
    const { shape, losses, bound, ceiling } = this.leastLosses[index];
    const mostLoss = Math.min(ceiling, Math.floor((losses.valueAt(0, shape) - least) / losses.unit));
    const report = (members: Int32Array): number => {
      onJury(members);
      return mostLoss;
    };
    return mostLoss < bound || new DenseJuries(losses, shape).list(mostLoss, report, search);
  }

  /** Whether no shape in the mix has a denser jury than its bound says. */
  isExact({ counts }: Mix): boolean {
    return this.leastLosses.every(({ isExact }, index) => isExact || counts[index] < LEAST_COUNT);
  }

  /** Plans or runs the search that promises most for its work. False if none is left that the budget has room for. */
  async tighten(mix: Mix, search: Budget): Promise<boolean> {
    const mostWork =
      this.progressSpent > 0 ? (MOST_SHARE * (1 - search.progress()) * this.workDone) / this.progressSpent : Infinity;
    let [chosen, highest] = [undefined as LeastLoss | undefined, 0];
    for (const leastLoss of [...this.thesesAlone.values(), ...this.leastLosses]) {
      if (leastLoss.isExact || leastLoss.plan.work === Infinity) continue;
      const worth = this.gainOf(leastLoss, mix) / Math.max(FIRST_WORK, leastLoss.plan.work);
      if (worth > highest) [chosen, highest] = [leastLoss, worth];
    }
    if (!chosen) return false;
    const { mostLoss, work } = chosen.plan;
    if (mostLoss < chosen.bound || work > mostWork) {
      await chosen.planFor(Math.max(FIRST_WORK, GROWTH * work), mostWork, search);
    } else {
      const before = search.progress();
      this.workDone += await chosen.raise(search);
      this.progressSpent += search.progress() - before;
    }
    return true;
  }

  /** What the mix loses if the plan finds no jury. A search that is yet to be planned is taken to gain a step. */
  private gainOf(part: LeastLoss, { counts }: Mix): number {
    const { shape, plan, losses } = part;
    const isShared = this.thesesAlone.get(shape.theses) === part;
    const bound =
      plan.mostLoss < part.bound ? part.bound + Math.ceil(LOSS_STEP * pairsOf(shape) * losses.largest) : plan.mostLoss;
    let gain = 0;
    for (const [index, whole] of this.leastLosses.entries()) {
      if (counts[index] < LEAST_COUNT || whole.isExact) continue;
      if (whole === part || (isShared && whole.shape.theses === shape.theses))
        gain += counts[index] * Math.max(0, bound + 1 - whole.bound);
    }
    return gain * losses.unit * (isShared ? SHARED_GAIN : 1);
  }
}

/** A jury's parts of a smaller shape hold each of its pairs equally often, and none of them loses less than the bound. */
function lifted({ shape: part, bound }: LeastLoss, whole: Shape): number {
  if (part.theses > whole.theses || part.teachers > whole.teachers) return 0;
  const scaled = [thesisPairsOf, mixedPairsOf].map((count) =>
    count(part) > 0 ? (bound * count(whole)) / count(part) : Infinity,
  );
  return Math.ceil(Math.min(...scaled));
}
