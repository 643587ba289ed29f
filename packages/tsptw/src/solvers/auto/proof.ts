import { type Objective, range, type Search, toleranceAt } from "@opt/core";
import type { Solution } from "../../types.js";
import type { Arc } from "../bounds/ng-graph.js";
import { NgRelaxation } from "../bounds/ng-relaxation.js";
import { rounded } from "../bounds/quick.js";
import type { Reductions } from "../bounds/reductions.js";
import type { ProblemData } from "../prepare.js";
import type { Precedences } from "../state/windows.js";
import { type Beam, bestTime, type Goal, offer, widestFor } from "./beam.js";

const [RELAXATION, DYNAMIC_PROGRAMMING] = ["the ng-path relaxation", "dynamic programming with ng-path bounds"];
/** Beyond these, one labelling takes too long for the hundreds that a bound needs. */
const [MOST_POINTS, MOST_ARCS] = [1001, 50_000];
/** The proof is given up when the first ascent, or a later one, takes more than this share of the budget left. */
const [TRIAL_SHARE, ROUND_SHARE] = [0.2, 0.6];
/** It is also given up after so many rounds that each close less than this share of the gap. */
const [MOST_IDLE_ROUNDS, LEAST_GAIN] = [4, 0.02];
/** The rise that a step of the ascent aims at, in gaps. It shrinks after a round that lowers the bound. */
const [FIRST_STEP, STEP_DECAY] = [2.5, 0.7];
/** A beam of the first width seeks a better tour, then ever wider ones, for this share of what the relaxation has spent. */
const [FIRST_WIDTH, WIDENING, BEAMS_SHARE] = [64, 4, 0.2];
/** Beams that must be complete get this share. Their layers have room for so many labels for each of its iterations. */
const [EXACT_SHARE, LABELS_PER_ITERATION] = [0.3, 400];
/** Multipliers that add up to more than this many times the travel could lose digits of it. */
const MOST_MAGNITUDE = 100;

/**
 * The exact method of Baldacci, Mingozzi and Roberti (2012), for the travel time, from the best tour. Rounds tighten
 * the ng-path relaxation, which eliminates arcs, and ever wider beams use its completion bounds until one has room.
 */
export async function proveByNgPaths(
  data: ProblemData,
  precedences: Precedences,
  duals: Reductions,
  beam: Pick<Beam, "sweep">,
  search: Search<Solution>,
): Promise<void> {
  const arcs = !data.isMakespan && search.best() && allowedArcs(data, precedences);
  if (!arcs) return;
  const relaxation = new NgRelaxation(data, arcs, duals, bestTime(search));
  const size = MOST_MAGNITUDE * bestTime(search);
  const prove = (bound: number, argument: string): void =>
    search.proveBound(safeBound(data, bound, bestTime(search), size), argument);
  async function sweep(width: number, goal: Goal, budget: Meter): Promise<void> {
    const { solution, bound } = await beam.sweep(Math.ceil(Math.min(width, widestFor(data))), goal, budget);
    offer(data, solution, search);
    if (bound !== undefined) prove(bound, DYNAMIC_PROGRAMMING);
  }

  const [rounds, beams, exactBeams] = [new Meter(search), new Meter(search), new Meter(search)];
  let [bound, step, width, idleRounds] = [duals.total, FIRST_STEP, FIRST_WIDTH, 0];
  for (let round = 0; idleRounds < MOST_IDLE_ROUNDS; round++) {
    rounds.on(search.phase(round <= 1 ? TRIAL_SHARE : ROUND_SHARE));
    const gap = bestTime(search) - bound;
    if (gap <= 0 || (round > 0 && !(await relaxation.ascend(step * gap, rounds)))) return;
    if (relaxation.magnitude() + bestTime(search) > size) return;
    const upperBound = cutoffFor(data, bestTime(search), size);
    const guide = await relaxation.eliminateArcs(upperBound, search.best()?.solution.tour ?? [], rounds);
    if (!guide) return;
    prove(guide.bound, RELAXATION);
    if (guide.bound < bound) step *= STEP_DECAY;
    idleRounds = guide.bound - bound < LEAST_GAIN * gap ? idleRounds + 1 : 0;
    bound = Math.max(bound, guide.bound);
    if (round === 0) continue;
    if (beams.spent < BEAMS_SHARE * rounds.spent) {
      await sweep(width, { upperBound, guide }, beams);
      width *= WIDENING;
    }
    if (exactBeams.spent < EXACT_SHARE * rounds.spent || idleRounds === MOST_IDLE_ROUNDS) {
      const goal = { upperBound: cutoffFor(data, bestTime(search), size), guide, mustBeComplete: true };
      await sweep((LABELS_PER_ITERATION * rounds.spent) / data.pointCount, goal, exactBeams);
    }
  }
}

function allowedArcs({ pointCount }: ProblemData, { allows }: Precedences): Arc[] | undefined {
  if (pointCount > MOST_POINTS) return undefined;
  const [points, arcs] = [range(pointCount), [] as Arc[]];
  for (const from of points) {
    for (const to of points) if (allows(from, to)) arcs.push({ from, to });
    if (arcs.length > MOST_ARCS) return undefined;
  }
  return arcs;
}

/** Counts the iterations that pass through it: a measure of work that the clock has no part in. */
class Meter {
  spent = 0;

  constructor(private search: Search<Solution>) {}

  on(search: Search<Solution>): this {
    this.search = search;
    return this;
  }

  next(): boolean | Promise<boolean> {
    this.spent++;
    return this.search.next();
  }

  progress(): number {
    return this.search.progress();
  }
}

/** Every tour that beats the best comes out below this, where sums of up to `size` are rounded. */
function cutoffFor({ hasWholeObjective }: ProblemData, best: number, size: number): number {
  return hasWholeObjective ? best - 1 + toleranceAt(size, Infinity) : best;
}

/** Where times are not whole, a bound that ties with the best proves it. */
function safeBound(data: ProblemData, bound: number, best: number, size: number): Objective {
  const isTie = !data.hasWholeObjective && bound >= best - toleranceAt(best) / 2;
  return [isTie ? best : Math.min(best, rounded(data, bound, size)[0])];
}
