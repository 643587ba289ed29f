import { IndexSet, type Random, type RuinAndRecreate } from "@opt/core";
import { NONE } from "@opt/core/internal";
import type { Solution } from "../../types.js";
import { DOOR, PICKER } from "../prepare.js";
import { Rerouting } from "../state/rerouting.js";

/** Larger ruins change more at once, and take longer. */
const [MOST_STRINGS, LONGEST_STRING] = [3, 8];
/** Shelves that may enter are drawn from this many neighbours, of the ruin and of one other shelf of the tour. */
const [NEAR_RUIN, NEAR_OTHER] = [10, 10];
/** How often removed shelves go straight back in random order, which reorders the tour more than it reselects. */
const RETURN_RATE = 0.35;
/** How far a shelf's heuristic value may be misjudged, so that the same ruin is rebuilt in many ways. */
const HEURISTIC_NOISE = 0.6;
/** Added to every detour, in typical steps: among shelves on the way, the fullest wins. */
const DETOUR_OFFSET = 0.1;
/** Shelves anywhere on the tour that are checked for having become spare. */
const SPARE_CHECKS = 6;
/** What dropping spare shelves may yet save, in typical steps. Less gives up sooner, on some good recreates too. */
const SPARE_ALLOWANCE = 1;
/** While the tour has a closed arc: how often a ruin starts there, and how often a gap is filled along the roads. */
const [CLOSED_ARC_RATE, PATH_RATE] = [0.3, 0.8];

/** Removes strings of nearby shelves, adds shelves by shortfall covered per unit of detour, and drops the spare ones. */
export class PickingRuinAndRecreate extends Rerouting implements RuinAndRecreate<Solution> {
  private readonly candidates = new IndexSet(this.data.nodeCount);
  /** For each candidate: the point that it would follow, or `NONE` until that is needed. */
  private readonly places = new Int32Array(this.data.nodeCount);
  private readonly detours = new Float64Array(this.data.nodeCount);
  private highestCost = Infinity;

  /** Infinite, until the rollback, after a step that takes a closed arc. */
  override cost(): number {
    const cost = super.cost();
    return this.trail.length > 0 && cost > this.highestCost ? Infinity : cost;
  }

  ruin(random: Random): void {
    this.candidates.clear();
    this.highestCost = this.weights.isStrict ? super.cost() + this.neighbourLists.largestStep : Infinity;
    const seed =
      this.closedArcCount > 0 && random.chance(CLOSED_ARC_RATE) ? this.drawTail(random) : this.drawPoint(random);
    const { successors } = this.neighbourLists;
    let strings = random.between(1, MOST_STRINGS);
    for (let rank = -1; rank < successors.countOf(seed) && strings > 0; rank++) {
      const shelf = rank < 0 ? seed : successors.nodes[successors.startOf(seed) + rank];
      if (!this.visited.has(shelf)) continue;
      this.removeString(shelf, random);
      strings--;
    }
    if (random.chance(RETURN_RATE)) this.returnRemoved(random);
    this.addCandidatesNear(seed, NEAR_RUIN);
    this.addCandidatesNear(this.drawPoint(random), NEAR_OTHER);
  }

  /** With a `limit` on the cost, it gives up once the tour alone is too long for that, and must then be rolled back. */
  recreate(random: Random, limit = Infinity): void {
    const { trail, visited } = this;
    if (this.closedArcCount > 0 && random.chance(PATH_RATE)) this.fillGapsByPaths(random);
    const longest = limit + SPARE_ALLOWANCE * this.neighbourLists.stopLength;
    if (this.weights.isStrict) this.complete(random, longest);
    else this.addWhileItPays(random, longest);
    // The places of those that are left go stale.
    this.candidates.clear();
    if (this.isLongerThan(longest)) return;
    this.bridgeClosedArcs(random);
    for (let index = 0, end = trail.length; index < end; index += 2)
      if (visited.has(trail[index])) this.skipIfSpare(trail[index]);
    for (let check = 0; check < SPARE_CHECKS && visited.size > 0; check++) this.skipIfSpare(visited.pick(random));
  }

  /** Adds shelves until the order is gathered: the candidates first, and then any. */
  complete(random: Random, longest = Infinity): void {
    while (!this.isLongerThan(longest) && this.addBest(random));
    if (this.coverage.isComplete() || this.isLongerThan(longest)) return;
    for (const shelf of this.data.jobs) this.addCandidate(shelf);
    while (!this.isLongerThan(longest) && this.addBest(random));
  }

  override load(solution: Solution): void {
    super.load(solution);
    this.candidates.clear();
  }

  private isLongerThan(length: number): boolean {
    return this.closedArcCount === 0 && this.linked.evaluator.lengths[PICKER] > length;
  }

  private fillGapsByPaths(random: Random): void {
    for (const tail of this.candidateArcs) {
      const isGap = this.linked.closedArcs.has(tail);
      if (isGap) this.bridge(this.gatherFrom(tail, random.between(0, LONGEST_STRING), random));
    }
    const { candidates } = this;
    for (let index = candidates.size - 1; index >= 0; index--)
      if (this.visited.has(candidates.members[index])) candidates.delete(candidates.members[index]);
  }

  /** A far shelf may only pay together with the next ones, so it adds on, and then returns to the cheapest state. */
  private addWhileItPays(random: Random, longest: number): void {
    let lowestCost = this.cost();
    let trailLength = this.trail.length;
    while (!this.isLongerThan(longest) && this.addBest(random)) {
      const cost = this.cost();
      if (cost > lowestCost) continue;
      lowestCost = cost;
      trailLength = this.trail.length;
    }
    this.undoTo(trailLength);
  }

  /** False when no candidate covers anything. */
  private addBest(random: Random): boolean {
    const { candidates, places, coverage } = this;
    const offset = DETOUR_OFFSET * this.neighbourLists.stopLength;
    let best = DOOR;
    let highestHeuristic = 0;
    for (let index = candidates.size - 1; index >= 0; index--) {
      const shelf = candidates.members[index];
      const gain = coverage.gainOf(shelf, this.weights.perUnit);
      if (gain === 0) {
        candidates.delete(shelf);
        continue;
      }
      if (places[shelf] === NONE) this.tryPlace(shelf, this.cheapestPlace(shelf));
      const detour = Math.max(0, this.detours[shelf]);
      const heuristic = (gain * (1 + HEURISTIC_NOISE * random.fraction())) / (offset + detour);
      if (heuristic <= highestHeuristic) continue;
      highestHeuristic = heuristic;
      best = shelf;
    }
    if (best !== DOOR) this.insertCandidate(best);
    return best !== DOOR;
  }

  /** The other candidates try the two new arcs, which is far quicker than looking for their places again. */
  private insertCandidate(shelf: number): void {
    const { candidates, places } = this;
    const after = places[shelf];
    this.visit(shelf, after);
    candidates.delete(shelf);
    for (let index = 0; index < candidates.size; index++) {
      const other = candidates.members[index];
      if (places[other] === after) this.detours[other] = Infinity;
      this.tryPlace(other, after);
      this.tryPlace(other, shelf);
    }
  }

  private tryPlace(shelf: number, after: number): void {
    const detour = this.detourOf(shelf, after);
    if (detour >= this.detours[shelf]) return;
    this.detours[shelf] = detour;
    this.places[shelf] = after;
  }

  private removeString(through: number, random: Random): void {
    const { previous, next } = this.linked;
    const length = random.between(1, LONGEST_STRING);
    let tail = previous[through];
    for (let back = random.below(length); back > 0 && tail !== DOOR; back--) tail = previous[tail];
    for (let removed = 0; removed < length && next[tail] !== DOOR; removed++) {
      const shelf = next[tail];
      this.skip(shelf);
      this.addCandidate(shelf);
    }
    this.candidateArcs.push(tail);
  }

  private returnRemoved(random: Random): void {
    const { candidates } = this;
    while (candidates.size > 0) {
      const shelf = candidates.pick(random);
      candidates.delete(shelf);
      this.visit(shelf, this.cheapestPlace(shelf));
    }
  }

  private addCandidatesNear(point: number, count: number): void {
    const { successors } = this.neighbourLists;
    for (let rank = 0; rank < Math.min(count, successors.countOf(point)); rank++)
      this.addCandidate(successors.nodes[successors.startOf(point) + rank]);
  }

  private addCandidate(shelf: number): void {
    if (this.visited.has(shelf)) return;
    this.candidates.add(shelf);
    this.places[shelf] = NONE;
    this.detours[shelf] = Infinity;
  }
}
