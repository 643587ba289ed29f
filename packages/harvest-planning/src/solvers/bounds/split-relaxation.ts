import { range, type Search } from "@opt/core";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import type { Band } from "../state/load-penalty.js";
import { DayLabels } from "./day-labels.js";

export const SPLIT_ARGUMENT = "dynamic programming on split fields";
const STEPS_PER_ITERATION = 2000;
/** A pass is given up when it has taken more steps than so many for each day so far, and some to start with. */
const [MOST_STEPS_PER_DAY, SPARE_STEPS] = [1000, 200_000];

/** The relaxation in which a field may be split among the working days of its window. The days keep both limits. */
export class SplitRelaxation {
  /** `lostAfter` has for each day the least that is lost after it if it works: a completion bound for every band. */
  private constructor(
    private readonly data: ProblemData,
    private readonly lostAfter: Float64Array,
  ) {}

  /** Bounds the yield by a pass from the last day to the first. Undefined if that is out of reach. */
  static async solve(data: ProblemData, search: Search<Solution>): Promise<SplitRelaxation | undefined> {
    const { minLoad, maxLoad, totalYield, dates, yieldGcd, mustHarvestAll } = data;
    if (yieldGcd === 0) return undefined;
    const mostLost = mustHarvestAll ? 0 : totalYield - (search.best()?.objective[0] ?? 0);
    const band = { low: minLoad, high: maxLoad };
    const labels = new DayLabels(reversed(data), band, mostLost, new Float64Array(dates.length));
    if (!(await addDays(data, labels, search))) return undefined;
    const { lost } = labels.best();
    if (lost <= mostLost) search.proveBound([totalYield - lost, 0], SPLIT_ARGUMENT);
    else if (mustHarvestAll) search.proveInfeasible("no working days keep the limits, even if fields may be split");
    return new SplitRelaxation(data, labels.leastLost.reverse());
  }

  /** The days that lose the least with loads in the band, if that is `mostLost` or less, and no more than `solve` allowed. */
  async chooseDays(
    band: Band,
    mostLost: number,
    search: Search<Solution>,
    shutDays?: ReadonlySet<number>,
  ): Promise<number[] | "refuted" | "unknown"> {
    const labels = new DayLabels(this.data, band, mostLost, this.lostAfter, shutDays);
    if (!(await addDays(this.data, labels, search))) return "unknown";
    const { days, lost } = labels.best();
    return lost <= mostLost ? days : "refuted";
  }
}

/** False if it gives up. */
async function addDays({ dates }: ProblemData, labels: DayLabels, search: Search<Solution>): Promise<boolean> {
  for (let day = 0, steps = 0, paid = 0; day < dates.length && !labels.isHopeless(); day++) {
    steps += labels.addDay();
    if (steps > SPARE_STEPS + MOST_STEPS_PER_DAY * day) return false;
    for (; paid < steps; paid += STEPS_PER_ITERATION) if (!(await search.next())) return false;
  }
  return true;
}

/** What the labels read, with time running backwards. */
function reversed(data: ProblemData): ProblemData {
  const { yields, firstDays, lastDays, dates } = data;
  const fields = range(yields.length).sort((first, second) => lastDays[second] - lastDays[first]);
  return {
    ...data,
    yields: yields.map((_, place) => yields[fields[place]]),
    firstDays: firstDays.map((_, place) => dates.length - 1 - lastDays[fields[place]]),
    lastDays: lastDays.map((_, place) => dates.length - 1 - firstDays[fields[place]]),
  };
}
