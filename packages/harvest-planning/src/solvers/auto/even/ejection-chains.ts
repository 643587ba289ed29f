import { NONE, type ProblemData } from "../../prepare.js";
import type { Calendar } from "../../state/calendar.js";
import type { Band } from "../../state/load-penalty.js";

/** The exchanges that one search may weigh. More reach room that is further away, and make a failure slower. */
const MOST_STEPS = 150_000;

/**
 * Ejection chains (Glover, 1996), found breadth first as the augmenting paths of a flow are. A day comes into the band by
 * taking a field from another working day, giving it one, or both. That day then does the same, until one has room.
 */
export class EjectionChains {
  /** The exchanges weighed, less those that the caller has paid for. */
  steps = 0;
  /** For each day in the tree: the day before it, the fields that it gives to that day and takes from it, and its load then. */
  private readonly parents: Int32Array;
  private readonly given: Int32Array;
  private readonly taken: Int32Array;
  private readonly loads: Float64Array;
  /** How much further from the band that leaves it. Infinite outside the tree, and negative once it is expanded. */
  private readonly worsenings: Float64Array;
  private readonly queue: number[] = [];
  private low = 0;
  private high = 0;
  /** The day with room, once it is found. */
  private last = NONE;
  private lastStep = 0;

  constructor(
    private readonly data: ProblemData,
    private readonly calendar: Calendar,
  ) {
    const dayCount = data.dates.length;
    this.parents = new Int32Array(dayCount);
    this.given = new Int32Array(dayCount);
    this.taken = new Int32Array(dayCount);
    this.loads = new Float64Array(dayCount);
    this.worsenings = new Float64Array(dayCount).fill(Infinity);
  }

  /** Brings a working day nearer to the band by `gain` or more, and no other further from it. Says whether it could. */
  moveTowards({ low, high }: Band, day: number, gain: number): boolean {
    const { queue, worsenings } = this;
    this.low = low;
    this.high = high;
    this.loads[day] = this.calendar.loads[day];
    this.parents[day] = this.given[day] = this.taken[day] = this.last = NONE;
    queue.push(day);
    this.lastStep = this.steps + MOST_STEPS;
    for (let place = 0; place < queue.length && this.goesOn(); place++) {
      this.expand(queue[place], place === 0 ? gain : 0);
    }
    for (const reached of queue.splice(0)) worsenings[reached] = Infinity;
    if (this.last === NONE) return false;
    for (let link = this.last; link !== day; link = this.parents[link]) {
      if (this.given[link] !== NONE) this.calendar.move(this.given[link], this.parents[link]);
      if (this.taken[link] !== NONE) this.calendar.move(this.taken[link], link);
    }
    return true;
  }

  private goesOn(): boolean {
    return this.last === NONE && this.steps < this.lastStep;
  }

  private expand(day: number, gain: number): void {
    const { firstDays, lastDays } = this.data;
    const { fieldsOn, workingDays, workingBefore, loads } = this.calendar;
    this.worsenings[day] = -1;
    const low = Math.min(this.low, loads[day] + gain);
    const high = Math.max(this.high, loads[day] - gain);
    let [first, last] = [day, day];
    for (const field of fieldsOn[day]) {
      first = Math.min(first, firstDays[field]);
      last = Math.max(last, lastDays[field]);
    }
    const end = Math.min(this.calendar.workingCount, workingBefore[last + 1] + 1);
    for (let place = Math.max(0, workingBefore[first] - 1); place < end && this.goesOn(); place++) {
      const other = workingDays[place];
      this.steps++;
      this.weighExchanges(day, other, low - this.loads[day], high - this.loads[day]);
    }
  }

  /** Those by which `day` gains from `least` to `most`, until none could leave `other` better off. */
  private weighExchanges(day: number, other: number, least: number, most: number): void {
    const { yields, firstDays, lastDays } = this.data;
    const ours = this.calendar.fieldsOn[day];
    const theirs = this.calendar.fieldsOn[other];
    const load = this.calendar.loads[other];
    const leastWorsening = Math.max(
      0,
      Math.max(this.low - load + least, load - most - this.high) - this.distance(load),
    );
    for (
      let place = 0;
      place <= ours.length && this.worsenings[other] > leastWorsening && this.steps < this.lastStep;
      place++
    ) {
      const out = place < ours.length ? ours[place] : NONE;
      if (out !== NONE && (out === this.given[day] || other < firstDays[out] || other > lastDays[out])) continue;
      const loss = out === NONE ? 0 : yields[out];
      if (-loss >= least && -loss <= most) this.reach(other, day, NONE, out, -loss);
      for (let index = 0; index < theirs.length; index++) {
        const field = theirs[index];
        const gain = yields[field] - loss;
        if (gain < least || gain > most || day < firstDays[field] || day > lastDays[field]) continue;
        this.reach(other, day, field, out, gain);
      }
      this.steps += theirs.length + 1;
    }
  }

  private reach(day: number, parent: number, given: number, taken: number, loss: number): void {
    const before = this.calendar.loads[day];
    if (before === loss) return;
    const worsening = Math.max(0, this.distance(before - loss) - this.distance(before));
    if (worsening >= this.worsenings[day]) return;
    if (this.worsenings[day] === Infinity) this.queue.push(day);
    this.worsenings[day] = worsening;
    this.parents[day] = parent;
    this.given[day] = given;
    this.taken[day] = taken;
    this.loads[day] = before - loss;
    if (worsening === 0) this.last = day;
  }

  private distance(load: number): number {
    return Math.max(0, this.low - load, load - this.high);
  }
}
