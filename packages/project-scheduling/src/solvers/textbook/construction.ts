import type { CandidateList, Construction } from "@opt/core";
import type { Solution } from "../../types.js";
import { listAt } from "../prepare/precedences.js";
import { longestVia, NONE, type ProblemData } from "../prepare.js";
import { orderBy, toSolution, toTaskList } from "../state/task-list.js";

/** More offers let the ants depart further from the greedy choice, and make each step slower. */
const OFFERS_PER_TASK = 3;
/** The heuristic value of letting the second most urgent task go first. Nearer to 1, the orders vary more. */
const SECOND_TASK = 0.8;
/** When the work fills more than this share of the longest chain's time, no team can afford to wait. */
const CROWDED = 0.5;

/**
 * List scheduling: the task with the longest chain ahead goes next, to the cheapest team that does not delay it. A
 * component is an offer with the task that its team does just before, so it fixes both team and order.
 */
export class MostUrgentFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly byUrgency: readonly number[];
  private order: number[] = [];
  private readonly offers: Int32Array;
  private readonly starts: Float64Array;
  private readonly freeAt: Float64Array;
  private readonly lastOfTeam: Int32Array;
  private step = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.offerTeams.length * (data.taskCount + 1);
    this.byUrgency = orderBy(
      data,
      data.tails.map((tail, task) => -tail - data.durations[task]),
    );
    this.offers = new Int32Array(data.taskCount);
    this.starts = new Float64Array(data.taskCount);
    this.freeAt = data.availableFrom.slice();
    this.lastOfTeam = new Int32Array(data.teamCount);
  }

  restart(): void {
    this.step = 0;
    this.order = [...this.byUrgency];
    this.freeAt.set(this.data.availableFrom);
    this.lastOfTeam.fill(NONE);
  }

  listOptions(candidates: CandidateList): void {
    const { order, step } = this;
    if (step === order.length) return;
    this.listOffers(order[step], 1, candidates);
    const isSecondReady =
      step + 1 < order.length && !listAt(this.data.successors, order[step]).includes(order[step + 1]);
    if (isSecondReady) this.listOffers(order[step + 1], SECOND_TASK, candidates);
  }

  take(offer: number): void {
    const { order, step } = this;
    const { firstOffer, offerTeams, durations } = this.data;
    const isFirstTasks = offer >= firstOffer[order[step]] && offer < firstOffer[order[step] + 1];
    if (!isFirstTasks) [order[step], order[step + 1]] = [order[step + 1], order[step]];
    const task = order[this.step++];
    const team = offerTeams[offer];
    this.offers[task] = offer;
    this.starts[task] = Math.max(this.freeAt[team], this.releaseOf(task));
    this.freeAt[team] = this.starts[task] + durations[task];
    this.lastOfTeam[team] = task;
  }

  solution(): Solution {
    return toSolution(this.data, { order: this.order, offers: this.offers });
  }

  componentsOf(solution: Solution): number[] {
    const { order, offers } = toTaskList(this.data, solution);
    const lastOfTeam = new Int32Array(this.data.teamCount).fill(NONE);
    return order.map((task) => {
      const team = this.data.offerTeams[offers[task]];
      const previous = lastOfTeam[team];
      lastOfTeam[team] = task;
      return this.componentOf(offers[task], previous);
    });
  }

  private componentOf(offer: number, previous: number): number {
    return offer * (this.data.taskCount + 1) + previous + 1;
  }

  /** The cheapest offers that do not delay the task, the first with the heuristic value `urgency`. */
  private listOffers(task: number, urgency: number, candidates: CandidateList): void {
    const { firstOffer, offerTeams, durations, tails, origin, pathBound, workBound } = this.data;
    let earliest = Infinity;
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
      earliest = Math.min(earliest, this.freeAt[offerTeams[offer]]);
    const latestStart =
      workBound - origin > CROWDED * (pathBound - origin) ? 0 : pathBound - tails[task] - durations[task];
    const latest = Math.max(earliest, latestStart, this.releaseOf(task));
    for (let offer = firstOffer[task], rank = 0; offer < firstOffer[task + 1] && rank < OFFERS_PER_TASK; offer++) {
      const team = offerTeams[offer];
      if (this.freeAt[team] > latest) continue;
      candidates.add(offer, urgency / (1 + rank++ / 4), this.componentOf(offer, this.lastOfTeam[team]));
    }
  }

  private releaseOf(task: number): number {
    return longestVia(this.data.predecessors, task, this.starts, this.data.durations);
  }
}
