import { maxOf, type Random, type Search, sumOf } from "@opt/core";
import { Multipliers, type Relaxation, subgradientMethod } from "@opt/core/internal";
import type { ProblemData } from "../prepare.js";
import { TabuPricer } from "./tabu-pricer.js";

/** The first and the last step of the multipliers, in the spread of what a person adds to a jury. */
const [FIRST_STEP, LAST_STEP] = [0.1, 0.004];
/** The soft maximum's temperature, in steps. Lower is nearer to the true maximum, and makes the ascent zigzag. */
const TEMPERATURE = 8;
const SETTINGS = { momentum: 0.7, scaling: 0.95, min: -Infinity };
/** A column that is more temperatures than this behind the best has no weight to speak of. */
const NEGLIGIBLE = 10;
/** The pool is cut back to this whenever it has doubled. */
const COLUMNS_PER_PERSON = 10;
/** Tabu searches in a round. More find the missing columns sooner, and make each step slower. */
const SEARCHES = 2;

export interface Column {
  readonly members: Int32Array;
  readonly value: number;
}

export function columnOf({ gains, personCount }: ProblemData, people: ArrayLike<number>): Column {
  const members = Int32Array.from(people).sort();
  let value = 0;
  for (let second = 1; second < members.length; second++)
    for (let first = 0; first < second; first++) value += gains[members[first] * personCount + members[second]];
  return { members, value };
}

export function reducedValue({ members, value }: Column, multipliers: Float64Array): number {
  let reduced = value;
  for (let place = 0; place < members.length; place++) reduced -= multipliers[members[place]];
  return reduced;
}

/**
 * Multipliers near the duals of the set partitioning relaxation, by column generation with a heuristic for the pricing
 * and subgradient steps for the master. They prove nothing by themselves, and any would do for a valid bound.
 */
export async function findMultipliers(
  data: ProblemData,
  juries: readonly Column[],
  spread: number,
  rounds: number,
  search: Search<unknown>,
): Promise<Float64Array> {
  const pool = new ColumnPool(data, juries, spread * FIRST_STEP, search.random);
  await subgradientMethod(pool, search, { rounds, firstStep: spread * FIRST_STEP, lastStep: spread * LAST_STEP });
  return pool.multipliers.values;
}

/** The juries' value among the theses, and between theses and teachers. */
function sumsOf(data: ProblemData, juries: readonly Column[]): { withTheses: number; withTeachers: number } {
  const isThesis = (person: number): boolean => person < data.teachers.first;
  const withTheses = sumOf(juries.map(({ members }) => columnOf(data, members.filter(isThesis)).value));
  return { withTheses, withTeachers: sumOf(juries.map(({ value }) => value)) - withTheses };
}

/** The restricted master, with a soft maximum over its columns in place of the best one. */
class ColumnPool implements Relaxation {
  readonly multipliers: Multipliers;
  private columns: Column[];
  private keys = new Set<string>();
  private readonly pricer: TabuPricer;

  constructor(
    private readonly data: ProblemData,
    private readonly juries: readonly Column[],
    private stepSize: number,
    private readonly random: Random,
  ) {
    this.multipliers = new Multipliers(data.personCount, SETTINGS);
    this.columns = [...juries];
    this.pricer = new TabuPricer(data, this.multipliers.values, random);
    const { withTheses, withTeachers } = sumsOf(data, juries);
    // Everyone starts at what one of their role adds to the juries, on average.
    this.multipliers.values
      .fill((2 * withTheses + withTeachers) / data.theses.count)
      .fill(withTeachers / data.teachers.count, data.teachers.first);
  }

  solve(): boolean {
    const { random, data } = this;
    for (let count = 0; count < SEARCHES; count++) {
      const members = this.pricer.search(random.pick(this.columns).members);
      if (members) this.add(columnOf(data, members));
    }
    if (this.columns.length > 2 * COLUMNS_PER_PERSON * data.personCount) this.keepBest();
    const { values, subgradient } = this.multipliers;
    const reduced = this.columns.map((column) => reducedValue(column, values));
    const best = maxOf(reduced);
    let totalWeight = 0;
    subgradient.fill(0);
    for (let index = 0; index < reduced.length; index++) {
      const behind = (best - reduced[index]) / (TEMPERATURE * this.stepSize);
      if (behind > NEGLIGIBLE) continue;
      const weight = Math.exp(-behind);
      totalWeight += weight;
      for (const person of this.columns[index].members) subgradient[person] += weight;
    }
    for (let person = 0; person < data.personCount; person++)
      subgradient[person] = (data.juryCount * subgradient[person]) / totalWeight - 1;
    return true;
  }

  step(size: number): void {
    this.stepSize = size;
    this.multipliers.step(size);
  }

  private add(column: Column): void {
    const key = column.members.join();
    if (!this.keys.has(key)) this.columns.push(column);
    this.keys.add(key);
  }

  /** The first juries stay, since they keep the master feasible. */
  private keepBest(): void {
    const ranked = this.columns
      .map((column) => ({ column, reduced: reducedValue(column, this.multipliers.values) }))
      .sort((first, second) => second.reduced - first.reduced)
      .slice(0, COLUMNS_PER_PERSON * this.data.personCount);
    [this.columns, this.keys] = [[], new Set()];
    for (const column of [...this.juries, ...ranked.map(({ column }) => column)]) this.add(column);
  }
}
