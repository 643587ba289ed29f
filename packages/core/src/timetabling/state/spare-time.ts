import { sumOf } from "../../structures/arrays.js";
import type { School } from "../school.js";
import { HALF_DAY, WEEK } from "../week.js";

/** What a gap in a half-day is worth, by its length. Whole gaps are worth a little more than their parts. */
const GAP_WORTH = [0, 0.6, 1.8, 2.8, 3.8, 4.7, 6];
/** The most that a lesson may cost in one resource's spare time. Below a half, booking it always pays. */
const DEAREST_LESSON = 0.48;
const HALF_DAY_BITS = 2 ** HALF_DAY - 1;

/**
 * The tie-break between timetables with equally many lessons: free time is worth having, in long gaps, and with the
 * resources that are most in demand.
 */
export class SpareTime {
  private readonly halfDayWorth: Float64Array;
  private readonly weights: Float64Array;

  constructor(school: School) {
    const { kinds, kindOf, possible } = school;
    const lengthAt = (place: number): number => kinds[kindOf[possible.at(place) as number]]?.length ?? 1;
    const [shortest, longest] = [lengthAt(0), lengthAt(-1)];
    // Under a longer span, a short gap may go on in the next half-day.
    const shortestUseful = school.spanLength === HALF_DAY ? shortest : 1;
    this.halfDayWorth = Float64Array.from({ length: HALF_DAY_BITS + 1 }, (_, free) => {
      const gaps = free.toString(2).split("0");
      return sumOf(gaps.map(({ length }) => (length < shortestUseful ? 0 : GAP_WORTH[length])));
    });
    const periodWorth = DEAREST_LESSON / (longest + 2);
    this.weights = demandOn(school).map((demand) => periodWorth * scarcity(demand / WEEK));
  }

  /** What it costs to take the periods `taken` out of a word of the resource's `free` periods. */
  loss(resource: number, free: number, taken: number): number {
    const { halfDayWorth } = this;
    let loss = 0;
    for (let before = free, rest = taken; rest !== 0; before >>= HALF_DAY, rest >>= HALF_DAY) {
      if ((rest & HALF_DAY_BITS) === 0) continue;
      loss += halfDayWorth[before & HALF_DAY_BITS] - halfDayWorth[before & ~rest & HALF_DAY_BITS];
    }
    return loss * this.weights[resource];
  }
}

/** Rises from 0 to 1, most steeply where the demand nears a full week. */
function scarcity(weeks: number): number {
  return weeks ** 4 / (0.3 + weeks ** 4);
}

/** The periods asked of each resource, if each lesson is shared evenly among its hosts. */
function demandOn({ hostCount, ownerCount, hosts, kinds, kindOf, ownerOf, possible }: School): Float64Array {
  const demand = new Float64Array(hostCount + ownerCount);
  const stepAt = new Float64Array(hosts.length + 1);
  for (const lesson of possible) {
    const { length, hostsFrom, hostsTo } = kinds[kindOf[lesson]];
    demand[hostCount + ownerOf[lesson]] += length;
    stepAt[hostsFrom] += length / (hostsTo - hostsFrom);
    stepAt[hostsTo] -= length / (hostsTo - hostsFrom);
  }
  for (let place = 0, share = 0; place < hosts.length; place++) {
    share += stepAt[place];
    demand[hosts[place]] += share;
  }
  return demand;
}
