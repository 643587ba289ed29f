import { exceeds, IndexSet, type Moves, type Objective, type Random, toleranceAt } from "@opt/core";
import type { Solution } from "../types.js";
import { type Aim, harvesting } from "./aim.js";
import { Calendar } from "./calendar.js";
import { Draft } from "./draft.js";
import { Drafter } from "./drafter.js";
import { type Plan, planOf, solutionOf } from "./plan.js";
import type { Season } from "./prepare.js";

/** Prices the drafter's moves by the current aim, and makes them. */
export class HarvestMoves implements Moves<Solution> {
  readonly size: number;
  readonly calendar: Calendar;
  /** The working days outside the aim's band. */
  readonly strayDays: IndexSet;
  private readonly draft: Draft;
  private readonly drafter: Drafter;
  private aim: Aim;
  /** A load this near to the band is inside it. */
  private tolerance = 0;
  private total = 0;
  private change = 0;

  constructor(private readonly season: Season) {
    const { yields, dates } = season;
    this.size = Math.max(1, yields.length);
    this.calendar = new Calendar(season);
    this.draft = new Draft(season, this.calendar);
    this.strayDays = new IndexSet(dates.length);
    this.drafter = new Drafter(season, this.calendar, this.draft, this.strayDays);
    this.aim = harvesting(season);
  }

  load(solution: Solution): void {
    this.loadPlan(planOf(this.season, solution), this.aim);
  }

  loadPlan(plan: Plan, aim: Aim): void {
    this.calendar.load(plan);
    this.aimAt(aim);
  }

  aimAt(aim: Aim): void {
    this.aim = aim;
    this.tolerance = toleranceAt(aim.high);
    this.total = 0;
    this.strayDays.clear();
    this.calendar.loads.forEach((load, day) => {
      this.total += this.penalty(load) - load;
      if (this.penalty(load) > 0) this.strayDays.add(day);
    });
  }

  cost(): number {
    return this.total;
  }

  objective(): Objective | undefined {
    return this.calendar.objective();
  }

  solution(): Solution {
    return solutionOf(this.season, this.calendar.plan);
  }

  propose(random: Random): number {
    this.draft.clear();
    if (this.season.yields.length === 0) return Infinity;
    this.drafter.draftMove(this.aim, random);
    this.change = this.price();
    return this.change;
  }

  apply(): void {
    const { draft, strayDays } = this;
    draft.commit();
    this.total += this.change;
    if (this.aim.mode === "harvest") return;
    for (let place = 0; place < draft.dayCount; place++) {
      const day = draft.days[place];
      if (this.penalty(this.calendar.loads[day]) > 0) strayDays.add(day);
      else strayDays.delete(day);
    }
  }

  movedItem(): number {
    return this.draft.fieldCount > 0 ? this.draft.fields[0] : 0;
  }

  private price(): number {
    const { draft } = this;
    const { mode } = this.aim;
    const { minLoad, maxLoad } = this.season;
    if (draft.fieldCount === 0 || (mode === "level" && exceeds(0, draft.gain))) return Infinity;
    let change = -draft.gain;
    for (let place = 0; place < draft.dayCount; place++) {
      const day = draft.days[place];
      const load = draft.loadOf(day);
      if (mode === "settle" ? load === 0 : load > 0 && (exceeds(minLoad, load) || exceeds(load, maxLoad))) {
        return Infinity;
      }
      change += this.penalty(load) - this.penalty(this.calendar.loads[day]);
    }
    return change;
  }

  private penalty(load: number): number {
    const { low, high, linear, quadratic } = this.aim;
    const outside = load < low ? low - load : load - high;
    return load > 0 && outside > this.tolerance ? outside * (linear + quadratic * outside) : 0;
  }
}
