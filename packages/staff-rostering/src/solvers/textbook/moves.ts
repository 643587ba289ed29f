import { type Moves, type Objective, type Random, range } from "@opt/core";
import { LoadTally } from "@opt/core/graph";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { type Crews, emptyCrews, toCrews, toRoster, VACANT } from "../state/crews.js";
import { Headcounts } from "../state/headcounts.js";

const NO_SEAT = -1;
const NO_DAY = -1;
/** Where the days are crowded: the share of moves that change the size of a crew. */
const RESIZE_SHARE = 0.4;

/**
 * One person hands a night to another. If the taker works the night before or after, that one is handed back, and so
 * on along the chain, so that nobody works two in a row. Where the days are crowded, a night may also gain
 * a person, lose one, or lose one while a night nearby gains one. A day with too few or too many is penalised.
 */
export class RosterMoves implements Moves<Solution> {
  readonly size: number;
  private crews: Crews;
  /** For each cell, the seat of the night that is worked in it. */
  private readonly seats: Int32Array;
  private readonly nights: LoadTally;
  private readonly headcounts: Headcounts;
  /** More than any trade gains in evenness. */
  private readonly penalty: number;
  private giver = 0;
  private taker = 0;
  private firstDay = 0;
  private lastDay = 0;
  /** In a move that resizes, the night that the giver leaves and the one that the taker joins. */
  private leftDay = NO_DAY;
  private joinedDay = NO_DAY;

  constructor(private readonly data: ProblemData) {
    const { staffCount, dayCount } = data;
    this.crews = emptyCrews(data);
    this.size = Math.max(1, this.crews.length);
    this.seats = new Int32Array(staffCount * dayCount);
    this.nights = new LoadTally(staffCount, dayCount);
    this.headcounts = new Headcounts(data);
    this.penalty = dayCount;
  }

  load(solution: Solution): void {
    const { data } = this;
    this.crews = toCrews(data, solution);
    this.seats.fill(NO_SEAT);
    this.nights.clear();
    for (let seat = 0; seat < this.crews.length; seat++) {
      const person = this.crews[seat];
      if (person === VACANT) continue;
      this.seats[Math.floor(seat / data.seatsPerNight) * data.staffCount + person] = seat;
      this.nights.add(person);
    }
    this.headcounts.load(this.crews);
  }

  cost(): number {
    return this.nights.unevenness + this.penalty * this.headcounts.violation;
  }

  objective(): Objective | undefined {
    return this.headcounts.violation === 0 ? [this.nights.heaviest()] : undefined;
  }

  solution(): Solution {
    return toRoster(this.data, this.crews);
  }

  propose(random: Random): number {
    const { staffCount, dayCount, seatsPerNight, isCrowded } = this.data;
    if (seatsPerNight === 0) return Infinity;
    const seat = random.below(this.size);
    this.giver = this.crews[seat];
    // The cube favours those with few nights: near the end, only a handful of them can still take one.
    const draw = random.fraction();
    this.taker = this.nights.byLoad[Math.floor(draw * draw * draw * staffCount)];
    const day = Math.floor(seat / seatsPerNight);
    this.leftDay = this.joinedDay = NO_DAY;
    if (isCrowded && (this.giver === VACANT || random.chance(RESIZE_SHARE))) return this.proposeResize(day, random);
    if (this.worksNight(this.taker, day)) return Infinity;
    this.firstDay = this.lastDay = day;
    while (this.firstDay > 0 && this.continuesChain(this.firstDay - 1)) this.firstDay--;
    while (this.lastDay + 1 < dayCount && this.continuesChain(this.lastDay + 1)) this.lastDay++;
    return this.changeInCost();
  }

  apply(): void {
    if (this.resizes()) this.applyResize();
    else this.applyTrade();
  }

  private applyTrade(): void {
    const { seats, nights } = this;
    const { staffCount } = this.data;
    for (let day = this.firstDay; day <= this.lastDay; day++) {
      const from = this.workerOn(day);
      const to = this.giver + this.taker - from;
      const moreResting = this.changeInResting(day, from, to);
      if (moreResting !== 0) this.headcounts.addResting(day + 1, moreResting);
      const seat = seats[day * staffCount + from];
      seats[day * staffCount + from] = NO_SEAT;
      seats[day * staffCount + to] = seat;
      this.crews[seat] = to;
      nights.remove(from);
      nights.add(to);
    }
  }

  tabuAttributes(): number[] {
    const { staffCount, seatsPerNight } = this.data;
    if (this.resizes()) {
      const left = this.leftDay === NO_DAY ? [] : [this.seats[this.leftDay * staffCount + this.giver]];
      if (this.joinedDay === NO_DAY) return left;
      return [...left, this.joinedDay * seatsPerNight + this.headcounts.crewSizes[this.joinedDay]];
    }
    const days = range(this.lastDay - this.firstDay + 1).map((offset) => this.firstDay + offset);
    return days.map((day) => this.seats[day * staffCount + this.workerOn(day)]);
  }

  private resizes(): boolean {
    return this.leftDay !== NO_DAY || this.joinedDay !== NO_DAY;
  }

  private proposeResize(day: number, random: Random): number {
    const { giver, taker, headcounts } = this;
    const { loads } = this.nights;
    const joined = giver === VACANT ? day : day + random.between(-2, 2);
    const [leaves, joins] = [giver !== VACANT, giver === VACANT || joined !== day];
    if (joins && !this.canJoin(taker, joined)) return Infinity;
    if (leaves) this.leftDay = day;
    if (joins) this.joinedDay = joined;
    const before = headcounts.violation;
    this.countResize(1);
    const penalty = this.penalty * (headcounts.violation - before);
    this.countResize(-1);
    if (giver === taker && joins) return penalty;
    return penalty + (joins ? loads[taker] + 0.5 : 0) - (leaves ? loads[giver] - 0.5 : 0);
  }

  private canJoin(person: number, day: number): boolean {
    const { staffCount, dayCount, seatsPerNight, daysToLeave } = this.data;
    if (day < 0 || day >= dayCount || this.headcounts.crewSizes[day] === seatsPerNight) return false;
    if (daysToLeave[day * staffCount + person] === 0 || this.worksNight(person, day)) return false;
    return !(day > 0 && this.worksNight(person, day - 1)) && !(day + 1 < dayCount && this.worksNight(person, day + 1));
  }

  private countResize(step: number): void {
    if (this.leftDay !== NO_DAY) this.headcounts.addNight(this.leftDay, this.giver, -step);
    if (this.joinedDay !== NO_DAY) this.headcounts.addNight(this.joinedDay, this.taker, step);
  }

  private applyResize(): void {
    const { seats, crews, giver, taker, leftDay, joinedDay } = this;
    const { staffCount, seatsPerNight } = this.data;
    const firstVacant = (day: number): number => day * seatsPerNight + this.headcounts.crewSizes[day];
    if (leftDay !== NO_DAY) {
      const [seat, last] = [seats[leftDay * staffCount + giver], firstVacant(leftDay) - 1];
      crews[seat] = crews[last];
      seats[leftDay * staffCount + crews[last]] = seat;
      crews[last] = VACANT;
      seats[leftDay * staffCount + giver] = NO_SEAT;
      this.nights.remove(giver);
    }
    if (joinedDay !== NO_DAY) {
      crews[firstVacant(joinedDay)] = taker;
      seats[joinedDay * staffCount + taker] = firstVacant(joinedDay);
      this.nights.add(taker);
    }
    this.countResize(1);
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
    let moreViolation = 0;
    for (let day = this.firstDay; day <= this.lastDay; day++) {
      const from = this.workerOn(day);
      const to = this.giver + this.taker - from;
      if (daysToLeave[day * staffCount + to] === 0) return Infinity;
      nightsGiven += from === this.giver ? 1 : -1;
      const moreResting = this.changeInResting(day, from, to);
      if (moreResting !== 0) moreViolation += this.headcounts.changeIfResting(day + 1, moreResting);
    }
    return this.nights.changeIfPassed(this.giver, this.taker, nightsGiven) + this.penalty * moreViolation;
  }

  /** How many more rest on the next day, if the night of `day` changes hands. */
  private changeInResting(day: number, from: number, to: number): number {
    const { staffCount, daysToLeave } = this.data;
    return Number(daysToLeave[day * staffCount + to] > 1) - Number(daysToLeave[day * staffCount + from] > 1);
  }
}
