import { Multipliers, type Relaxation } from "../../components/multipliers.js";
import { roundBound } from "../../numbers/rounding.js";
import { range, sumOf } from "../../structures/arrays.js";
import { hostsOf, lessonsBy, type School } from "../school.js";
import { WEEK } from "../week.js";
import { WeekKnapsack } from "./week-knapsack.js";

const MULTIPLIERS = { momentum: 0.7, scaling: 0.98, min: 0, max: 1 };
/** Beyond this many kinds, a round that upsets their order would make an insertion sort too slow. */
const LONGEST_INSERTION_SORT = 64;

/**
 * A Lagrangian relaxation without the clock. It drops the rule that owners and hosts take equally many lessons of each
 * kind. A lesson is then worth its kind's multiplier to a host, and 1 less that to its owner. In a timetable the two
 * make 1, so no timetable beats the dual value: the sum of each resource's best week, which is a knapsack.
 */
export class LagrangianRelaxation implements Relaxation {
  /** The lessons and the pairs of a kind and a host that a round looks at. */
  static workOf({ kinds, possible }: School): number {
    return possible.length + sumOf(kinds.map(({ hostsFrom, hostsTo }) => hostsTo - hostsFrom));
  }

  private readonly knapsack: WeekKnapsack;
  private readonly multipliers: Multipliers;
  private readonly lessonCounts: number[];
  /** An owner has a kind once for each lesson. Both stay nearly in order from round to round. */
  private readonly kindsOfOwners: number[][];
  private readonly kindsOfHosts: number[][];
  private readonly hosted: Float64Array;

  constructor(
    private readonly school: School,
    private readonly onBound: (bound: number) => void,
  ) {
    const { kinds, kindOf, ownerOf, ownerCount, hostCount } = school;
    this.knapsack = new WeekKnapsack(school.spanLength);
    this.multipliers = new Multipliers(kinds.length, MULTIPLIERS);
    this.lessonCounts = lessonsBy(school, kindOf, kinds.length).map(({ length }) => length);
    this.kindsOfOwners = lessonsBy(school, ownerOf, ownerCount).map((own) => own.map((lesson) => kindOf[lesson]));
    this.kindsOfHosts = range(hostCount).map(() => []);
    for (const [index, kind] of kinds.entries()) {
      for (const host of hostsOf(school, kind)) this.kindsOfHosts[host].push(index);
    }
    this.hosted = new Float64Array(kinds.length);
  }

  solve(): boolean {
    const { knapsack, lessonCounts, hosted } = this;
    const { values, subgradient } = this.multipliers;
    const { kinds, ownerCount, hostCount } = this.school;
    let dualValue = 0;
    subgradient.fill(0);
    hosted.fill(0);
    for (const own of this.kindsOfOwners) {
      for (const kind of sortByMultiplier(own, values, 1))
        knapsack.offer(kind, kinds[kind].length, 1 - values[kind], 1);
      dualValue += knapsack.fill(subgradient);
    }
    for (const own of this.kindsOfHosts) {
      for (const kind of sortByMultiplier(own, values, -1))
        knapsack.offer(kind, kinds[kind].length, values[kind], lessonCounts[kind]);
      dualValue += knapsack.fill(hosted);
    }
    for (let kind = 0; kind < kinds.length; kind++) subgradient[kind] -= hosted[kind];
    this.onBound(roundBound(dualValue, "max", 1, (ownerCount + hostCount) * WEEK));
    return true;
  }

  step(size: number): void {
    this.multipliers.step(size);
  }
}

/** An insertion sort, as the order changes little in a round. A `sign` of 1 puts the lowest first, and -1 last. */
function sortByMultiplier(kinds: number[], values: Float64Array, sign: number): number[] {
  if (kinds.length > LONGEST_INSERTION_SORT)
    return kinds.sort((first, second) => sign * (values[first] - values[second]));
  for (let next = 1; next < kinds.length; next++) {
    const kind = kinds[next];
    let place = next;
    for (; place > 0 && sign * (values[kinds[place - 1]] - values[kind]) > 0; place--) kinds[place] = kinds[place - 1];
    kinds[place] = kind;
  }
  return kinds;
}
