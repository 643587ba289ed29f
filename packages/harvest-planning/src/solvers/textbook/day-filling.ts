import { exceeds } from "@opt/core";
import type { ProblemData } from "../prepare.js";
import { emptyPlan, type Plan } from "../state/plan.js";
import { RipeFields } from "../state/ripe-fields.js";
import { addLeftovers } from "./repair.js";

/** The fields passed over in search of one that fits. More fill a day more exactly, and more slowly. */
const MOST_PASSED_OVER = 24;

/** Fills one day, a ripe field at a time: with what cannot wait for `nextDay`, and then with others up to `target`. */
export class DayFilling {
  private readonly taken: number[] = [];
  private readonly passedOver: number[] = [];
  private load = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly ripe: RipeFields,
    private readonly nextDay: number,
    private readonly target: number,
  ) {}

  wantsMore(): boolean {
    if (this.ripe.count === 0 || this.passedOver.length >= MOST_PASSED_OVER) return false;
    return this.load < this.target || !this.canWait(this.ripe.mostUrgent());
  }

  /** Takes a field that has left the ripe ones, if it fits. */
  consider(field: number): void {
    const { yields, maxLoad } = this.data;
    if (exceeds(this.load + yields[field], this.canWait(field) ? this.target : maxLoad)) this.passedOver.push(field);
    else this.take(field);
  }

  /** Tops a short day up from the fields passed over, writes it into `plan`, and returns the others to the ripe ones. */
  finish(plan: Plan, day: number): void {
    const { yields, minLoad, maxLoad } = this.data;
    const { ripe, taken } = this;
    const unused: number[] = [];
    for (const field of this.passedOver.sort((first, second) => yields[first] - yields[second])) {
      if (exceeds(minLoad, this.load) && !exceeds(this.load + yields[field], maxLoad)) this.take(field);
      else unused.push(field);
    }
    // A day that stays short is lost, so a field that is enough on its own displaces the smaller ones in its way.
    const large = exceeds(minLoad, this.load) ? unused.findIndex((field) => !exceeds(minLoad, yields[field])) : -1;
    if (large >= 0) taken.unshift(...unused.splice(large, 1));
    for (const field of unused) ripe.push(field);
    let load = 0;
    for (const field of taken) {
      if (exceeds(load + yields[field], maxLoad)) ripe.push(field);
      else {
        plan[field] = day;
        load += yields[field];
      }
    }
  }

  private canWait(field: number): boolean {
    return this.data.lastDays[field] >= this.nextDay;
  }

  private take(field: number): void {
    this.taken.push(field);
    this.load += this.data.yields[field];
  }
}

/** Assigns the most urgent fields to `days`, about `target` to each. Some of the days may end up short of the minimum. */
export function assignFields(data: ProblemData, days: readonly number[], target: number): Plan {
  const ripe = new RipeFields(data);
  const plan = emptyPlan(data);
  for (const [place, day] of days.entries()) {
    ripe.advanceTo(day);
    const filling = new DayFilling(data, ripe, days[place + 1] ?? Infinity, target);
    while (filling.wantsMore()) filling.consider(ripe.pop());
    filling.finish(plan, day);
  }
  return addLeftovers(data, plan);
}
