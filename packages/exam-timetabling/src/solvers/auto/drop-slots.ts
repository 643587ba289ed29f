import { geometricDecay, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import {
  bestSlotCount,
  candidateOf,
  membersOf,
  type Timetable,
  timetableOf,
  timetableWith,
  UNPLACED,
} from "../state/timetable.js";
import type { Resumable } from "./portfolio.js";
import { PartialAnnealing } from "./repair/partial-annealing.js";
import { TabuCol } from "./repair/tabucol.js";
import { type Diversification, WeightedPartialCol } from "./repair/weighted-partialcol.js";

/** For each exam: the steps after which `descend` gives up. */
const DESCENT_EFFORT = 4;
/** For each exam: the steps of a long search between two pauses, and before its first new start. */
const [PAUSE_EFFORT, FIRST_EFFORT] = [2, 400];

/** A bound is near if it is this share of the best timetable's slots. */
export const NEAR_BOUND = 0.6;
/** The neighbours and slots that the first try for the bound may look at. More delay the descent where it fails. */
const READS_FOR_BOUND = 30_000_000;
/** The work of an eviction, in steps of TabuCol. */
const EVICTION_WORK = 0.4;
/** The chance of an uphill move at the start of a run of annealing, and at its end. */
const [FIRST_UPHILL, LAST_UPHILL] = [0.028, 0.007];
/** Steps of annealing between two looks at the budget, their work, and the iterations of the first run for each exam. */
const [ANNEALING_STEPS, ANNEALING_WORK, FIRST_ANNEALING_EFFORT] = [400, 60, 1];

/** Takes a slot away from the best timetable, for as long as a short tabu search can repair the damage. */
export async function descend(data: ProblemData, tabu: TabuCol, search: Search<Solution>): Promise<void> {
  while (await search.next()) {
    const slotCount = bestSlotCount(search) - 1;
    const attempt = await tabu.improve(bestSlots(data, slotCount, search), slotCount, DESCENT_EFFORT * data.examCount);
    if (attempt.faults > 0) return;
    search.offer(candidateOf(data, attempt.timetable));
  }
}

/** Long runs of TabuCol with a slot fewer than the best, each from nothing. A failure doubles the steps allowed. */
export async function* keepRecolouring(data: ProblemData, search: Search<Solution>): Resumable {
  const tabu = new TabuCol(data, bestSlotCount(search), search);
  const blank = new Int32Array(data.examCount).fill(UNPLACED);
  const stepsPerPause = PAUSE_EFFORT * data.examCount;
  for (let steps = FIRST_EFFORT * data.examCount; await search.next(); ) {
    const slotCount = bestSlotCount(search) - 1;
    await tabu.improve(blank, slotCount, 0);
    for (let spent = 0; spent < steps && slotCount < bestSlotCount(search); spent += stepsPerPause) {
      const { timetable, faults } = await tabu.resume(stepsPerPause);
      if (faults === 0) search.offer(candidateOf(data, timetable));
      yield stepsPerPause;
    }
    if (slotCount < bestSlotCount(search)) steps *= 2;
  }
}

/** As `descend`, by evictions, until `steps` steps have not been enough for a slot. */
export async function* evict(
  data: ProblemData,
  steps: number,
  search: Search<Solution>,
  diversification: Diversification = "tabu",
): Resumable {
  for (let gains = true; gains && (await search.next()); ) {
    gains = yield* evictWithin(data, bestSlotCount(search) - 1, steps, diversification, search);
  }
}

/**
 * `evict` over and over, with tabu and with noise in turn, and with twice the steps each time. A bound that is near is
 * tried first: with far fewer slots, a hidden timetable shows sooner.
 */
export async function* keepEvicting(data: ProblemData, search: Search<Solution>): Resumable {
  for (let length = 1; await search.next(); length *= 2) {
    const bound = search.bound()[1];
    if (bound >= NEAR_BOUND * bestSlotCount(search)) {
      const readsPerStep = data.neighbours.length / data.examCount + bound;
      yield* evictWithin(data, bound, (length * READS_FOR_BOUND) / readsPerStep, "noise", search);
    }
    const steps = length * FIRST_EFFORT * data.examCount;
    yield* evict(data, steps, search, "tabu");
    yield* evict(data, steps, search, "noise");
  }
}

/** Says whether the best timetable came down to `slotCount` slots within `steps` steps. */
async function* evictWithin(
  data: ProblemData,
  slotCount: number,
  steps: number,
  diversification: Diversification,
  search: Search<Solution>,
): Resumable<boolean> {
  const stepsPerPause = PAUSE_EFFORT * data.examCount;
  const partial = new WeightedPartialCol(data, bestSlots(data, slotCount, search), slotCount, diversification);
  for (let spent = 0; spent < steps && slotCount < bestSlotCount(search); spent += stepsPerPause) {
    const timetable = await partial.placeAll(stepsPerPause, search);
    if (timetable) search.offer(candidateOf(data, timetable));
    yield EVICTION_WORK * stepsPerPause;
  }
  return slotCount >= bestSlotCount(search);
}

/** Runs of annealing from the best timetable without its lightest slot. A failure doubles their length. */
export async function* keepAnnealing(data: ProblemData, search: Search<Solution>): Resumable {
  for (let iterations = FIRST_ANNEALING_EFFORT * data.examCount; await search.next(); ) {
    const slotCount = bestSlotCount(search) - 1;
    const partial = new PartialAnnealing(data, bestSlots(data, slotCount, search), slotCount);
    for (let spent = 0; spent < iterations && slotCount < bestSlotCount(search); spent++) {
      if (!(await search.next())) return;
      const uphill = geometricDecay(FIRST_UPHILL, LAST_UPHILL, spent / iterations);
      const timetable = partial.walk(ANNEALING_STEPS, uphill, search.random);
      if (timetable) search.offer(candidateOf(data, timetable));
      yield ANNEALING_WORK;
    }
    if (slotCount < bestSlotCount(search)) iterations *= 2;
  }
}

/** The fullest `slotCount` slots of the best timetable. The other exams are unplaced. */
export function bestSlots(data: ProblemData, slotCount: number, search: Search<Solution>): Timetable {
  const slots = membersOf(timetableOf(search.best()?.solution as Solution));
  return timetableWith(data, slots.sort((first, second) => second.length - first.length).slice(0, slotCount));
}
