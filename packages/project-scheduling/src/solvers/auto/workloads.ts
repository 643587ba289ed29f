import { drawThreshold, maxOf, type Random, range } from "@opt/core";
import type { ProblemData } from "../prepare.js";

/** The tasks of a team that one step tries to take back. When cold, few are of nearly the right duration. */
const MOST_PARTNERS = 32;

/** Who does what, without the precedences or any order: a team's end is its start and its work. */
export class Workloads {
  /** How far after the target each team ends. */
  private readonly overruns: Float64Array;
  private readonly tasksOf: number[][];
  /** Each task's place in its team's list. */
  private readonly places: Int32Array;
  /** What each task costs above its cheapest offer. */
  private readonly surcharges: Float64Array;
  private readonly offerAt = new Map<number, number>();

  constructor(
    private readonly data: ProblemData,
    readonly offers: Int32Array,
    /** A team gets no task that it could not finish by then. */
    private readonly deadline: number,
  ) {
    const { taskCount, teamCount, firstOffer, offerTeams } = data;
    this.overruns = data.availableFrom.map((start) => Math.min(0, start - data.workBound));
    this.tasksOf = range(teamCount).map(() => []);
    this.places = new Int32Array(taskCount);
    this.surcharges = new Float64Array(taskCount);
    for (const task of range(taskCount)) {
      this.give(task, offers[task]);
      for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
        this.offerAt.set(task * teamCount + offerTeams[offer], offer);
    }
  }

  /**
   * One step of annealing, which weighs the squares of the overruns against the cost. A task goes to another team, alone
   * or in exchange for the first of its tasks that the rule of Metropolis accepts.
   */
  step(overrunWeight: number, costWeight: number, random: Random): void {
    const { offers, overruns } = this;
    const { taskCount, teamCount, firstOffer, offerTeams, offerCosts, durations } = this.data;
    const task = random.below(taskCount);
    const offer = random.between(firstOffer[task], firstOffer[task + 1] - 1);
    const from = offerTeams[offers[task]];
    const to = offerTeams[offer];
    if (from === to || this.isTooLate(task, to)) return;
    const overrunsBefore = squared(overruns[from]) + squared(overruns[to]);
    const extra = offerCosts[offer] - offerCosts[offers[task]];
    const allowed = drawThreshold(1, random) + overrunWeight * overrunsBefore - costWeight * extra;
    const fromWithout = overruns[from] - durations[task];
    const toWith = overruns[to] + durations[task];
    if (overrunWeight * (squared(fromWithout) + squared(toWith)) <= allowed) {
      this.move(task, offer);
      return;
    }
    const partners = this.tasksOf[to];
    const count = partners.length;
    for (let left = Math.min(count, MOST_PARTNERS), place = random.below(count); left > 0; left--) {
      const other = partners[place];
      if (++place === count) place = 0;
      const overrunCost =
        overrunWeight * (squared(fromWithout + durations[other]) + squared(toWith - durations[other]));
      // Most partners fail even with their cheapest offer, which saves looking for the right one.
      if (overrunCost - costWeight * this.surcharges[other] > allowed) continue;
      const otherOffer = this.offerAt.get(other * teamCount + from);
      if (otherOffer === undefined || this.isTooLate(other, from)) continue;
      if (overrunCost + costWeight * (offerCosts[otherOffer] - offerCosts[offers[other]]) > allowed) continue;
      this.move(task, offer);
      this.move(other, otherOffer);
      return;
    }
  }

  /** When the busiest team would end if it were never idle. */
  end(): number {
    return this.data.workBound + maxOf(this.overruns);
  }

  private isTooLate(task: number, team: number): boolean {
    return this.data.availableFrom[team] + this.data.durations[task] > this.deadline;
  }

  private move(task: number, offer: number): void {
    const team = this.data.offerTeams[this.offers[task]];
    const last = this.tasksOf[team].pop() as number;
    if (last !== task) {
      this.tasksOf[team][this.places[task]] = last;
      this.places[last] = this.places[task];
    }
    this.overruns[team] -= this.data.durations[task];
    this.give(task, offer);
  }

  private give(task: number, offer: number): void {
    const { offerTeams, offerCosts, firstOffer } = this.data;
    const team = offerTeams[offer];
    this.offers[task] = offer;
    this.surcharges[task] = offerCosts[offer] - offerCosts[firstOffer[task]];
    this.places[task] = this.tasksOf[team].push(task) - 1;
    this.overruns[team] += this.data.durations[task];
  }
}

function squared(overrun: number): number {
  return overrun > 0 ? overrun * overrun : 0;
}
