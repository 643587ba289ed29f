import { countBelow, exceeds, type IndexSet, type Random, sumOf } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import type { Calendar } from "../state/calendar.js";
import type { LoadPenalty } from "../state/load-penalty.js";
import type { Proposal } from "../state/proposal.js";

/** The share of moves that start at a day outside the band. The rest make room further away. */
const FOCUS = 0.6;
/** A move of a day looks at all of its ripe fields, and is made rare enough to look at this many per proposal. */
const DAY_MOVE_EFFORT = 1.5;
const MOST_DAY_MOVES = 0.15;
/** The working days that a field tries when it must leave its own. */
const RELOCATION_TRIES = 3;
/** More partners level two days more exactly, and make a move slower. */
const PARTNERS_COMPARED = 32;

/** Proposes a move at random: moves a field, exchanges it for one or two others, or opens, shuts or shifts a whole day. */
export class MoveGenerator {
  /** For each field, the latest last day of it and all before it. */
  private readonly latestDays: Int32Array;
  private readonly dayMoveShare: number;

  constructor(
    private readonly data: ProblemData,
    private readonly calendar: Calendar,
    private readonly proposal: Proposal,
    private readonly violatedDays: IndexSet,
  ) {
    const { yields, dates, firstDays, lastDays } = data;
    this.latestDays = lastDays.slice();
    for (let field = 1; field < yields.length; field++) {
      this.latestDays[field] = Math.max(lastDays[field], this.latestDays[field - 1]);
    }
    const scanned = sumOf(dates.map((_, day) => countBelow(firstDays, day + 1) - countBelow(this.latestDays, day)));
    this.dayMoveShare = Math.min(MOST_DAY_MOVES, (DAY_MOVE_EFFORT * dates.length) / scanned);
  }

  /** Writes into the proposal, which must be clear. There must be a field. */
  generate(penalty: LoadPenalty, random: Random): void {
    const { mode } = penalty;
    if (mode !== "repair" && random.chance(this.dayMoveShare)) this.proposeDayMove(penalty, random);
    else if (mode !== "harvest" && this.violatedDays.size > 0 && random.chance(FOCUS))
      this.proposeAtViolatedDay(penalty, random);
    else {
      const field = random.below(this.data.yields.length);
      this.proposeExchange(penalty, field, this.calendar.workingDayFor(field, random), random);
    }
  }

  private proposeAtViolatedDay(penalty: LoadPenalty, random: Random): void {
    const { fieldsOn } = this.calendar;
    const day = this.violatedDays.pick(random);
    const field = random.pick(fieldsOn[day]);
    const otherDay = this.calendar.workingDayFor(field, random);
    if (otherDay === day || random.chance(0.5)) this.proposeExchange(penalty, field, otherDay, random);
    else {
      const other = random.pick(fieldsOn[otherDay]);
      if (this.isRipe(other, day)) this.proposeExchange(penalty, other, day, random);
    }
  }

  /** `field` goes to `day`, and up to two fields make way. A field that is there already is left out instead. */
  private proposeExchange(penalty: LoadPenalty, field: number, day: number, random: Random): void {
    const { plan, fieldsOn } = this.calendar;
    const from = plan[field];
    if (day === NONE) return;
    this.proposal.move(field, day === from ? NONE : day);
    const kind = random.below(8);
    if (day === from || kind < 2) return;
    const evensOut = penalty.mode === "level" && from !== NONE && kind < 6;
    const first = evensOut ? this.evenestPartner(field, day, random) : random.pick(fieldsOn[day]);
    this.makeWay(first, from, random);
    const second = kind === 7 ? random.pick(fieldsOn[day]) : first;
    if (second !== first) this.makeWay(second, from, random);
  }

  /** The field of `day` whose exchange with `field` brings their two days closest together. */
  private evenestPartner(field: number, day: number, random: Random): number {
    const { yields, firstDays, lastDays } = this.data;
    const { plan, loads, fieldsOn } = this.calendar;
    const fields = fieldsOn[day];
    const count = fields.length;
    const from = plan[field];
    const amount = yields[field];
    const ideal = amount - (loads[from] - loads[day]) / 2;
    let place = random.below(count);
    let partner = fields[place];
    let leastMiss = Infinity;
    for (let left = Math.min(count, PARTNERS_COMPARED); left > 0 && leastMiss > 0; left--) {
      const other = fields[place];
      if (++place === count) place = 0;
      const miss = Math.abs(yields[other] - ideal);
      if (miss >= leastMiss || yields[other] === amount || from < firstDays[other] || from > lastDays[other]) continue;
      leastMiss = miss;
      partner = other;
    }
    return partner;
  }

  private makeWay(field: number, vacated: number, random: Random): void {
    if (this.isRipe(field, vacated)) this.proposal.move(field, vacated);
    else this.relocate(field, random);
  }

  /** Sends a field to another working day that has room, or leaves it out. */
  private relocate(field: number, random: Random): void {
    const { yields, maxLoad } = this.data;
    for (let tried = 0; tried < RELOCATION_TRIES; tried++) {
      const day = this.calendar.workingDayFor(field, random);
      if (day === this.calendar.plan[field] || exceeds(this.proposal.loadOf(day) + yields[field], maxLoad)) continue;
      this.proposal.move(field, day);
      return;
    }
    this.proposal.move(field, NONE);
  }

  /** Draws a field and one of its days. A working day shuts; any other opens, as well as the field's own or instead. */
  private proposeDayMove(penalty: LoadPenalty, random: Random): void {
    const { firstDays, lastDays, yields, maxLoad } = this.data;
    const { plan, loads, fieldsOn } = this.calendar;
    const drawn = random.below(yields.length);
    const day = random.between(firstDays[drawn], lastDays[drawn]);
    if (loads[day] > 0) {
      for (const field of fieldsOn[day]) this.relocate(field, random);
      return;
    }
    // A field of more than half a day would find no room after the smaller ones.
    const first = plan[drawn] === NONE && 2 * yields[drawn] > maxLoad ? drawn : NONE;
    if (first !== NONE) this.proposal.move(first, day);
    let shutting = NONE;
    if (random.chance(0.6)) shutting = plan[drawn] === NONE ? this.calendar.workingDayNear(day, random) : plan[drawn];
    if (shutting !== NONE) {
      for (const field of fieldsOn[shutting]) {
        if (this.isRipe(field, day) && !exceeds(this.proposal.loadOf(day) + yields[field], maxLoad)) {
          this.proposal.move(field, day);
        } else this.relocate(field, random);
      }
    }
    this.gather(penalty, day, shutting, first, random);
  }

  /** Fills a new day with the ripe fields that are left out, and with what other days can spare until it has enough. */
  private gather(penalty: LoadPenalty, day: number, shutting: number, first: number, random: Random): void {
    const { firstDays, lastDays, yields, minLoad, maxLoad } = this.data;
    const { proposal } = this;
    const { plan } = this.calendar;
    const start = countBelow(this.latestDays, day);
    const count = countBelow(firstDays, day + 1) - start;
    const offset = random.below(count);
    const enough = penalty.mode === "level" ? Math.max(minLoad, penalty.low) : minLoad;
    for (let pass = 0; pass < 2; pass++) {
      for (let step = 0; step < count && (pass === 0 || proposal.loadOf(day) < enough); step++) {
        const field = start + ((offset + step) % count);
        const from = plan[field];
        if (
          field === first ||
          lastDays[field] < day ||
          (pass === 0 ? from !== NONE : from === NONE || from === shutting)
        )
          continue;
        if (from !== NONE && exceeds(minLoad, proposal.loadOf(from) - yields[field])) continue;
        if (!exceeds(proposal.loadOf(day) + yields[field], maxLoad)) proposal.move(field, day);
      }
    }
  }

  private isRipe(field: number, day: number): boolean {
    return day >= this.data.firstDays[field] && day <= this.data.lastDays[field];
  }
}
