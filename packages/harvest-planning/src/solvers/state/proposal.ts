import { NONE, type ProblemData } from "../prepare.js";
import type { Calendar } from "./calendar.js";

/** Changes to a calendar that are not yet made. A field is moved once at most. */
export class Proposal {
  /** The days whose load changes fill the first `dayCount` places. */
  readonly days: Int32Array;
  dayCount = 0;
  readonly fields: Int32Array;
  fieldCount = 0;
  /** The change in the yield harvested. */
  gain = 0;
  private readonly targets: Int32Array;
  private readonly loadChanges: Float64Array;
  private readonly countChanges: Int32Array;
  private readonly isListed: Uint8Array;

  constructor(
    private readonly data: ProblemData,
    private readonly calendar: Calendar,
  ) {
    this.days = new Int32Array(data.dates.length);
    this.loadChanges = new Float64Array(data.dates.length);
    this.countChanges = new Int32Array(data.dates.length);
    this.isListed = new Uint8Array(data.dates.length);
    this.fields = new Int32Array(data.yields.length);
    this.targets = new Int32Array(data.yields.length);
  }

  clear(): void {
    while (this.dayCount > 0) this.isListed[this.days[--this.dayCount]] = 0;
    this.fieldCount = 0;
    this.gain = 0;
  }

  move(field: number, to: number): void {
    const amount = this.data.yields[field];
    this.fields[this.fieldCount] = field;
    this.targets[this.fieldCount++] = to;
    this.change(this.calendar.plan[field], -amount, -1);
    this.change(to, amount, 1);
  }

  /** Exactly zero for a day that is left without fields. */
  loadOf(day: number): number {
    const { loads, fieldsOn } = this.calendar;
    if (!this.isListed[day]) return loads[day];
    const countChange = this.countChanges[day];
    return countChange < 0 && fieldsOn[day].length + countChange === 0 ? 0 : loads[day] + this.loadChanges[day];
  }

  commit(): void {
    const { calendar, days } = this;
    let firstToggled = calendar.loads.length;
    let lastToggled = NONE;
    for (let place = 0; place < this.dayCount; place++) {
      const day = days[place];
      if (calendar.loads[day] !== 0 && this.loadOf(day) !== 0) continue;
      firstToggled = Math.min(firstToggled, day);
      lastToggled = Math.max(lastToggled, day);
    }
    for (let place = 0; place < this.fieldCount; place++) calendar.move(this.fields[place], this.targets[place]);
    if (lastToggled !== NONE) calendar.listWorkingDays(firstToggled, lastToggled);
  }

  private change(day: number, amount: number, count: number): void {
    if (day === NONE) this.gain -= amount;
    else if (this.isListed[day]) {
      this.loadChanges[day] += amount;
      this.countChanges[day] += count;
    } else {
      this.isListed[day] = 1;
      this.days[this.dayCount++] = day;
      this.loadChanges[day] = amount;
      this.countChanges[day] = count;
    }
  }
}
