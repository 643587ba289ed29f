import { maxOf, metropolis, type Random, range } from "@opt/core";
import { NONE, type ProblemData } from "../prepare.js";

/** How often a move only hands a task over, and takes none back. */
const HANDOVER = 0.1;
/** A worsening of this many temperatures is as good as never taken. */
const HOPELESS = 12;

/** Who does what, without the precedences or any order: a team's end is its start and its work. */
export class Workloads {
  /** How far after the target each team ends. */
  private readonly overruns: Float64Array;
  private readonly tasksOf: number[][];
  /** Each task's place in its team's list. */
  private readonly places: Int32Array;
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
    for (const task of range(taskCount)) {
      this.give(task, offers[task]);
      for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
        this.offerAt.set(task * teamCount + offerTeams[offer], offer);
    }
  }

  /** One step of annealing, which weighs the squares of the overruns against the cost. */
  step(overrunWeight: number, costWeight: number, random: Random): void {
    const { offers, overruns } = this;
    const { taskCount, teamCount, firstOffer, offerTeams, offerCosts, durations } = this.data;
    const task = random.below(taskCount);
    const offer = random.between(firstOffer[task], firstOffer[task + 1] - 1);
    const from = offerTeams[offers[task]];
    const to = offerTeams[offer];
    if (from === to || this.isTooLate(task, to)) return;
    const other = this.tasksOf[to].length === 0 || random.chance(HANDOVER) ? NONE : random.pick(this.tasksOf[to]);
    const work = durations[task] - (other === NONE ? 0 : durations[other]);
    const overrunChange =
      squared(overruns[from] - work) + squared(overruns[to] + work) - squared(overruns[from]) - squared(overruns[to]);
    let extra = offerCosts[offer] - offerCosts[offers[task]];
    // Most moves are hopeless whatever the other task costs, which saves looking for its offer.
    const mostSaved = other === NONE ? 0 : offerCosts[offers[other]] - offerCosts[firstOffer[other]];
    if (overrunWeight * overrunChange + costWeight * (extra - mostSaved) > HOPELESS) return;
    const otherOffer = other === NONE ? NONE : this.offerAt.get(other * teamCount + from);
    if (otherOffer === undefined || (other !== NONE && this.isTooLate(other, from))) return;
    if (other !== NONE) extra += offerCosts[otherOffer] - offerCosts[offers[other]];
    if (!metropolis(overrunWeight * overrunChange + costWeight * extra, 1, random)) return;
    this.move(task, offer);
    if (other !== NONE) this.move(other, otherOffer);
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
    const team = this.data.offerTeams[offer];
    this.offers[task] = offer;
    this.places[task] = this.tasksOf[team].push(task) - 1;
    this.overruns[team] += this.data.durations[task];
  }
}

function squared(overrun: number): number {
  return overrun > 0 ? overrun * overrun : 0;
}
