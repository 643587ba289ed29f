import { drawThreshold, type Random } from "@opt/core";
import { Neighbours } from "@opt/core/routing";
import type { Reductions } from "../bounds/reductions.js";
import { mayFollow } from "../state/windows.js";
import type { TourMoves } from "../textbook/moves.js";

const CANDIDATE_COUNT = 8;
/** The most arcs that one exchange replaces. Without a reversal only an odd number of them can close a tour. */
const MOST_CUTS = 9;
/** Timing this many places of a tour takes about as long as one step of an exchange. */
const PLACES_PER_STEP = 4;
/** The first test of the windows looks at about this many places of each segment. */
const SAMPLED_PLACES = 6;

/**
 * Sequential exchanges of arcs under the gain criterion (Lin and Kernighan, 1973), drawn at random: 2-opt, and those
 * that reorder segments and reverse none, as asymmetric times need (Kanellakis and Papadimitriou, 1980). Gains are in
 * reduced costs and take constant time. Only an exchange that passes on its travel is timed against the windows.
 */
export class ArcExchanges {
  private readonly candidates: Neighbours;
  /** NaN until the list is first used. */
  private readonly candidateCosts: Float64Array;
  /** The places after which the tour is cut. The point at each goes on to the one after the next cut of this list. */
  private readonly cuts = new Int32Array(MOST_CUTS);
  /** The first and the last place of each segment between the cuts, in the new order. */
  private readonly segments = new Int32Array(2 * MOST_CUTS);
  private steps = 0;

  constructor(
    private readonly tour: TourMoves,
    private readonly duals: Reductions,
  ) {
    const { data } = tour;
    const cost = (from: number, to: number): number => this.reducedCost(from, to);
    this.candidates = new Neighbours(data.pointCount, CANDIDATE_COUNT, cost, (from, to) => mayFollow(data, from, to));
    this.candidateCosts = new Float64Array(this.candidates.nodes.length).fill(Number.NaN);
  }

  /** Tries exchanges for about so many steps, each against a threshold drawn by the Metropolis rule. */
  run(steps: number, temperature: number, random: Random): void {
    for (this.steps += steps; this.steps > 0; this.steps--)
      this.tryFrom(random.below(this.tour.end), drawThreshold(temperature, random), random);
  }

  private tryFrom(firstCut: number, threshold: number, random: Random): void {
    const { cuts, candidateCosts } = this;
    const { points, placeOf } = this.tour;
    const looseHead = points[firstCut + 1];
    let tail = points[firstCut];
    let gain = threshold + this.reducedCostAfter(firstCut);
    // An exchange that gains removes some arc of a positive reduced cost, so it can start there.
    if (gain <= threshold) return;
    cuts[0] = firstCut;
    for (let count = 1; count < MOST_CUTS; this.steps--) {
      const candidate = this.drawCandidate(tail, points[cuts[count - 1] + 1], gain, random);
      if (candidate < 0) return;
      const head = this.candidates.nodes[candidate];
      const cut = placeOf[head] - 1;
      for (let index = 0; index < count; index++) if (cuts[index] === cut) return;
      if (count === 1 && this.tryTwoOpt(firstCut, cut + 1, threshold)) return;
      cuts[count++] = cut;
      tail = points[cut];
      gain += this.reducedCostAfter(cut) - candidateCosts[candidate];
      if (count % 2 === 0) continue;
      const surplus = gain - this.reducedCost(tail, looseHead);
      if (surplus <= 0 || !this.listSegments(count)) continue;
      const first = cuts[this.cutAfter(-1, count)] + 1;
      if (this.isTooLate(first, count - 1, surplus)) continue;
      if (this.applyBelow(this.tour.proposeOrder(this.segments, count - 1), threshold)) return;
    }
  }

  /** The index of a random candidate other than `successor` that costs less than `gain`, or -1. */
  private drawCandidate(tail: number, successor: number, gain: number, random: Random): number {
    const { candidateCosts } = this;
    const { nodes } = this.candidates;
    const start = tail * CANDIDATE_COUNT;
    if (Number.isNaN(candidateCosts[start])) this.listCandidates(tail);
    let count = 0;
    let skipped = CANDIDATE_COUNT;
    for (; count < CANDIDATE_COUNT && candidateCosts[start + count] < gain; count++)
      if (nodes[start + count] === successor) skipped = count;
    if (skipped < count) count--;
    if (count === 0) return -1;
    const drawn = random.below(count);
    return start + (drawn < skipped ? drawn : drawn + 1);
  }

  private listCandidates(tail: number): void {
    const { candidates, candidateCosts } = this;
    const start = candidates.startOf(tail);
    candidateCosts.fill(Infinity, start, start + CANDIDATE_COUNT);
    for (let index = start; index < start + candidates.countOf(tail); index++)
      candidateCosts[index] = this.reducedCost(tail, candidates.nodes[index]);
  }

  /** Joins the points at two places by a reversal. Of the arcs that turn round, the first test counts the outer two. */
  private tryTwoOpt(tail: number, head: number, threshold: number): boolean {
    const { points, travelUpTo, end, data } = this.tour;
    if (head === end) return false;
    const first = Math.min(head, tail) + 1;
    const last = Math.max(head, tail);
    const { pointCount, finiteTravel: travel } = data;
    const before = points[first - 1] * pointCount;
    const after = points[last + 1];
    const added = travel[before + points[last]] + travel[points[first] * pointCount + after];
    const removed = travelUpTo[first] - travelUpTo[first - 1] + travelUpTo[last + 1] - travelUpTo[last];
    if (first === last || added - removed >= threshold) return false;
    const surplus = threshold + removed - added - this.costOfTurning(first) - this.costOfTurning(last - 1);
    if (surplus <= 0 || this.isTooLateReversed(first, last, surplus)) return false;
    return this.applyBelow(this.tour.proposeReversal(first, last), threshold);
  }

  private costOfTurning(place: number): number {
    const { points } = this.tour;
    const { pointCount, finiteTravel: travel } = this.tour.data;
    return (
      travel[points[place + 1] * pointCount + points[place]] - travel[points[place] * pointCount + points[place + 1]]
    );
  }

  private isTooLateReversed(first: number, last: number, surplus: number): boolean {
    const { segments } = this;
    segments[0] = last;
    segments[1] = first;
    return this.isTooLate(first, 1, surplus);
  }

  /** Whether a sample of the places, in their new order, already shows more time warp than `surplus` pays for. */
  private isTooLate(first: number, segmentCount: number, surplus: number): boolean {
    const { segments, tour } = this;
    const { points, travelUpTo } = tour;
    const { openings, deadlines } = tour.data;
    const allowed = tour.timeWarp() + surplus / tour.penalty;
    let clock = tour.departures[first - 1];
    this.steps -= segmentCount;
    for (let segment = 0; segment < segmentCount; segment++) {
      const from = segments[2 * segment];
      const length = segments[2 * segment + 1] - from;
      const samples = Math.min(SAMPLED_PLACES, Math.abs(length));
      for (let sample = 0, previous = from; sample <= samples; sample++) {
        const place = sample === 0 ? from : from + Math.trunc((length * sample) / samples);
        clock = Math.max(openings[points[place]], clock + Math.abs(travelUpTo[place] - travelUpTo[previous]));
        if (clock - deadlines[points[place]] > allowed) return true;
        previous = place;
      }
    }
    return false;
  }

  /** False if the new arcs make subtours. */
  private listSegments(count: number): boolean {
    const { cuts, segments } = this;
    let index = this.cutAfter(-1, count);
    for (let segment = 0; segment < count - 1; segment++) {
      const from = cuts[(index + 1) % count];
      index = this.cutAfter(from, count);
      if (index < 0) return false;
      segments[2 * segment] = from + 1;
      segments[2 * segment + 1] = cuts[index];
    }
    return true;
  }

  /** The index of the first cut after a place, or -1. */
  private cutAfter(place: number, count: number): number {
    const { cuts } = this;
    let next = -1;
    for (let index = 0; index < count; index++)
      if (cuts[index] > place && (next < 0 || cuts[index] < cuts[next])) next = index;
    return next;
  }

  private applyBelow(change: number, threshold: number): boolean {
    const { tour } = this;
    this.steps -= Math.ceil(tour.proposedLength() / PLACES_PER_STEP);
    if (change >= threshold) return false;
    tour.apply();
    this.steps -= Math.ceil(tour.end / PLACES_PER_STEP);
    return true;
  }

  /** Of the tour's arc out of a place. The tour's own sums are in the cache more often than the matrix is. */
  private reducedCostAfter(place: number): number {
    const { points, travelUpTo } = this.tour;
    return (
      travelUpTo[place + 1] - travelUpTo[place] - this.duals.rows[points[place]] - this.duals.columns[points[place + 1]]
    );
  }

  private reducedCost(from: number, to: number): number {
    const { pointCount, finiteTravel } = this.tour.data;
    return finiteTravel[from * pointCount + to] - this.duals.rows[from] - this.duals.columns[to];
  }
}
