import type { Search } from "@opt/core";
import type { Solution } from "../../types.js";
import { degreesOf, neighboursOf } from "../prepare/conflict-graph.js";
import type { ProblemData } from "../prepare.js";
import { seatingIfNeeded } from "../state/seating.js";
import { bestSlotCount, timetableWith } from "../state/timetable.js";
import { colourResidual } from "./colour-residual.js";
import { IndependentSets } from "./extraction/independent-sets.js";
import { packSets } from "./extraction/set-packing.js";
import { SetPool } from "./extraction/set-pool.js";
import type { Resumable } from "./portfolio.js";
import type { TabuCol } from "./repair/tabucol.js";

/** Steps of the search for a set between two looks at the budget, and the work of one, in steps of TabuCol. */
const [STEPS_PER_ITERATION, STEP_WORK] = [100, 0.25];
/** Extraction leaves so many exams to HEAD, which colours a graph of this size better. */
const RESIDUAL_EXAMS = 250;
/** The steps of the search for each set in the first round. */
const FIRST_SET_STEPS = 500;
/** HEAD gets this many times the work that the sets took: after extraction, and after a packing. */
const [RESIDUAL_WORK, PACKED_RESIDUAL_WORK] = [2, 0.5];
/** The rounds in a row without a gain after which extraction is given up: before its first gain, and after it. */
const [FIRST_IDLE_ROUNDS, IDLE_ROUNDS] = [2, 4];

/** The steps of one run in search of a hidden set, and the runs whose median is the usual size of a set. */
const [STEPS_PER_RUN, RECENT_RUNS] = [5000, 5];
/** A set counts as hidden if it has so many exams more than is usual. */
const HIDDEN_MARGIN = 2;
/** The steps for each exam after which the search for a hidden set is given up. */
const PATIENCE = 3000;
/** From the second hidden set on, only this share of the work is reported, so that the portfolio lets the search finish. */
const REPORTED_SHARE = 0.05;

/** The steps for each exam that fill the pool in the first round and in the last, and the share more that the packing gets. */
const [FIRST_POOL_EFFORT, LAST_POOL_EFFORT, PACKING_SHARE] = [400, 25_600, 0.4];

/**
 * Gives a slot to one large independent set after another, and colours the residual graph (Chams, Hertz and de Werra,
 * 1987). Of equal sets it takes the one with the most conflicts. Each round searches twice as long, and recalls the sets
 * of the one before, so that a rare large set need be found only once.
 */
export async function* extractSets(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Resumable {
  let former: number[][] = [];
  for (let steps = FIRST_SET_STEPS, roundsLeft = FIRST_IDLE_ROUNDS; roundsLeft > 0; steps *= 2) {
    const degrees = degreesOf(data);
    const sets = new IndependentSets(data, degrees, seatingIfNeeded(data));
    const extracted: number[][] = [];
    const slotsBefore = bestSlotCount(search);
    for (let left = data.examCount; left > RESIDUAL_EXAMS; ) {
      for (const set of former) sets.recall(set);
      const set = await findSet(sets, steps, search);
      if (!set) return;
      sets.extract(set);
      extracted.push(set);
      left -= set.length;
      for (const exam of set) for (const neighbour of neighboursOf(data, exam)) degrees[neighbour]--;
      yield STEP_WORK * steps;
    }
    former = extracted;
    const work = RESIDUAL_WORK * STEP_WORK * steps * extracted.length;
    yield* colourResidual(data, timetableWith(data, extracted), work, tabu, search);
    roundsLeft = bestSlotCount(search) < slotsBefore ? IDLE_ROUNDS : roundsLeft - 1;
  }
}

/**
 * Extracts only sets that are far larger than those that the search usually finds. They are rare, but a graph that hides
 * one tends to hide a whole timetable of them, which any other set would cut into.
 */
export async function* extractHiddenSets(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Resumable {
  const sets = new IndependentSets(data, degreesOf(data), seatingIfNeeded(data));
  const hidden: number[][] = [];
  const usualSizes: number[] = [];
  for (let left = data.examCount, idle = 0; left > RESIDUAL_EXAMS && idle < PATIENCE * left; idle += STEPS_PER_RUN) {
    const set = await findSet(sets, STEPS_PER_RUN, search);
    if (!set) return;
    if (usualSizes.length >= RECENT_RUNS && set.length >= median(usualSizes.slice(-RECENT_RUNS)) + HIDDEN_MARGIN) {
      sets.extract(set);
      hidden.push(set);
      left -= set.length;
      idle = 0;
    } else usualSizes.push(set.length);
    yield STEP_WORK * STEPS_PER_RUN * (hidden.length > 1 ? REPORTED_SHARE : 1);
  }
  if (hidden.length > 1)
    yield* colourResidual(data, timetableWith(data, hidden), PATIENCE * hidden.length, tabu, search);
}

/**
 * Collects large independent sets, gives slots to as many disjoint ones as it can find, and colours the residual graph
 * (Wu and Hao, 2012). That tells the sets of a perfect timetable from the many others of their size.
 */
export async function* packLargestSets(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Resumable {
  const sets = new IndependentSets(data, degreesOf(data), seatingIfNeeded(data));
  const pool = new SetPool(data.examCount, search.random);
  for (let effort = FIRST_POOL_EFFORT; effort <= LAST_POOL_EFFORT; effort *= 2) {
    const steps = effort * data.examCount;
    for (let step = 0; step < steps; step += STEPS_PER_ITERATION) {
      if (!(await search.next())) return;
      pool.collect(sets, STEPS_PER_ITERATION, search.random);
      yield STEP_WORK * STEPS_PER_ITERATION;
    }
    const packed = yield* packSets(pool.sets, data.examCount, PACKING_SHARE * steps, search);
    yield* colourResidual(data, timetableWith(data, packed), PACKED_RESIDUAL_WORK * STEP_WORK * steps, tabu, search);
  }
}

/** Undefined if the budget ends first. */
async function findSet(sets: IndependentSets, steps: number, search: Search<Solution>): Promise<number[] | undefined> {
  for (let step = 0; step < steps; step += STEPS_PER_ITERATION) {
    if (!(await search.next())) return undefined;
    sets.walk(STEPS_PER_ITERATION, search.random);
  }
  return sets.takeBest(search.random);
}

function median(values: number[]): number {
  return values.sort((first, second) => first - second)[values.length >> 1];
}
