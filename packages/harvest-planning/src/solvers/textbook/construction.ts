import { type CandidateList, type Construction, exceeds } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { emptyPlan, loadsOf, type Plan, planOf, solutionOf } from "../state/plan.js";
import { RipeFields } from "../state/ripe-fields.js";
import { DayFilling } from "./day-filling.js";
import { repair } from "./repair.js";

const [SHUT, OPEN] = [0, 1];
/** The heuristic value of a candidate that looks worse. Nearer to 1, the ants and an initial population vary more. */
const SECOND_CHOICE = 0.8;
/** The top of the heap of ripe fields, and its two children. */
const FIELDS_PER_STEP = 3;

/**
 * Walks through the days, and opens one when a field would otherwise be lost, or the factory would fall behind. An open
 * day then takes urgent fields, one a step. A component is a day with its being open or shut, or a field with its day.
 */
export class DayByDay implements Construction<Solution> {
  readonly componentCount: number;
  /** The component of each field on its first day. */
  private readonly firstComponents: Float64Array;
  private ripe: RipeFields;
  private plan: Plan;
  private day = 0;
  /** Set while the day is open and wants more fields. */
  private filling: DayFilling | undefined;

  constructor(private readonly data: ProblemData) {
    const { dates, firstDays, lastDays } = data;
    this.componentCount = 2 * dates.length;
    this.firstComponents = new Float64Array(firstDays.length);
    for (let field = 0; field < firstDays.length; field++) {
      this.firstComponents[field] = this.componentCount;
      this.componentCount += lastDays[field] - firstDays[field] + 1;
    }
    this.ripe = new RipeFields(data);
    this.plan = emptyPlan(data);
  }

  restart(): void {
    this.ripe = new RipeFields(this.data);
    this.plan = emptyPlan(this.data);
    this.day = 0;
    this.filling = undefined;
  }

  listOptions(candidates: CandidateList): void {
    if (this.filling) this.listFields(candidates);
    else this.listOpenOrShut(candidates);
  }

  take(choice: number): void {
    if (this.filling) this.filling.consider(this.ripe.pop(choice));
    else if (choice === OPEN) this.filling = new DayFilling(this.data, this.ripe, this.day + 1, this.evenLoad());
    if (this.filling?.wantsMore()) return;
    this.filling?.finish(this.plan, this.day);
    this.filling = undefined;
    this.day++;
  }

  solution(): Solution {
    return solutionOf(this.data, repair(this.data, this.plan.slice()));
  }

  componentsOf(solution: Solution): number[] {
    const plan = planOf(this.data, solution);
    const components = Array.from(loadsOf(this.data, plan), (load, day) => 2 * day + (load > 0 ? OPEN : SHUT));
    for (const [field, day] of plan.entries()) if (day !== NONE) components.push(this.componentOf(field, day));
    return components;
  }

  private componentOf(field: number, day: number): number {
    return this.firstComponents[field] + day - this.data.firstDays[field];
  }

  private listOpenOrShut(candidates: CandidateList): void {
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

  /** A field that can wait never goes before one that cannot. */
  private listFields(candidates: CandidateList): void {
    const { ripe, day } = this;
    const { lastDays } = this.data;
    for (let place = 0; place < Math.min(FIELDS_PER_STEP, ripe.count); place++) {
      const field = ripe.at(place);
      if (lastDays[field] > day && lastDays[ripe.mostUrgent()] === day) continue;
      candidates.add(place, place === 0 ? 1 : SECOND_CHOICE, this.componentOf(field, day));
    }
  }

  /** The load at which the remaining days would share the remaining yield equally. */
  private dailyShare(): number {
    return (this.ripe.yield + this.ripe.comingYield) / (this.data.dates.length - this.day);
  }

  /** The daily share, as a load that a day can have. */
  private evenLoad(): number {
    const { minLoad, maxLoad, yieldGcd } = this.data;
    const share = this.dailyShare();
    return Math.min(maxLoad, Math.max(minLoad, yieldGcd > 0 ? yieldGcd * Math.round(share / yieldGcd) : share));
  }
}
