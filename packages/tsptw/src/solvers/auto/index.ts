import { loadStart, type Search, type Solver } from "@opt/core";
import { type ArcCost, assignmentBound, oneTreeBound } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { assignmentDuals } from "../bounds/duals.js";
import { rounded } from "../bounds/quick.js";
import type { Reductions } from "../bounds/reductions.js";
import type { ProblemData } from "../prepare.js";
import { Precedences } from "../state/windows.js";
import { parts } from "../textbook/parts.js";
import { Repair } from "../textbook/repair.js";
import { TourRuinAndRecreate } from "../textbook/ruin-and-recreate.js";
import { annealingOf, annealRound, isGeometric, meanOutDegree, type Round } from "./annealing.js";
import { Beam, bestTime, offer, widestFor } from "./beam.js";
import { mirrored } from "./mirror.js";
import { proveByNgPaths } from "./proof.js";
import { annealSubpaths, subpathLength } from "./subpaths.js";

/** The most of the remaining budget for the first answer, the duals, the beams and each bound. The search gets the rest. */
const [START_SHARE, DUALS_SHARE, BEAM_SHARE, BOUND_SHARE] = [0.2, 0.2, 0.25, 0.05];
/** Each beam is this much wider than the last. */
const [FIRST_WIDTH, WIDENING] = [64, 8];
/** The first round only refines the best tour so far, since on a large instance there may be time for no other. */
const INTENSIFY: Round = { hot: 0.1, cold: 0.02, ruinsPerCustomer: 20 };
const DIVERSIFY: Round = { hot: 0.8, cold: 0.08, ruinsPerCustomer: 50 };
const REFINE: Round = { hot: 1, cold: 0.1, ruinsPerCustomer: 25 };
const DESCENT_RUINS_PER_CUSTOMER = 2;
/** Nearly every ruin of the first descent gains, and each offer copies the tour. */
const RUINS_PER_OFFER = 32;
/** Off a map, the narrowest beam ends far ahead of a short annealing, so it may take this much of the budget. */
const [NARROW_WIDTH, NARROW_SHARE] = [16, 0.7];
/** No round takes more of the remaining budget, so that a merge can follow it. */
const ROUND_SHARE = 0.9;
/** With more arcs out of a point than this, the beams are unlikely to prove anything. */
const MOST_ARCS_FOR_BEAM_FIRST = 15;
const MERGE_WIDTH = 300;
/** The first backward beams are narrow. A wider one follows each round that gains nothing, when the best may be optimal. */
const [EARLY_WIDTH, BACKWARD_SHARE] = [512, 0.1];
/** The multipliers in a bound add up to less than this many times the bound. */
const MULTIPLIER_RATIO = 100;
const ASSIGNMENT = "the assignment relaxation";
/** The most of the remaining budget for the proof, in a worker that has no other beside it. */
const PROOF_SHARE = 0.8;
/** The proof waits for so many rounds, which a short budget needs for its answer. A lone worker goes on until it stalls. */
const FIRST_ROUNDS = 3;

export const auto: Solver<ProblemData, Solution> = {
  summary: "dynamic programming in a widening beam, then rounds of annealing whose tours the beam merges",
  async run(data, search) {
    const tour = new TourRuinAndRecreate(data);
    await loadStart(tour, { construction: parts.construction }, data, search);
    const repair = new Repair(data, tour.solution());
    const findTour = async (phase: Search<Solution>): Promise<void> => {
      await repair.run(phase, () => !search.best());
      search.offer(repair.tour);
    };
    await findTour(search.phase(START_SHARE));
    if (!(await search.withinTimeLimit())) return;
    const isOnMap = isGeometric(tour);
    // The makespan's backward beams settle it in wide windows too.
    const isBeyondBeams = !data.isMakespan && meanOutDegree(data) > MOST_ARCS_FOR_BEAM_FIRST;
    // On a map with wide windows, a beam ends far behind a short annealing, and a short budget has no room for both.
    const isBoundsWorker = search.worker > 0 && search.worker === search.workerCount - 1;
    if (search.best() && isBeyondBeams && isOnMap && !isBoundsWorker) await refine(tour, search);
    if (!(await search.withinTimeLimit())) return;
    const precedences = new Precedences(data);
    const duals = await assignmentDuals(data, precedences.allows, search.phase(DUALS_SHARE));
    proveTravel(data, duals.total, ASSIGNMENT, search);
    const beam = new Beam(data, precedences, duals);
    if (search.best() && isBeyondBeams && !isOnMap) {
      const narrow = await beam.sweep(NARROW_WIDTH, { upperBound: bestTime(search) }, search.phase(NARROW_SHARE));
      offer(data, narrow.solution, search);
    }
    if (search.worker === 0) await sweepBackwards(data, EARLY_WIDTH, search.phase(BACKWARD_SHARE));
    if (search.worker === 0) await widenBeam(data, beam, search.phase(BEAM_SHARE));
    if (!search.best()) await refuteByAssignment(data, precedences, search.phase(BOUND_SHARE));
    await findTour(search);
    if (search.worker === search.workerCount - 1) await proveBounds(data, precedences, search);
    const length = search.best() && isOnMap ? subpathLength(data) : undefined;
    const improve = length
      ? () => annealSubpaths(data, length, DIVERSIFY, search)
      : annealingAndMerging(tour, duals, beam, search);
    if (search.worker === search.workerCount - 1) {
      const mostRounds = isBoundsWorker ? FIRST_ROUNDS : Infinity;
      for (let round = 0, before = Infinity; round < mostRounds && (await search.next()); round++) {
        if (round >= FIRST_ROUNDS && bestTime(search) === before) break;
        before = bestTime(search);
        await improve();
      }
      await proveByNgPaths(data, precedences, duals, beam, search.phase(isBoundsWorker ? 1 : PROOF_SHARE));
    }
    while (await search.next()) await improve();
  },
};

/** The phase's share of the budget, but none of the run's iterations: the repair keeps as many as `greedy` has. */
function uncounted(phase: Search<Solution>): Pick<Search<Solution>, "next" | "progress"> {
  let iterations = phase.iterationsLeft();
  return {
    next: () => iterations-- > 0 && phase.progress() < 1 && phase.withinTimeLimit(),
    progress: () => phase.progress(),
  };
}

/** A beam that never lacked room has seen every tour that could be better. */
async function widenBeam(data: ProblemData, beam: Beam, search: Search<Solution>): Promise<void> {
  const budget = search.best() ? search : uncounted(search);
  for (let width = FIRST_WIDTH; width <= widestFor(data) && (await budget.next()); width *= WIDENING) {
    const goal = { upperBound: bestTime(search), mayGiveUp: Boolean(search.best()) };
    let { solution, isComplete, gaveUp } = await beam.sweep(width, goal, budget);
    if (gaveUp) return;
    if (!solution && !isComplete && !search.best()) {
      // Where windows are tight, the labels of least travel have put off the urgent customers, and all run out of time.
      ({ solution, isComplete } = await beam.sweep(width, {}, budget));
      isComplete &&= !solution;
    }
    offer(data, solution, search);
    if (!isComplete) continue;
    if (search.best()) search.proveBound([bestTime(search)], "dynamic programming");
    else search.proveInfeasible(whyNoTour(data));
    return;
  }
}

/**
 * A makespan is decided late in the tour, where a forward beam has long been full. So this seeks a shorter one from the
 * end, and where there is none, it runs out of labels within a few steps. It needs whole times to say what is shorter.
 */
async function sweepBackwards(data: ProblemData, widest: number, search: Search<Solution>): Promise<void> {
  if (!data.isMakespan || !data.hasWholeObjective) return;
  for (let width = FIRST_WIDTH; search.best() && width <= widest && (await search.next()); ) {
    const upperBound = bestTime(search);
    const mirror = mirrored(data, upperBound - 1);
    const beam = new Beam(mirror, new Precedences(mirror));
    for (; width <= widest && bestTime(search) === upperBound && (await search.next()); ) {
      const { solution, isComplete, gaveUp } = await beam.sweep(width, { upperBound, mayGiveUp: true }, search);
      if (gaveUp) return;
      if (isComplete && !solution) return search.proveBound([upperBound], "dynamic programming backwards in time");
      const found = solution ?? (await beam.sweep(width, {}, search)).solution;
      offer(data, found && { tour: [...found.tour].reverse() }, search);
      if (bestTime(search) === upperBound) width *= WIDENING;
    }
  }
}

function whyNoTour({ noRoad }: ProblemData): string {
  const reason = "in every order of the customers, one of them is reached too late";
  return noRoad === Infinity ? reason : `${reason} or a road is missing`;
}

function allowedCost({ pointCount, travel }: ProblemData, { allows }: Precedences): ArcCost {
  return (from, to) => (allows(from, to) ? travel[from * pointCount + to] : Infinity);
}

/** There is no tour if the points cannot each have a successor of their own. */
async function refuteByAssignment(
  data: ProblemData,
  precedences: Precedences,
  search: Search<Solution>,
): Promise<void> {
  const travel = await assignmentBound(data.pointCount, allowedCost(data, precedences), uncounted(search));
  if (travel === Infinity) search.proveInfeasible(whyNoTour(data));
}

async function proveBounds(data: ProblemData, precedences: Precedences, search: Search<Solution>): Promise<void> {
  for (const [boundOf, argument] of [
    [assignmentBound, ASSIGNMENT],
    [oneTreeBound, "the Held-Karp bound"],
  ] as const) {
    const travel = await boundOf(data.pointCount, allowedCost(data, precedences), search.phase(BOUND_SHARE));
    proveTravel(data, travel, argument, search);
  }
}

function proveTravel(data: ProblemData, leastTravel: number, argument: string, search: Search<Solution>): void {
  const time = leastTravel + data.countedService;
  search.proveBound(rounded(data, time, MULTIPLIER_RATIO * Math.max(1, time)), argument);
}

/** A descent, which makes room in the schedule, and then one round of annealing. */
async function refine(tour: TourRuinAndRecreate, search: Search<Solution>): Promise<void> {
  tour.load(search.best()?.solution as Solution);
  await descendByRuins(tour, search.phase(1, DESCENT_RUINS_PER_CUSTOMER * tour.size));
  const length = subpathLength(tour.data);
  if (length) return annealSubpaths(tour.data, length, REFINE, search);
  await annealRound(annealingOf(tour), REFINE, search, () => search.offer(tour));
}

async function descendByRuins(tour: TourRuinAndRecreate, search: Search<Solution>): Promise<void> {
  for (let step = 1; await search.next(); step++) {
    const time = tour.time();
    tour.ruin(search.random);
    tour.recreate(search.random);
    if (tour.violation() > 0 || tour.time() > time) tour.rollback();
    else tour.commit();
    if (step % RUINS_PER_OFFER === 0) search.offer(tour);
  }
  search.offer(tour);
}

/**
 * Windows make the morning of a tour nearly independent of its evening, so each round gets some parts right. Wherever
 * two tours have served the same customers, the beam may change from one to the other. Each call of the result
 * is a round.
 */
function annealingAndMerging(
  tour: TourRuinAndRecreate,
  duals: Reductions,
  beam: Beam,
  search: Search<Solution>,
): () => Promise<void> {
  const annealing = annealingOf(tour, duals);
  const stages = new Set<number>();
  tour.load(search.best()?.solution ?? tour.solution());
  let backwardWidth = EARLY_WIDTH;
  let roundCount = 0;
  return async () => {
    const round = roundCount++ === 0 ? INTENSIFY : DIVERSIFY;
    const timeBefore = bestTime(search);
    const found = await annealRound(annealing, round, search.phase(ROUND_SHARE), () => search.offer(tour));
    for (const solution of [found, search.best()?.solution]) if (solution) beam.addStages(solution, stages);
    const merged = await beam.sweep(MERGE_WIDTH, { upperBound: bestTime(search), stages }, search);
    offer(tour.data, merged.solution, search);
    if (search.worker !== 0 || round === INTENSIFY || bestTime(search) < timeBefore) return;
    backwardWidth *= WIDENING;
    if (backwardWidth <= widestFor(tour.data))
      await sweepBackwards(tour.data, backwardWidth, search.phase(BACKWARD_SHARE));
  };
}
