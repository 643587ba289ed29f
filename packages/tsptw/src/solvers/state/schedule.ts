import type { Objective, State } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";

/** The cost of a unit of time warp, in units of travel. Higher keeps a search feasible, lower lets it take short cuts. */
const PENALTY = 20;
/**
 * The cost of a unit of waiting, where it counts. At 1 the cost is the makespan, which no change before the last wait
 * alters. A little less prefers waiting to travel, and a wait is room for another customer.
 */
const WAITING_COST = 0.9;

/**
 * A tour with its times. A late courier goes on from the deadline, and pays for that time warp (Nagata, Bräysy and
 * Dullaert, 2010). It is known in constant time for any head joined to any tail. Arrays are by place in the tour.
 */
export class Schedule implements State<Solution> {
  /** The depot stands at place 0 and at place `end`. */
  readonly points: Int32Array;
  readonly placeOf: Int32Array;
  readonly departures: Float64Array;
  /** The latest arrival that adds nothing to the time warp of the rest of the tour. */
  readonly latestArrivals: Float64Array;
  /** The time warp up to and including a place, and the least from a place on. */
  readonly timeWarpUpTo: Float64Array;
  readonly timeWarpFrom: Float64Array;
  readonly travelUpTo: Float64Array;
  /** For the makespan only: the waiting up to and including a place, and the least from a place on. */
  readonly waitingUpTo: Float64Array;
  readonly waitingFrom: Float64Array;
  /** The earliest arrival that adds nothing to the waiting of the rest of the tour (Vidal and others, 2013). */
  readonly earliestArrivals: Float64Array;
  end = 1;
  penalty = PENALTY;
  /** During a series of changes, the heads' arrays hold only up to one place, and the tails' only from another. */
  protected timedUpTo = 0;
  protected timedFrom = 1;
  /** The last arc that was timed into each point: looking it up in a large matrix again would miss the cache. */
  private readonly cameFrom: Int32Array;
  private readonly legs: Float64Array;

  constructor(readonly data: ProblemData) {
    const places = data.pointCount + 1;
    this.points = new Int32Array(places);
    this.cameFrom = new Int32Array(places).fill(-1);
    this.legs = new Float64Array(places);
    this.placeOf = new Int32Array(places);
    this.departures = new Float64Array(places).fill(data.openings[0]);
    this.latestArrivals = new Float64Array(places);
    this.timeWarpUpTo = new Float64Array(places);
    this.timeWarpFrom = new Float64Array(places);
    this.travelUpTo = new Float64Array(places);
    this.waitingUpTo = new Float64Array(places);
    this.waitingFrom = new Float64Array(places);
    this.earliestArrivals = new Float64Array(places);
  }

  load({ tour }: Solution): void {
    this.points.set(tour, 1);
    this.end = tour.length + 1;
    this.points[this.end] = 0;
    this.retime(1, this.end);
  }

  timeWarp(): number {
    return this.timeWarpUpTo[this.end];
  }

  /** The time warp, and the length of the missing roads that the tour travels. A feasible tour has none. */
  violation(): number {
    return this.timeWarp() + this.offRoad(this.travelUpTo[this.end]);
  }

  cost(): number {
    const travelled = this.travelUpTo[this.end];
    const cost = travelled + this.penalty * this.timeWarp();
    return this.data.isMakespan ? cost + this.makespanCost(this.waitingUpTo[this.end], this.offRoad(travelled)) : cost;
  }

  /** The objective, if the tour is feasible. */
  time(): number {
    return this.data.isMakespan ? this.departures[this.end] : this.travelUpTo[this.end];
  }

  objective(): Objective | undefined {
    return this.violation() === 0 ? [this.time()] : undefined;
  }

  solution(): Solution {
    const tour: number[] = [];
    for (let place = 1; place < this.end; place++) tour.push(this.points[place]);
    return { tour };
  }

  /** Call it after a change to the points from place `first` to place `last`. */
  retime(first: number, last: number): void {
    this.timedUpTo = first - 1;
    this.timedFrom = Math.min(last + 1, this.end);
    this.latestArrivals[this.end] = this.data.deadlines[0];
    this.timeWarpFrom[this.end] = 0;
    this.earliestArrivals[this.end] = 0;
    this.waitingFrom[this.end] = 0;
    this.timeAll();
  }

  /** The part of some travel that is on missing roads. */
  protected offRoad(travelled: number): number {
    const { noRoad } = this.data;
    return travelled < noRoad ? 0 : noRoad * Math.floor(travelled / noRoad);
  }

  /** What the makespan adds to the cost. Missing roads need a penalty, since a wait could make up for their length. */
  protected makespanCost(waiting: number, offRoad: number): number {
    return WAITING_COST * waiting + PENALTY * offRoad;
  }

  /** The waiting from a place on, after an arrival there. */
  protected waitingAfter(place: number, arrival: number): number {
    return this.waitingFrom[place] + Math.max(0, this.earliestArrivals[place] - arrival);
  }

  /** Replaces `count` points from place `first` on by `length` places to be filled. The times around them go stale. */
  protected resize(first: number, count: number, length: number): void {
    const from = first + count;
    const to = first + length;
    const stop = this.end + 1;
    this.points.copyWithin(to, from, stop);
    this.latestArrivals.copyWithin(to, from, stop);
    this.timeWarpFrom.copyWithin(to, from, stop);
    if (this.data.isMakespan) {
      this.earliestArrivals.copyWithin(to, from, stop);
      this.waitingFrom.copyWithin(to, from, stop);
    }
    this.end += length - count;
    this.timedUpTo = Math.min(this.timedUpTo, first - 1);
    this.timedFrom = Math.max(this.timedFrom, from) + length - count;
  }

  protected timeAll(): void {
    this.timeUpTo(this.end);
    this.timeFrom(1);
  }

  protected timeUpTo(target: number): void {
    const { points, placeOf, departures, timeWarpUpTo, travelUpTo } = this;
    const first = this.timedUpTo + 1;
    const last = Math.min(target, this.end);
    if (first > last) return;
    this.timedUpTo = last;
    const { services, openings, deadlines } = this.data;
    let previous = points[first - 1];
    let clock = departures[first - 1];
    let timeWarp = timeWarpUpTo[first - 1];
    let travelled = travelUpTo[first - 1];
    for (let place = first; place <= last; place++) {
      const point = points[place];
      const leg = this.leg(previous, point);
      travelled += leg;
      clock += leg;
      if (clock < openings[point]) clock = openings[point];
      else if (clock > deadlines[point]) {
        timeWarp += clock - deadlines[point];
        clock = deadlines[point];
      }
      clock += services[point];
      departures[place] = clock;
      timeWarpUpTo[place] = timeWarp;
      travelUpTo[place] = travelled;
      placeOf[point] = place;
      previous = point;
    }
    if (this.data.isMakespan) this.sumWaitingUpTo(first, last);
  }

  protected timeFrom(target: number): void {
    const first = Math.max(target, 1);
    const last = this.timedFrom - 1;
    if (first > last) return;
    this.timedFrom = first;
    const { points, latestArrivals, timeWarpFrom } = this;
    const { services, openings, deadlines } = this.data;
    let latest = latestArrivals[last + 1];
    let timeWarp = timeWarpFrom[last + 1];
    for (let place = last; place >= first; place--) {
      const point = points[place];
      latest -= services[point] + this.leg(point, points[place + 1]);
      if (latest > deadlines[point]) latest = deadlines[point];
      else if (latest < openings[point]) {
        timeWarp += openings[point] - latest;
        latest = openings[point];
      }
      latestArrivals[place] = latest;
      timeWarpFrom[place] = timeWarp;
    }
    if (this.data.isMakespan) this.sumWaitingFrom(first, last);
  }

  private leg(from: number, to: number): number {
    if (this.cameFrom[to] !== from) {
      this.cameFrom[to] = from;
      this.legs[to] = this.data.finiteTravel[from * this.data.pointCount + to];
    }
    return this.legs[to];
  }

  private sumWaitingUpTo(first: number, last: number): void {
    const { points, departures, waitingUpTo } = this;
    const { pointCount, finiteTravel: travel, openings } = this.data;
    for (let place = first; place <= last; place++) {
      const arrival = departures[place - 1] + travel[points[place - 1] * pointCount + points[place]];
      waitingUpTo[place] = waitingUpTo[place - 1] + Math.max(0, openings[points[place]] - arrival);
    }
  }

  private sumWaitingFrom(first: number, last: number): void {
    const { points, earliestArrivals, waitingFrom } = this;
    const { pointCount, finiteTravel: travel, services, openings, deadlines } = this.data;
    for (let place = last; place >= first; place--) {
      const point = points[place];
      const earliest = earliestArrivals[place + 1] - services[point] - travel[point * pointCount + points[place + 1]];
      earliestArrivals[place] = Math.min(deadlines[point], Math.max(openings[point], earliest));
      waitingFrom[place] = waitingFrom[place + 1] + Math.max(0, earliest - deadlines[point]);
    }
  }
}
