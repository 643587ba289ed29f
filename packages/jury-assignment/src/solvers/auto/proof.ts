import { branchAndBound, range, roundBound, type Search, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import { type Column, columnOf, findMultipliers, reducedValue } from "../bounds/column-pool.js";
import { Pricing } from "../bounds/pricing.js";
import { type Mix, sizesOf } from "../bounds/shapes.js";
import { juriesIn, type ProblemData, toSolution } from "../prepare.js";
import { Seating } from "../state/seating.js";
import { spreadOf } from "./heat-bath.js";
import { PartitionTree, type PricedJury } from "./partition.js";

/** With more people or larger juries, the parts that can be searched say no more than the quick bound. */
const [MOST_PEOPLE, MOST_MEMBERS] = [1500, 40];
/** A pricing that has not reached the best bound after this share of its budget is given up. */
const TRIAL_SHARE = 0.4;
const [MULTIPLIER_ROUNDS, MULTIPLIER_SHARE] = [2000, 0.3];
/** The gap is closed in so many steps, each a search of its own, so that a proof that fails still lowers the bound. */
const GAP_STEPS = 4;
/** About 40 MB. */
const MOST_JURIES = 150_000;
const NODES_PER_ITERATION = 4;

export function canPrice({ personCount, juryCount, theses, teachers }: ProblemData): boolean {
  const largestOf = (sizes: readonly number[]): number => sizes[sizes.length - 1];
  return (
    personCount <= MOST_PEOPLE &&
    largestOf(sizesOf(theses, juryCount)) + largestOf(sizesOf(teachers, juryCount)) <= MOST_MEMBERS
  );
}

/**
 * Bounds the seating by its juries, from the best so far. Multipliers make the search for the densest juries slower,
 * so they come in only where it has gone as far as it can without them. If it ends with them too, the gap is closed.
 */
export async function proveByPricing(data: ProblemData, search: Search<Solution>): Promise<void> {
  const plain = await Pricing.of(data, undefined, search);
  if (!plain) return;
  const plainMix = await tighten(plain, "the densest juries", search.phase(1));
  if (!plain.isExact(plainMix) && isBestBound(data, plainMix, search)) return;
  const multipliers = await findMultipliers(
    data,
    juriesOf(data, search),
    spreadOf(data),
    MULTIPLIER_ROUNDS,
    search.phase(MULTIPLIER_SHARE),
  );
  const pricing = await Pricing.of(data, multipliers, search);
  if (!pricing) return;
  const mix = await tighten(pricing, "Lagrangian relaxation over whole juries", search.phase(1));
  if (pricing.isExact(mix)) await closeGap(pricing, multipliers, mix, search);
}

const bestValue = (search: Search<Solution>): number => search.best()?.objective[0] ?? 0;

const boundOf = ({ isWhole }: ProblemData, { total, size }: Mix): number =>
  roundBound(total, "max", Number(isWhole), size);

const isBestBound = (data: ProblemData, mix: Mix, search: Search<Solution>): boolean =>
  boundOf(data, mix) <= search.bound()[0];

function juriesOf(data: ProblemData, search: Search<Solution>): Column[] {
  const members = range(data.juryCount).map((): number[] => []);
  for (const [person, jury] of juriesIn(search.best()?.solution as Solution).entries()) members[jury].push(person);
  return members.map((people) => columnOf(data, people));
}

async function tighten(pricing: Pricing, argument: string, search: Search<Solution>): Promise<Mix> {
  for (;;) {
    const mix = pricing.mix();
    search.proveBound([boundOf(pricing.data, mix)], argument);
    const isHopeless = search.progress() > TRIAL_SHARE && !isBestBound(pricing.data, mix, search);
    if (isHopeless || !(await search.next()) || !(await pricing.tighten(mix, search))) return mix;
  }
}

/**
 * A seating is worth the bound less its juries' slacks. So one that reaches a target has only juries of little slack,
 * which are listed and then combined (Baldacci, Christofides and Mingozzi, 2008).
 */
export async function closeGap(
  pricing: Pricing,
  multipliers: Float64Array,
  mix: Mix,
  search: Search<Solution>,
): Promise<void> {
  const { data } = pricing;
  const seating = new Seating(data, 0);
  const leastGain = Number(data.isWhole);
  const margin = 2 * toleranceAt(mix.size, Infinity);
  for (let step = 1; step <= GAP_STEPS; step++) {
    const refuted = bestValue(search) + (1 - step / GAP_STEPS) * Math.max(0, mix.total - bestValue(search));
    const bound = (): number => Math.max(bestValue(search), data.isWhole ? Math.floor(refuted) : refuted);
    const mostSlack = (): number => mix.total - (bound() + leastGain) + margin;
    const juries = await listJuries(pricing, multipliers, mix, mostSlack(), search);
    if (!juries) return;
    const onSeating = (juryOf: Int32Array): void => {
      seating.load(toSolution(data, juryOf));
      search.offer(seating);
    };
    const tree = new PartitionTree(data, juries, { mostSlack, onSeating });
    if (!(await branchAndBound(tree, search, { nodesPerIteration: NODES_PER_ITERATION }))) return;
    search.proveBound([bound()], "set partitioning over whole juries");
  }
}

/** Undefined if they are too many, or the budget ends first. */
async function listJuries(
  pricing: Pricing,
  multipliers: Float64Array,
  { allowances }: Mix,
  mostSlack: number,
  search: Search<Solution>,
): Promise<PricedJury[] | undefined> {
  const juries: PricedJury[] = [];
  const budget = { next: () => juries.length < MOST_JURIES && search.next() };
  for (const [shape, allowance] of allowances.entries()) {
    const keep = (members: Int32Array): void => {
      const column = columnOf(pricing.data, members);
      const slack = Math.max(0, allowance - reducedValue(column, multipliers));
      if (slack < mostSlack) juries.push({ members: column.members, slack });
    };
    if (!(await pricing.list(shape, allowance - mostSlack, keep, budget))) return undefined;
  }
  return juries;
}
