import type { CandidateList, Construction } from "@opt/core";
import type { Solution } from "../types.js";
import type { Day } from "./prepare.js";
import { trimmedMean } from "./trimmed-mean.js";

/** How many of the most urgent customers must stay within reach. More avoids dead ends, and makes each step slower. */
const LOOK_AHEAD = 6;
/** Pheromone keys for the arcs out of a point. Arcs share one only if their heads are this far apart in urgency. */
const KEYS_PER_POINT = 128;

/** The courier goes on to a customer who is near and urgent, and from whom the most urgent can still be reached. */
export class NearAndUrgent implements Construction<Solution> {
  readonly componentCount: number;
  private readonly rankOf: Int32Array;
  /** Keeps the appeal of a customer next door finite, in the unit of the instance. */
  private readonly shortLeg: number;
  private tour: number[] = [];
  /** The most urgent is last. */
  private waiting: number[] = [];
  private clock = 0;

  constructor(private readonly day: Day) {
    this.componentCount = day.pointCount * KEYS_PER_POINT;
    this.rankOf = new Int32Array(day.pointCount);
    for (const [rank, point] of day.byDeadline.entries()) this.rankOf[point] = rank;
    this.shortLeg = trimmedMean(day.shortestIn);
  }

  restart(): void {
    this.tour = [];
    this.waiting = Array.from(this.day.byDeadline).reverse();
    this.clock = this.day.openings[0];
  }

  listOptions(options: CandidateList): void {
    const { waiting } = this;
    const { deadlines, firstOpeningFrom } = this.day;
    const here = this.tour.at(-1) ?? 0;
    const top = waiting.length - 1;
    for (let place = top, laterDeadlines = 0; place >= 0; place--) {
      const point = waiting[place];
      const start = this.startAt(here, this.clock, point);
      if (place < top) {
        if (firstOpeningFrom[this.rankOf[point]] > deadlines[waiting[top]]) break;
        if (deadlines[point] > deadlines[waiting[place + 1]]) laterDeadlines++;
        if (start > deadlines[point] || !this.sparesTheUrgent(point, start)) continue;
      }
      const delay = this.shortLeg + Math.max(0, start - this.clock);
      options.add(point, 1 / (delay * Math.sqrt(1 + laterDeadlines)), this.keyOf(here, point));
    }
  }

  take(point: number): void {
    const { deadlines, services } = this.day;
    this.clock = Math.min(deadlines[point], this.startAt(this.tour.at(-1) ?? 0, this.clock, point)) + services[point];
    this.waiting.splice(this.waiting.lastIndexOf(point), 1);
    this.tour.push(point);
  }

  solution(): Solution {
    return { tour: [...this.tour] };
  }

  componentsOf({ tour }: Solution): number[] {
    return tour.map((point, place) => this.keyOf(place === 0 ? 0 : tour[place - 1], point));
  }

  private keyOf(from: number, to: number): number {
    return from * KEYS_PER_POINT + (this.rankOf[to] % KEYS_PER_POINT);
  }

  private startAt(from: number, departure: number, to: number): number {
    const { pointCount, finiteTravel: travel, openings } = this.day;
    return Math.max(openings[to], departure + travel[from * pointCount + to]);
  }

  private sparesTheUrgent(point: number, start: number): boolean {
    const { waiting } = this;
    const { services, deadlines } = this.day;
    for (let place = waiting.length - 1; place >= 0 && place >= waiting.length - LOOK_AHEAD; place--) {
      const urgent = waiting[place];
      if (urgent !== point && this.startAt(point, start + services[point], urgent) > deadlines[urgent]) return false;
    }
    return true;
  }
}
