import type { Random, RuinAndRecreate } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { TourMoves } from "./moves.js";

/** Larger ruins get out of deeper optima, and are rebuilt well less often. */
const [MOST_STRINGS, LONGEST_STRING] = [3, 7];
/** How often a place is overlooked, so that the same ruin can be rebuilt in another way. */
const BLINK_RATE = 0.03;
/** Places tried beyond those that fit the window: with a penalty, one of them may be the best. */
const LATE_PLACES = 1;
/** Stale times are renewed this many places at a go, as far as an insertion looks: not over the whole tour. */
const TIMING_STRIDE = 8;
/** How often the removed customers return in a random order. In their old order, a string tends to stay together. */
const SHUFFLE_SHARE = 0.7;
/** How often a late tour is ruined where it is late. The cause may lie well before, so not always. */
const TIME_WARP_SEED_SHARE = 0.3;

/** Removes strings of related customers, and inserts each where it costs least (Christiaens and Vanden Berghe, 2020). */
export class TourRuinAndRecreate extends TourMoves implements RuinAndRecreate<Solution> {
  private readonly before: Int32Array;
  private readonly isRemoved: Uint8Array;
  private readonly removed = new Int32Array(MOST_STRINGS * LONGEST_STRING);
  private removedCount = 0;
  private isRuined = false;

  constructor(data: ProblemData) {
    super(data);
    this.before = new Int32Array(this.points.length);
    this.isRemoved = new Uint8Array(data.pointCount);
  }

  ruin(random: Random): void {
    const { points, isRemoved } = this;
    this.before.set(points);
    this.isRuined = true;
    let seed = this.drawSeed(random);
    for (let strings = random.between(1, MOST_STRINGS); strings > 0; strings--) {
      this.markString(seed, random);
      seed = this.placeOf[this.drawSuccessor(points[seed], random)];
    }
    let first = this.end;
    let last = 0;
    for (let index = 0; index < this.removedCount; index++) {
      first = Math.min(first, this.placeOf[this.removed[index]]);
      last = Math.max(last, this.placeOf[this.removed[index]]);
    }
    for (let place = first, kept = first; place <= last; place++)
      if (!isRemoved[points[place]]) points[kept++] = points[place];
    this.resize(first, last - first + 1, last - first + 1 - this.removedCount);
  }

  recreate(random: Random): void {
    const { removed } = this;
    if (random.chance(SHUFFLE_SHARE)) random.shuffle(removed, this.removedCount);
    for (let index = 0; index < this.removedCount; index++) {
      const place = this.cheapestPlace(removed[index], random) + 1;
      this.resize(place, 0, 1);
      this.points[place] = removed[index];
      this.isRemoved[removed[index]] = 0;
    }
    this.removedCount = 0;
    this.timeAll();
  }

  commit(): void {
    this.isRuined = false;
  }

  rollback(): void {
    if (!this.isRuined) return;
    const { points, before } = this;
    let first = 1;
    let last = this.end;
    while (first < last && points[first] === before[first]) first++;
    while (first < last && points[last] === before[last]) last--;
    points.set(before);
    this.retime(first, last);
    this.isRuined = false;
  }

  /** A random place; in a tour that is late, often the next place where it is. */
  private drawSeed(random: Random): number {
    const { timeWarpUpTo } = this;
    let place = random.between(1, this.end - 1);
    if (timeWarpUpTo[place - 1] === this.timeWarp() || !random.chance(TIME_WARP_SEED_SHARE)) return place;
    while (timeWarpUpTo[place] === timeWarpUpTo[place - 1]) place++;
    return place;
  }

  private markString(seed: number, random: Random): void {
    const length = random.between(1, LONGEST_STRING);
    const first = Math.max(1, seed - random.below(length));
    for (let place = first; place < first + length && place < this.end; place++) {
      const point = this.points[place];
      if (this.isRemoved[point]) continue;
      this.isRemoved[point] = 1;
      this.removed[this.removedCount++] = point;
    }
  }

  /** The place after which the point adds least. */
  private cheapestPlace(point: number, random: Random): number {
    const { points, departures, latestArrivals, timeWarpUpTo, timeWarpFrom, travelUpTo, penalty } = this;
    const { pointCount, finiteTravel: travel, services, openings, deadlines, isMakespan } = this.data;
    const opening = openings[point];
    const deadline = deadlines[point];
    let best = Math.min(this.end - 1, this.lastDepartureBy(deadline) + LATE_PLACES);
    let lowest = Infinity;
    this.timeUpTo(best + 1);
    for (let place = best, tooEarly = 0; place >= 0 && tooEarly <= LATE_PLACES; place--) {
      if (place + 1 < this.timedFrom) this.timeFrom(place - TIMING_STRIDE);
      if (latestArrivals[place + 1] < opening) tooEarly++;
      const legIn = travel[points[place] * pointCount + point];
      const legOut = travel[point * pointCount + points[place + 1]];
      const start = Math.max(departures[place] + legIn, opening);
      const timelyStart = Math.min(start, deadline);
      const delay = Math.max(0, timelyStart + services[point] + legOut - latestArrivals[place + 1]);
      const timeWarp = timeWarpUpTo[place] + start - timelyStart + delay + timeWarpFrom[place + 1];
      const oldLeg = travelUpTo[place + 1] - travelUpTo[place];
      let cost = legIn + legOut - oldLeg + penalty * timeWarp;
      if (isMakespan) {
        const waitingUpTo = this.waitingUpTo[place] + start - (departures[place] + legIn);
        const waiting = waitingUpTo + this.waitingAfter(place + 1, timelyStart + services[point] + legOut);
        cost += this.makespanCost(waiting, this.offRoad(legIn + legOut) - this.offRoad(oldLeg));
      }
      if (cost >= lowest || random.chance(BLINK_RATE)) continue;
      lowest = cost;
      best = place;
    }
    return best;
  }

  /** By bisection: departures only fall where the tour is late, and then a place near the right one will do. */
  private lastDepartureBy(time: number): number {
    while (this.timedUpTo < this.end && this.departures[this.timedUpTo] <= time)
      this.timeUpTo(this.timedUpTo + TIMING_STRIDE);
    let low = 0;
    for (let high = Math.min(this.timedUpTo, this.end - 1); low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (this.departures[middle] <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
