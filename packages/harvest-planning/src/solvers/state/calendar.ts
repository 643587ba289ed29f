import { exceeds, type Objective, type Random } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";
import { emptyPlan, type Plan } from "./plan.js";

/** A plan that changes in place, seen day by day. */
export class Calendar {
  readonly plan: Plan;
  readonly loads: Float64Array;
  readonly fieldsOn: number[][];
  /** In order, in the first `workingCount` places. */
  readonly workingDays: Int32Array;
  workingCount = 0;
  /** For each day, and the one after the last, the number of working days before it. */
  readonly workingBefore: Int32Array;
  private readonly placeOf: Int32Array;

  constructor(private readonly data: ProblemData) {
    const dayCount = data.dates.length;
    this.plan = emptyPlan(data);
    this.loads = new Float64Array(dayCount);
    this.fieldsOn = Array.from({ length: dayCount }, () => []);
    this.workingDays = new Int32Array(dayCount);
    this.workingBefore = new Int32Array(dayCount + 1);
    this.placeOf = new Int32Array(data.yields.length);
  }

  load(plan: Plan): void {
    this.plan.fill(NONE);
    this.loads.fill(0);
    for (const fields of this.fieldsOn) fields.length = 0;
    for (let field = 0; field < plan.length; field++) this.move(field, plan[field]);
    this.listWorkingDays();
  }

  /** After moves that open or shut a day, call `listWorkingDays`. */
  move(field: number, to: number): void {
    const { plan, loads, fieldsOn, placeOf } = this;
    const { yields, yieldGcd } = this.data;
    const from = plan[field];
    if (from !== NONE) {
      const fields = fieldsOn[from];
      const last = fields.pop() as number;
      if (last !== field) {
        fields[placeOf[field]] = last;
        placeOf[last] = placeOf[field];
      }
      if (yieldGcd > 0) loads[from] -= yields[field];
      else this.addUpAfresh(from);
    }
    plan[field] = to;
    if (to === NONE) return;
    placeOf[field] = fieldsOn[to].push(field) - 1;
    loads[to] += yields[field];
  }

  /** No day before `first` or after `last` has opened or shut. */
  listWorkingDays(first = 0, last = this.loads.length): void {
    const { loads, workingDays, workingBefore } = this;
    let count = workingBefore[first];
    for (let day = first; day < loads.length; day++) {
      if (loads[day] > 0) workingDays[count++] = day;
      if (day === last && workingBefore[day + 1] === count) return;
      workingBefore[day + 1] = count;
    }
    this.workingCount = count;
  }

  /** One of the working days in the field's window, or `NONE`. */
  workingDayFor(field: number, random: Random): number {
    const { workingBefore, workingDays } = this;
    const start = workingBefore[this.data.firstDays[field]];
    const count = workingBefore[this.data.lastDays[field] + 1] - start;
    return count === 0 ? NONE : workingDays[start + random.below(count)];
  }

  /** The working day before `day` or the one from it on, or `NONE`. */
  workingDayNear(day: number, random: Random): number {
    const place = this.workingBefore[day] - random.below(2);
    return place >= 0 && place < this.workingCount ? this.workingDays[place] : NONE;
  }

  isComplete(): boolean {
    return !this.plan.includes(NONE);
  }

  /** Undefined while a day is outside the factory's limits, or a field that must be harvested is left out. */
  objective(): Objective | undefined {
    if (this.data.mustHarvestAll && !this.isComplete()) return undefined;
    let [harvested, lightest, heaviest] = [0, Infinity, 0];
    for (let place = 0; place < this.workingCount; place++) {
      const load = this.loads[this.workingDays[place]];
      harvested += load;
      if (load < lightest) lightest = load;
      if (load > heaviest) heaviest = load;
    }
    if (exceeds(this.data.minLoad, lightest) || exceeds(heaviest, this.data.maxLoad)) return undefined;
    return [harvested, exceeds(heaviest, lightest) ? heaviest - lightest : 0];
  }

  /** Subtracting decimals would drift. */
  private addUpAfresh(day: number): void {
    let load = 0;
    for (const field of this.fieldsOn[day]) load += this.data.yields[field];
    this.loads[day] = load;
  }
}
