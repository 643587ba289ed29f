import { type CandidateList, type Construction, Random } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { type Crews, cellsOf, emptyCrews, fitForWork, neededCrew, toCrews, toRoster, VACANT } from "../state/crews.js";

/** More candidates let the ants stray further from the greedy order, and make each step slower. */
const CANDIDATES_PER_STEP = 6;

/** Day by day, each step gives a night to one of those who have had the fewest. It may break a day's limits. */
export class FewestNightsFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly crews: Crews;
  private readonly nights: Int32Array;
  private random = new Random(0);
  private seat = 0;
  private seatsLeft = 0;
  private day = 0;
  /** Who can still take tonight. The one with the fewest nights is last. */
  private waiting: number[] = [];
  private canRestTomorrow = 0;
  private mustRestTomorrow = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.daysToLeave.length;
    this.crews = emptyCrews(data);
    this.nights = new Int32Array(data.staffCount);
  }

  restart(random: Random): void {
    this.random = random;
    this.crews.fill(VACANT);
    this.nights.fill(0);
    this.openNight(0);
  }

  listOptions(candidates: CandidateList): void {
    if (this.seatsLeft === 0) return;
    const { waiting, nights } = this;
    const fewest = nights[waiting[waiting.length - 1]];
    for (let place = waiting.length - 1; place >= 0 && candidates.count < CANDIDATES_PER_STEP; place--) {
      const person = waiting[place];
      candidates.add(place, 1 / (1 + Math.max(0, nights[person] - fewest)), this.cellOf(person));
    }
  }

  take(place: number): void {
    const [person] = this.waiting.splice(place, 1);
    this.crews[this.seat++] = person;
    this.nights[person]++;
    if (--this.seatsLeft === 0) this.openNight(this.day + 1);
    else if (this.isFree(person)) {
      if (this.mustRestTomorrow === this.seatsLeft) this.keepNights(false);
    } else {
      this.mustRestTomorrow--;
      if (--this.canRestTomorrow === 0) this.keepNights(true);
    }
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

  private isFree(person: number): boolean {
    return this.data.daysToLeave[this.cellOf(person)] === 1;
  }

  /** Opens the first night from `firstDay` on that needs anyone. */
  private openNight(firstDay: number): void {
    const { data, nights } = this;
    const { dayCount, crewSize, largestCrew, seatsPerNight, spare, surplus, leastCrews } = data;
    this.seatsLeft = 0;
    for (let day = firstDay; day < dayCount && this.seatsLeft === 0; day++) {
      this.day = day;
      this.waiting = this.random.shuffle(fitForWork(data, this.crews, day));
      this.seatsLeft = neededCrew(data, day, this.waiting.length);
    }
    if (this.seatsLeft === 0) return;
    this.seat = this.day * seatsPerNight;
    this.waiting.sort((first, second) => nights[second] - nights[first]);
    const tomorrow = this.day + 1;
    this.canRestTomorrow = tomorrow < dayCount ? spare[tomorrow] + crewSize - leastCrews[tomorrow] : Infinity;
    this.mustRestTomorrow = tomorrow < dayCount ? surplus[tomorrow] + crewSize - largestCrew : 0;
    if (this.canRestTomorrow === 0) this.keepNights(true);
    else if (this.mustRestTomorrow >= this.seatsLeft) this.keepNights(false);
  }

  /** When tomorrow can spare nobody else, the seats left go to free nights, and when it needs all their rest, to others. */
  private keepNights(areFree: boolean): void {
    const kept = this.waiting.filter((person) => this.isFree(person) === areFree);
    if (kept.length >= this.seatsLeft) this.waiting = kept;
  }
}
