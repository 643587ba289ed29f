import type { CandidateList, Construction } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { trimmedMean } from "../state/trimmed-mean.js";

/** How many of the most urgent customers must stay within reach. More avoids dead ends, and makes each step slower. */
const LOOK_AHEAD = 6;
/** Solution components for the arcs out of a point. Arcs share one only if their heads are this far apart in urgency. */
const COMPONENTS_PER_POINT = 128;

/** The courier goes on to a customer who is near and urgent, and from whom the most urgent can still be reached. */
export class NearAndUrgent implements Construction<Solution> {
  readonly componentCount: number;
  private readonly rankOf: Int32Array;
  /** Keeps the heuristic value of a customer next door finite, in the unit of the instance. */
  private readonly shortLeg: number;
  private tour: number[] = [];
  /** The most urgent is last. */
  private waiting: number[] = [];
  private clock = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.pointCount * COMPONENTS_PER_POINT;
    this.rankOf = new Int32Array(data.pointCount);
    for (const [rank, point] of data.byDeadline.entries()) this.rankOf[point] = rank;
    this.shortLeg = trimmedMean(data.shortestIn);
  }

  restart(): void {
    this.tour = [];
    this.waiting = Array.from(this.data.byDeadline).reverse();
    this.clock = this.data.openings[0];
  }

  listOptions(candidates: CandidateList): void {
    const { waiting } = this;
    const { deadlines, firstOpeningFrom } = this.data;
    const here = this.tour.at(-1) ?? 0;
    const top = waiting.length - 1;
    for (let place = top, laterDeadlines = 0; place >= 0; place--) {
      const point = waiting[place];
      const start = this.startAt(here, this.clock, point);
      if (place < top) {
        if (firstOpeningFrom[this.rankOf[point]] > deadlines[waiting[top]]) break;
        if (deadlines[point] > deadlines[waiting[place + 1]]) laterDeadlines++;
        if (start > deadlines[point] || !this.keepsUrgentInReach(point, start)) continue;
      }
      const delay = this.shortLeg + Math.max(0, start - this.clock);
      candidates.add(point, 1 / (delay * Math.sqrt(1 + laterDeadlines)), this.componentOf(here, point));
    }
  }

  take(point: number): void {
    const { deadlines, services } = this.data;
    this.clock = Math.min(deadlines[point], this.startAt(this.tour.at(-1) ?? 0, this.clock, point)) + services[point];
    this.waiting.splice(this.waiting.lastIndexOf(point), 1);
    this.tour.push(point);
  }

  solution(): Solution {
    return { tour: [...this.tour] };
  }

  componentsOf({ tour }: Solution): number[] {
    return tour.map((point, place) => this.componentOf(place === 0 ? 0 : tour[place - 1], point));
  }

  private componentOf(from: number, to: number): number {
    return from * COMPONENTS_PER_POINT + (this.rankOf[to] % COMPONENTS_PER_POINT);
  }

  private startAt(from: number, departure: number, to: number): number {
    const { pointCount, finiteTravel: travel, openings } = this.data;
    return Math.max(openings[to], departure + travel[from * pointCount + to]);
  }

  private keepsUrgentInReach(point: number, start: number): boolean {
    const { waiting } = this;
    const { services, deadlines } = this.data;
    for (let place = waiting.length - 1; place >= 0 && place >= waiting.length - LOOK_AHEAD; place--) {
      const urgent = waiting[place];
      if (urgent !== point && this.startAt(point, start + services[point], urgent) > deadlines[urgent]) return false;
    }
    return true;
  }
}
