import type { Random, Search } from "@opt/core";
import { NeighbourLists, RouteRepair } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import { codec, DOOR, type ProblemData } from "../prepare.js";
import { needsEveryShelf } from "../state/coverage.js";
import { PenaltyWeights } from "../state/penalty-weights.js";
import { Rerouting } from "../state/rerouting.js";
import { PickingMoves } from "./moves.js";

const [REROUTES_PER_ITERATION, MOVES_PER_ITERATION] = [10, 100];
/** The iterations for which only moves are tried: they keep the order whole, and suffice on most dense maps. */
const MOVE_ITERATIONS = 5;
/** Most cuts are short. Now and then one is of any length, to give up a part of the walk that bars the way. */
const [SHORT_CUT, LONG_CUT_RATE] = [6, 0.1];
const [MOST_GOALS, LONGEST_APPROACH] = [4, 30];
/** How often a step aims at one shelf, and how often it starts at the door, which is in no list of neighbours. */
const [TARGET_RATE, DOOR_RATE] = [0.5, 0.05];
/** The share of the time for which a product may be short: so small that its weight only rises while it is. */
const SHORT_SHARE = 0.1;

/**
 * Takes a walk off the missing roads. It first gives up stock for roads, and then grows along them until the order is
 * whole. No rerouting may raise the penalty, but the weight of what stays short rises, as in the breakout method
 * (Morris, 1993).
 */
export async function repair(data: ProblemData, start: Solution, search: Search<Solution>): Promise<Solution> {
  if (needsEveryShelf(data)) {
    const tour = new RouteRepair(data, codec, start);
    await tour.leaveMissingRoads(search);
    return tour.solution();
  }
  const { random } = search;
  const { closedAbove } = NeighbourLists.of(data);
  const weights = new PenaltyWeights(data);
  const [walk, moves] = [new Rerouting(data, weights), new PickingMoves(data, weights)];
  walk.load(start);
  walk.bridgeClosedArcs(random);
  for (let spent = 0; !walk.objective() && (await search.next()); spent++) {
    moves.load(search.takeMigrant() ?? walk.solution());
    for (let step = 0; step < MOVES_PER_ITERATION && !moves.objective(); step++)
      if (moves.proposeWithin(closedAbove, random) < Infinity) moves.apply();
    walk.load(moves.solution());
    if (spent < MOVE_ITERATIONS) continue;
    for (let step = 0; step < REROUTES_PER_ITERATION && !walk.objective(); step++) {
      const [missingBefore, shortBefore] = [walk.missingRoadCount, walk.coverage.penalty(weights.perUnit)];
      reroute(data, walk, weights, random);
      const isKept =
        walk.missingRoadCount === missingBefore
          ? walk.coverage.penalty(weights.perUnit) <= shortBefore
          : walk.missingRoadCount < missingBefore;
      if (isKept || walk.objective()) walk.commit();
      else walk.rollback();
    }
    weights.adjust(walk.coverage, SHORT_SHARE);
  }
  return walk.solution();
}

/** Cuts a string out at a closed arc, or else near a shelf that is needed, and fills the gap along the roads. */
function reroute(data: ProblemData, walk: Rerouting, weights: PenaltyWeights, random: Random): void {
  const { jobs, missingCost = Infinity } = data;
  const { predecessors } = NeighbourLists.of(data);
  const isNeeded = (shelf: number): boolean =>
    !walk.visited.has(shelf) && walk.coverage.gainOf(shelf, weights.perUnit) > 0;
  const needed = walk.missingRoadCount === 0 && random.chance(TARGET_RATE) ? [...jobs.filter(isNeeded)] : [];
  const target = needed.length > 0 ? random.pick(needed) : DOOR;
  // Random steps back from the target find a near point of the tour.
  let point = target;
  for (let step = 0; step < LONGEST_APPROACH && point !== DOOR && !walk.visited.has(point); step++)
    point = predecessors.nodes[predecessors.startOf(point) + random.below(predecessors.countOf(point) || 1)];
  if (!walk.visited.has(point)) point = random.chance(DOOR_RATE) ? DOOR : walk.drawTail(random);

  const length = random.between(0, random.chance(LONG_CUT_RATE) ? walk.visited.size : SHORT_CUT);
  let end = walk.cutAround(point, length, random);
  if (target !== DOOR) end = walk.headFor(end, target);
  walk.bridge(walk.gatherFrom(end, random.between(0, MOST_GOALS), random), missingCost / 2);
}
