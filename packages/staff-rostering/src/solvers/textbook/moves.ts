import { type Moves, type Objective, type Random, range } from "@opt/core";
import { LoadTally } from "@opt/core/graph";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { type Crews, cellsOf, countResting, emptyCrews, toCrews, toRoster } from "../state/crews.js";

const NO_SEAT = -1;

/**
 * One person hands a night to another. If the taker works the night before or after, that one is handed back, and so
 * on along the chain, so that nobody works two in a row. A day that is short of staff is penalised.
 */
export class RosterMoves implements Moves<Solution> {
  readonly size: number;
  private crews: Crews;
  /** For each cell, the seat of the night that is worked in it. */
  private readonly seats: Int32Array;
  private readonly nights: LoadTally;
  private resting: Int32Array;
  /** The people missing, over all days. */
  private shortage = 0;
  /** More than any trade gains in evenness. */
  private readonly penalty: number;
  private seat = 0;
  private giver = 0;
  private taker = 0;
  private firstDay = 0;
  private lastDay = 0;

  constructor(private readonly data: ProblemData) {
    const { staffCount, dayCount } = data;
    this.crews = emptyCrews(data);
    this.size = Math.max(1, this.crews.length);
    this.seats = new Int32Array(staffCount * dayCount);
    this.nights = new LoadTally(staffCount, dayCount);
    this.resting = new Int32Array(dayCount);
    this.penalty = dayCount;
  }

  load(solution: Solution): void {
    const { data } = this;
    this.crews = toCrews(data, solution);
    this.seats.fill(NO_SEAT);
    this.nights.clear();
    for (const [seat, cell] of cellsOf(data, this.crews).entries()) this.seats[cell] = seat;
    for (const person of this.crews) this.nights.add(person);
    this.resting = countResting(data, this.crews);
    this.shortage = this.resting.reduce((total, people, day) => total + Math.max(0, people - data.spare[day]), 0);
  }

  cost(): number {
    return this.nights.unevenness + this.penalty * this.shortage;
  }

  objective(): Objective | undefined {
    return this.shortage === 0 ? [this.nights.heaviest()] : undefined;
  }

  solution(): Solution {
    return toRoster(this.data, this.crews);
  }

  propose(random: Random): number {
    const { staffCount, dayCount, crewSize } = this.data;
    if (crewSize === 0) return Infinity;
    this.seat = random.below(this.size);
    this.giver = this.crews[this.seat];
    // The cube favours those with few nights: near the end, only a handful of them can still take one.
    const draw = random.fraction();
    this.taker = this.nights.byLoad[Math.floor(draw * draw * draw * staffCount)];
    const day = Math.floor(this.seat / crewSize);
    if (this.worksNight(this.taker, day)) return Infinity;
    this.firstDay = this.lastDay = day;
    while (this.firstDay > 0 && this.continuesChain(this.firstDay - 1)) this.firstDay--;
    while (this.lastDay + 1 < dayCount && this.continuesChain(this.lastDay + 1)) this.lastDay++;
    return this.changeInCost();
  }

  apply(): void {
    const { seats, nights } = this;
    const { staffCount } = this.data;
    for (let day = this.firstDay; day <= this.lastDay; day++) {
      const from = this.workerOn(day);
      const to = this.giver + this.taker - from;
      const moreResting = this.changeInResting(day, from, to);
      if (moreResting !== 0) {
        this.shortage += this.changeInShortage(day + 1, moreResting);
        this.resting[day + 1] += moreResting;
      }
      const seat = seats[day * staffCount + from];
      seats[day * staffCount + from] = NO_SEAT;
      seats[day * staffCount + to] = seat;
      this.crews[seat] = to;
      nights.remove(from);
      nights.add(to);
    }
  }

  tabuAttributes(): number[] {
    const { staffCount } = this.data;
    const days = range(this.lastDay - this.firstDay + 1).map((offset) => this.firstDay + offset);
    return days.map((day) => this.seats[day * staffCount + this.workerOn(day)]);
  }

  private worksNight(person: number, day: number): boolean {
    return this.seats[day * this.data.staffCount + person] !== NO_SEAT;
  }

  /** Next to a night of one of the two, only the other can work, so they alternate along the chain. */
  private continuesChain(day: number): boolean {
    return this.worksNight(this.giver, day) || this.worksNight(this.taker, day);
  }

  private workerOn(day: number): number {
    return this.worksNight(this.giver, day) ? this.giver : this.taker;
  }

  private changeInCost(): number {
    const { staffCount, daysToLeave } = this.data;
    let nightsGiven = 0;
    let moreShortage = 0;
    for (let day = this.firstDay; day <= this.lastDay; day++) {
      const from = this.workerOn(day);
      const to = this.giver + this.taker - from;
      if (daysToLeave[day * staffCount + to] === 0) return Infinity;
      nightsGiven += from === this.giver ? 1 : -1;
      const moreResting = this.changeInResting(day, from, to);
      if (moreResting !== 0) moreShortage += this.changeInShortage(day + 1, moreResting);
    }
    return this.nights.changeIfPassed(this.giver, this.taker, nightsGiven) + this.penalty * moreShortage;
  }

  /** How many more rest on the next day, if the night of `day` changes hands. */
  private changeInResting(day: number, from: number, to: number): number {
    const { staffCount, daysToLeave } = this.data;
    return Number(daysToLeave[day * staffCount + to] > 1) - Number(daysToLeave[day * staffCount + from] > 1);
  }

  private changeInShortage(day: number, moreResting: number): number {
    const excess = this.resting[day] - this.data.spare[day];
    return Math.max(0, excess + moreResting) - Math.max(0, excess);
  }
}
