import { type CandidateList, type Construction, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { type Crews, cellsOf, emptyCrews, fitForWork, toCrews, toRoster } from "../state/crews.js";

/** More candidates let the ants stray further from the greedy order, and make each step slower. */
const CANDIDATES_PER_STEP = 6;

/** Day by day, each step gives a night to one of those who have had the fewest. It may leave a day short. */
export class FewestNightsFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly crews: Crews;
  private readonly nights: Int32Array;
  private random = new Random(0);
  private seat = 0;
  private day = 0;
  /** Who can still take tonight. The one with the fewest nights is last. */
  private waiting: number[] = [];
  private canRestTomorrow = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.daysToLeave.length;
    this.crews = emptyCrews(data);
    this.nights = new Int32Array(data.staffCount);
  }

  restart(random: Random): void {
    this.random = random;
    this.seat = 0;
    this.nights.fill(0);
    this.openNight(0);
  }

  listOptions(candidates: CandidateList): void {
    if (this.seat === this.crews.length) return;
    const { waiting, nights } = this;
    const fewest = nights[waiting[waiting.length - 1]];
    for (let place = waiting.length - 1; place >= 0 && candidates.count < CANDIDATES_PER_STEP; place--) {
      const person = waiting[place];
      candidates.add(place, 1 / (1 + Math.max(0, nights[person] - fewest)), this.cellOf(person));
    }
  }

  take(place: number): void {
    const { crewSize, daysToLeave } = this.data;
    const [person] = this.waiting.splice(place, 1);
    this.crews[this.seat++] = person;
    this.nights[person]++;
    if (this.seat === this.crews.length) return;
    if (this.seat % crewSize === 0) this.openNight(this.day + 1);
    else if (daysToLeave[this.cellOf(person)] > 1 && --this.canRestTomorrow === 0) this.keepFreeNights();
  }

  solution(): Solution {
    return toRoster(this.data, this.crews);
  }

  componentsOf(solution: Solution): Int32Array {
    return cellsOf(this.data, toCrews(this.data, solution));
  }

  private cellOf(person: number): number {
    return this.day * this.data.staffCount + person;
  }

  private openNight(day: number): void {
    const { data, nights } = this;
    this.day = day;
    this.waiting = this.random.shuffle(fitForWork(data, this.crews, day));
    this.waiting.sort((first, second) => nights[second] - nights[first]);
    this.canRestTomorrow = data.spare[day + 1] ?? Infinity;
    if (this.canRestTomorrow === 0) this.keepFreeNights();
  }

  /** Tomorrow can spare nobody else, so the seats that are left go to those whose leave starts then, if it can. */
  private keepFreeNights(): void {
    const { crewSize, daysToLeave } = this.data;
    const leaving = this.waiting.filter((person) => daysToLeave[this.cellOf(person)] === 1);
    if (leaving.length >= (this.day + 1) * crewSize - this.seat) this.waiting = leaving;
  }
}
