import type { Random } from "../../../../random.js";
import type { WorkMeter } from "../../../../search/work-meter.js";
import { range, sumOf } from "../../../../structures/arrays.js";
import type { EdgeProgram } from "../edge-program.js";
import type { Cut } from "../tour-graph.js";
import { findCombs } from "./combs.js";
import { findSubtours, LEAST_VIOLATION } from "./subtours.js";

/** A base, and more for each node. More cuts in a round mean fewer rounds, and a larger program. */
const CUTS_PER_ROUND = 20;
const CUTS_PER_NODE = 0.1;
/** Combs are slow to find, so they wait until there are fewer other cuts than this. */
const FEW_CUTS = 5;
/** The combs that are kept, to be tried again. */
const POOL_SIZE = 1500;
/** The work of a search for subtours and for combs, for each node; and of summing a cut, for each of its nodes. */
const [SUBTOUR_WORK, COMB_WORK, SUM_WORK] = [1500, 5000, 10];

/** Finds the cuts that a program's solution violates, and keeps the program to those that bind. */
export class Separation {
  /** Rows that must stay, whether they bind or not. */
  readonly keptRows = new Set<number>();
  /** By a hash, the most recently violated last. */
  private readonly pool = new Map<number, Cut>();
  private readonly nodeKeys: number[];

  constructor(
    private readonly program: EdgeProgram,
    private readonly random: Random,
    private readonly meter: WorkMeter,
  ) {
    this.nodeKeys = range(program.graph.nodeCount).map(() => random.below(2 ** 30));
  }

  /** Adds the most violated, and says whether there were any. Without `takesAllCuts` it seeks subtours alone. */
  addCuts(takesAllCuts: boolean): boolean {
    const { program } = this;
    const violated = this.findViolated(takesAllCuts);
    if (violated.size === 0) return false;
    this.removeSlackCuts();
    const count = Math.min(CUTS_PER_ROUND + CUTS_PER_NODE * program.graph.nodeCount, program.lp.room);
    const chosen = [...violated].sort(([, one], [, other]) => other.efficacy - one.efficacy).slice(0, count);
    for (const [key, { cut }] of chosen) {
      program.addCut(cut);
      if (cut.sets.length > 1) this.remember(key, cut);
    }
    return chosen.length > 0;
  }

  removeSlackCuts(): void {
    const { cuts, lp } = this.program;
    const isSpare = (row: number): boolean => (lp.room < CUTS_PER_ROUND ? lp.isRemovable(row) : lp.isSlack(row));
    this.program.removeCuts([...cuts.keys()].filter((row) => isSpare(row) && !this.keptRows.has(row)));
  }

  /** By their hashes. A cut's efficacy is its violation for its size. */
  private findViolated(takesAllCuts: boolean): Map<number, { cut: Cut; efficacy: number }> {
    const { program, meter } = this;
    const { nodeCount, findCuts } = program.graph;
    program.readSolution();
    const violated = new Map<number, { cut: Cut; efficacy: number }>();
    const consider = (cut: Cut, key?: number): void => {
      const violation = cut.least - program.valueOf(cut.sets);
      meter.add(SUM_WORK * cut.sets[0].length);
      if (violation < LEAST_VIOLATION / 2) return;
      const size = sumOf(cut.sets.map((set) => set.length));
      violated.set(key ?? this.hash(cut), { cut, efficacy: violation / Math.sqrt(size) });
    };
    for (const cut of findSubtours(program.support())) consider(this.bySmallerSides(cut));
    meter.add(SUBTOUR_WORK * nodeCount);
    for (const [key, cut] of this.pool) consider(cut, key);
    if (!takesAllCuts || violated.size >= FEW_CUTS) return violated;
    const support = program.support();
    for (const cut of findCuts ? findCuts(support) : findCombs(support, this.random))
      consider(this.bySmallerSides(cut));
    meter.add(COMB_WORK * nodeCount);
    return violated;
  }

  private remember(key: number, cut: Cut): void {
    const { pool } = this;
    pool.delete(key);
    pool.set(key, cut);
    if (pool.size > POOL_SIZE) pool.delete(pool.keys().next().value as number);
  }

  /** A set and the rest have one border. */
  private bySmallerSides({ sets, least }: Cut): Cut {
    const { nodeCount } = this.program.graph;
    const smallerSide = (set: readonly number[]): readonly number[] => {
      if (2 * set.length <= nodeCount) return set;
      const members = new Set(set);
      return range(nodeCount).filter((node) => !members.has(node));
    };
    return { sets: sets.map(smallerSide), least };
  }

  private hash({ sets }: Cut): number {
    const keyOf = (set: readonly number[]): number => set.reduce((key, node) => key ^ this.nodeKeys[node], 0);
    return sumOf(sets.map(keyOf).map((key) => Math.imul(key, key | 1) >>> 0));
  }
}
