import type { ProblemData } from "../prepare.js";
import { type Crews, countResting, crewOf } from "./crews.js";

/** How many people each day has on its night and at rest, and by how many that breaks the shifts' limits. */
export class Headcounts {
  readonly crewSizes: Int32Array;
  /** The people missing or left over, over all days. */
  violation = 0;
  private resting: Int32Array;

  constructor(private readonly data: ProblemData) {
    this.crewSizes = new Int32Array(data.dayCount);
    this.resting = new Int32Array(data.dayCount);
  }

  load(crews: Crews): void {
    const { data } = this;
    this.resting = countResting(data, crews);
    this.violation = 0;
    for (let day = 0; day < data.dayCount; day++) {
      this.crewSizes[day] = crewOf(data, crews, day).length;
      this.violation += this.violationOn(day, 0);
    }
  }

  changeIfResting(day: number, moreResting: number): number {
    return this.violationOn(day, moreResting) - this.violationOn(day, 0);
  }

  addResting(day: number, moreResting: number): void {
    this.violation += this.changeIfResting(day, moreResting);
    this.resting[day] += moreResting;
  }

  /** Counts a person onto a night, or with a `step` of -1 off it. */
  addNight(day: number, person: number, step: number): void {
    this.violation -= this.violationOn(day, 0);
    this.crewSizes[day] += step;
    this.violation += this.violationOn(day, 0);
    if (this.data.daysToLeave[day * this.data.staffCount + person] > 1) this.addResting(day + 1, step);
  }

  private violationOn(day: number, moreResting: number): number {
    const { crewSize, spare, surplus, isCrowded } = this.data;
    const extra = this.crewSizes[day] - crewSize;
    const used = this.resting[day] + moreResting + extra;
    const missing = Math.max(0, used - spare[day]);
    return isCrowded ? missing + Math.max(0, -extra) + Math.max(0, surplus[day] - used) : missing;
  }
}
