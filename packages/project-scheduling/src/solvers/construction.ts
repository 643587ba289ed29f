import type { CandidateList, Construction } from "@opt/core";
import type { Solution } from "../types.js";
import { longestVia, offerOf, type Project } from "./prepare.js";
import { orderBy, toSolution } from "./task-list.js";

/** More options let the ants stray further from the greedy choice, and make each step slower. */
const OPTIONS_PER_STEP = 3;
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

  constructor(private readonly project: Project) {
    this.componentCount = project.offerTeams.length;
    this.order = orderBy(
      project,
      project.tails.map((tail, task) => -tail - project.durations[task]),
    );
    this.offers = new Int32Array(project.taskCount);
    this.starts = new Float64Array(project.taskCount);
    this.freeAt = project.availableFrom.slice();
  }

  restart(): void {
    this.step = 0;
    this.freeAt.set(this.project.availableFrom);
  }

  listOptions(options: CandidateList): void {
    if (this.step === this.order.length) return;
    const { firstOffer, offerTeams, durations, tails, origin, pathBound, workBound } = this.project;
    const task = this.order[this.step];
    let earliest = Infinity;
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1]; offer++)
      earliest = Math.min(earliest, this.freeAt[offerTeams[offer]]);
    const unhurried =
      workBound - origin > CROWDED * (pathBound - origin) ? 0 : pathBound - tails[task] - durations[task];
    const latest = Math.max(earliest, unhurried, this.releaseOf(task));
    for (let offer = firstOffer[task]; offer < firstOffer[task + 1] && options.count < OPTIONS_PER_STEP; offer++) {
      if (this.freeAt[offerTeams[offer]] <= latest) options.add(offer, 1 / (1 + options.count / 4), offer);
    }
  }

  take(offer: number): void {
    const task = this.order[this.step++];
    const team = this.project.offerTeams[offer];
    this.offers[task] = offer;
    this.starts[task] = Math.max(this.freeAt[team], this.releaseOf(task));
    this.freeAt[team] = this.starts[task] + this.project.durations[task];
  }

  solution(): Solution {
    return toSolution(this.project, { order: this.order, offers: this.offers });
  }

  componentsOf({ assignments }: Solution): number[] {
    return assignments.map(({ task, team }) => offerOf(this.project, this.project.taskOfId[task], team));
  }

  private releaseOf(task: number): number {
    return longestVia(this.project.predecessors, task, this.starts, this.project.durations);
  }
}
