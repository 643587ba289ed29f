import { exceeds, IndexSet, type Moves, type Objective, type Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Calendar } from "../state/calendar.js";
import { planOf, solutionOf } from "../state/plan.js";
import { Proposal } from "../state/proposal.js";

/** The share of moves that start at a day outside the limits, or next to one. */
const FOCUS = 0.9;
/** Moves of a whole day, for each of its fields that a proposal looks at on average, and their largest share. */
const [DAY_MOVE_EFFORT, MOST_DAY_MOVES] = [0.6, 0.15];
/** The share of a field's moves that may go to a shut day. */
const ANY_DAY_SHARE = 0.1;
/** The working days that a field compares when it must leave its own. */
const RELOCATION_TRIES = 3;

/** Harvests every field, and minimises how far the days are outside the factory's limits. It stops moving at zero. */
export class CompletionMoves implements Moves<Solution> {
  readonly size: number;
  readonly calendar: Calendar;
  private readonly violatedDays: IndexSet;
  private readonly proposal: Proposal;
  private total = 0;
  private change = 0;

  constructor(private readonly data: ProblemData) {
    this.size = Math.max(1, data.yields.length);
    this.calendar = new Calendar(data);
    this.proposal = new Proposal(data, this.calendar);
    this.violatedDays = new IndexSet(data.dates.length);
  }

  /** A field that is left out takes the first working day of its window, or else opens its last day. */
  load(solution: Solution): void {
    const { calendar, data } = this;
    calendar.load(planOf(data, solution));
    const { workingBefore, workingDays } = calendar;
    for (const [field, day] of calendar.plan.entries()) {
      if (day !== NONE) continue;
      const [place, lastDay] = [workingBefore[data.firstDays[field]], data.lastDays[field]];
      calendar.move(field, place < workingBefore[lastDay + 1] ? workingDays[place] : lastDay);
    }
    calendar.listWorkingDays();
    this.total = 0;
    this.violatedDays.clear();
    for (const [day, load] of calendar.loads.entries()) {
      this.total += this.violationOf(load);
      if (this.violationOf(load) > 0) this.violatedDays.add(day);
    }
  }

  isFeasible(): boolean {
    return this.violatedDays.size === 0;
  }

  cost(): number {
    return this.total;
  }

  objective(): Objective | undefined {
    return this.isFeasible() ? this.calendar.objective() : undefined;
  }

  solution(): Solution {
    return solutionOf(this.data, this.calendar.plan);
  }

  propose(random: Random): number {
    const { proposal, calendar } = this;
    proposal.clear();
    if (this.isFeasible()) return Infinity;
    const field = this.drawField(random);
    const fieldCount = calendar.fieldsOn[calendar.plan[field]].length;
    if (random.chance(Math.min(MOST_DAY_MOVES, DAY_MOVE_EFFORT / fieldCount))) this.proposeDayMove(field, random);
    else this.proposeExchange(field, random);
    if (proposal.fieldCount === 0) return Infinity;
    this.change = 0;
    for (let place = 0; place < proposal.dayCount; place++) {
      const day = proposal.days[place];
      this.change += this.violationOf(proposal.loadOf(day)) - this.violationOf(calendar.loads[day]);
    }
    return this.change;
  }

  apply(): void {
    const { proposal, violatedDays } = this;
    proposal.commit();
    this.total += this.change;
    for (let place = 0; place < proposal.dayCount; place++) {
      const day = proposal.days[place];
      if (this.violationOf(this.calendar.loads[day]) > 0) violatedDays.add(day);
      else violatedDays.delete(day);
    }
  }

  /** In usual yields. A short day may as well shut as fill up. */
  private violationOf(load: number): number {
    const { minLoad, maxLoad, usualYield } = this.data;
    if (exceeds(load, maxLoad)) return (load - maxLoad) / usualYield;
    return exceeds(minLoad, load) ? Math.min(minLoad - load, 2 * load) / usualYield : 0;
  }

  /** A field of a violated day, or of a day that a short walk over shared windows reaches from there. */
  private drawField(random: Random): number {
    const { calendar } = this;
    if (!random.chance(FOCUS)) return random.below(this.size);
    let field = random.pick(calendar.fieldsOn[this.violatedDays.pick(random)]);
    while (random.chance(0.65)) {
      const near = calendar.workingDayNear(calendar.plan[field] + random.below(2), random);
      const day = near !== NONE && random.chance(0.5) ? near : calendar.workingDayFor(field, random);
      field = random.pick(calendar.fieldsOn[day]);
    }
    return field;
  }

  /** The field goes to another day, and up to two fields make way. */
  private proposeExchange(field: number, random: Random): void {
    const { calendar } = this;
    const from = calendar.plan[field];
    const day = random.chance(ANY_DAY_SHARE) ? this.anyDayFor(field, random) : calendar.workingDayFor(field, random);
    if (day === from) return;
    this.proposal.move(field, day);
    const kind = random.below(8);
    if (kind < 3 || calendar.loads[day] === 0) return;
    const first = random.pick(calendar.fieldsOn[day]);
    this.makeWay(first, from, random);
    const second = kind === 7 ? random.pick(calendar.fieldsOn[day]) : first;
    if (second !== first) this.makeWay(second, from, random);
  }

  /** Draws a day of the field. Its own day shuts; another takes its day's fields, or opens with those of a neighbour too. */
  private proposeDayMove(field: number, random: Random): void {
    const { proposal, calendar } = this;
    const { fieldsOn, plan, loads } = calendar;
    const { yields, minLoad } = this.data;
    const from = plan[field];
    const day = random.chance(0.25) ? from : this.anyDayFor(field, random);
    const shuts = loads[day] > 0 || random.chance(0.5);
    if (shuts) for (const other of fieldsOn[from]) this.makeWay(other, day === from ? NONE : day, random);
    else proposal.move(field, day);
    if (loads[day] > 0) return;
    const next = calendar.workingBefore[day];
    for (let place = Math.max(0, next - 2); place < Math.min(calendar.workingCount, next + 2); place++) {
      const source = calendar.workingDays[place];
      if (shuts && source === from) continue;
      for (const other of fieldsOn[source]) {
        if (proposal.loadOf(day) >= minLoad) return;
        if (other === field || !this.isRipe(other, day)) continue;
        if (!exceeds(minLoad, proposal.loadOf(source) - yields[other])) proposal.move(other, day);
      }
    }
  }

  /** Sends a field to `preferred` if it is ripe then, and otherwise to the lightest of a few working days. */
  private makeWay(field: number, preferred: number, random: Random): void {
    const { proposal, calendar } = this;
    let lightest = this.isRipe(field, preferred) ? preferred : NONE;
    for (let tries = lightest === NONE ? RELOCATION_TRIES : 0; tries > 0; tries--) {
      const day = calendar.workingDayFor(field, random);
      if (day === calendar.plan[field]) continue;
      if (lightest === NONE || proposal.loadOf(day) < proposal.loadOf(lightest)) lightest = day;
    }
    if (lightest !== NONE) proposal.move(field, lightest);
  }

  private anyDayFor(field: number, random: Random): number {
    return random.between(this.data.firstDays[field], this.data.lastDays[field]);
  }

  private isRipe(field: number, day: number): boolean {
    return day >= this.data.firstDays[field] && day <= this.data.lastDays[field];
  }
}
