import { type CandidateList, type Construction, exceeds } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { addLeftovers, emptyPlan, loadsOf, type Plan, planOf, repair, solutionOf } from "../state/plan.js";
import { RipeFields } from "../state/ripe-fields.js";

const [SHUT, OPEN] = [0, 1];
/** The appeal of the choice that looks worse. Nearer to 1, the ants and the founders of a population stray more. */
const SECOND_CHOICE = 0.8;
/** The fields passed over in search of one that fits. More fill a day more exactly, and more slowly. */
const MOST_PASSED_OVER = 24;

/** Walks through the days, and opens one when a field would otherwise be lost, or the factory would fall behind. */
export class DayByDay implements Construction<Solution> {
  readonly componentCount: number;
  private ripe: RipeFields;
  private plan: Plan;
  private day = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = 2 * data.dates.length;
    this.ripe = new RipeFields(data);
    this.plan = emptyPlan(data);
  }

  restart(): void {
    this.ripe = new RipeFields(this.data);
    this.plan = emptyPlan(this.data);
    this.day = 0;
  }

  listOptions(candidates: CandidateList): void {
    const { dates, minLoad, maxLoad, lastDays } = this.data;
    const { ripe } = this;
    for (; this.day < dates.length; this.day++) {
      ripe.advanceTo(this.day);
      if (ripe.count === 0 || exceeds(minLoad, ripe.yield)) continue;
      const share = this.dailyShare();
      const isUrgent =
        lastDays[ripe.mostUrgent()] === this.day || ripe.yield > maxLoad || (share >= minLoad && ripe.yield >= share);
      candidates.add(OPEN, isUrgent ? 1 : SECOND_CHOICE, 2 * this.day + OPEN);
      candidates.add(SHUT, isUrgent ? SECOND_CHOICE : 1, 2 * this.day + SHUT);
      return;
    }
  }

  take(choice: number): void {
    const { minLoad, maxLoad, yieldGcd } = this.data;
    const share = this.dailyShare();
    const evenLoad = Math.min(
      maxLoad,
      Math.max(minLoad, yieldGcd > 0 ? yieldGcd * Math.round(share / yieldGcd) : share),
    );
    if (choice === OPEN) fillDay(this.data, this.ripe, this.plan, this.day, this.day + 1, evenLoad);
    this.day++;
  }

  solution(): Solution {
    return solutionOf(this.data, repair(this.data, this.plan.slice()));
  }

  componentsOf(solution: Solution): ArrayLike<number> {
    return loadsOf(this.data, planOf(this.data, solution)).map((load, day) => 2 * day + (load > 0 ? OPEN : SHUT));
  }

  /** The load at which the remaining days would share the remaining yield equally. */
  private dailyShare(): number {
    return (this.ripe.yield + this.ripe.comingYield) / (this.data.dates.length - this.day);
  }
}

/** Deals the fields to `days`, about `target` to each. Some of the days may end up short of the minimum. */
export function assignFields(data: ProblemData, days: readonly number[], target: number): Plan {
  const ripe = new RipeFields(data);
  const plan = emptyPlan(data);
  for (const [place, day] of days.entries()) {
    ripe.advanceTo(day);
    fillDay(data, ripe, plan, day, days[place + 1] ?? Infinity, target);
  }
  return addLeftovers(data, plan);
}

/** Harvests what cannot wait for `nextDay`, and then the most urgent fields, up to `target`. */
function fillDay(data: ProblemData, ripe: RipeFields, plan: Plan, day: number, nextDay: number, target: number): void {
  const { yields, lastDays, minLoad, maxLoad } = data;
  const [taken, passedOver]: number[][] = [[], []];
  let load = 0;
  while (ripe.count > 0 && passedOver.length < MOST_PASSED_OVER) {
    const canWait = lastDays[ripe.mostUrgent()] >= nextDay;
    if (canWait && load >= target) break;
    const field = ripe.pop();
    if (exceeds(load + yields[field], canWait ? target : maxLoad)) passedOver.push(field);
    else {
      taken.push(field);
      load += yields[field];
    }
  }
  const misfits: number[] = [];
  for (const field of passedOver.sort((first, second) => yields[first] - yields[second])) {
    if (exceeds(minLoad, load) && !exceeds(load + yields[field], maxLoad)) {
      taken.push(field);
      load += yields[field];
    } else misfits.push(field);
  }
  // A day that stays short is lost, so a field that is enough on its own displaces the smaller ones in its way.
  const large = exceeds(minLoad, load) ? misfits.findIndex((field) => !exceeds(minLoad, yields[field])) : -1;
  if (large >= 0) taken.unshift(...misfits.splice(large, 1));
  for (const field of misfits) ripe.push(field);
  load = 0;
  for (const field of taken) {
    if (exceeds(load + yields[field], maxLoad)) ripe.push(field);
    else {
      plan[field] = day;
      load += yields[field];
    }
  }
}
