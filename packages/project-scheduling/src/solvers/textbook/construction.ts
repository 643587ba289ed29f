import type { CandidateList, Construction } from "@opt/core";
import type { Solution } from "../../types.js";
import { longestVia, offerOf, type ProblemData } from "../prepare.js";
import { orderBy, toSolution } from "../state/task-list.js";

/** More candidates let the ants stray further from the greedy choice, and make each step slower. */
const CANDIDATES_PER_STEP = 3;
/** When the work fills more than this share of the longest chain's time, no team can afford to wait. */
const CROWDED = 0.5;

/** List scheduling: the task with the longest chain ahead goes next, to the cheapest team that does not delay it. */
export class MostUrgentFirst implements Construction<Solution> {
  readonly componentCount: number;
  private readonly order: number[];
  private readonly offers: Int32Array;
  private readonly starts: Float64Array;
  private readonly freeAt: Float64Array;
  private step = 0;

  constructor(private readonly data: ProblemData) {
    this.componentCount = data.offerTeams.length;
    this.order = orderBy(
      data,
      data.tails.map((tail, task) => -tail - data.durations[task]),
    );
    this.offers = new Int32Array(data.taskCount);
    this.starts = new Float64Array(data.taskCount);
    this.freeAt = data.availableFrom.slice();
  }

  restart(): void {
    this.step = 0;
    this.freeAt.set(this.data.availableFrom);
  }

  listOptions(candidates: CandidateList): void {
    if (this.step === this.order.length) return;
    const { firstOffer, offerTeams, durations, tails, origin, pathBound, workBound } = this.data;
    const task = this.order[this.step];
    let earliest = Infinity;
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
      earliest = Math.min(earliest, this.freeAt[offerTeams[offer]]);
    const unhurried =
      workBound - origin > CROWDED * (pathBound - origin) ? 0 : pathBound - tails[task] - durations[task];
    const latest = Math.max(earliest, unhurried, this.releaseOf(task));
    for (
      let offer = firstOffer[task];
      offer < firstOffer[task + 1] && candidates.count < CANDIDATES_PER_STEP;
      offer++
    ) {
      if (this.freeAt[offerTeams[offer]] <= latest) candidates.add(offer, 1 / (1 + candidates.count / 4), offer);
    }
  }

  take(offer: number): void {
    const task = this.order[this.step++];
    const team = this.data.offerTeams[offer];
    this.offers[task] = offer;
    this.starts[task] = Math.max(this.freeAt[team], this.releaseOf(task));
    this.freeAt[team] = this.starts[task] + this.data.durations[task];
  }

  solution(): Solution {
    return toSolution(this.data, { order: this.order, offers: this.offers });
  }

  componentsOf({ assignments }: Solution): number[] {
    return assignments.map(({ task, team }) => offerOf(this.data, this.data.taskOfId[task], team));
  }

  private releaseOf(task: number): number {
    return longestVia(this.data.predecessors, task, this.starts, this.data.durations);
  }
}
