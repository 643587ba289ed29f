import { type Objective, type Random, range, type State, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Schedule } from "./schedule.js";
import { Slots } from "./slots.js";
import { toTaskList } from "./task-list.js";

/** How often a drawn task is one that is late or overpaid, rather than any. */
const FOCUS = 0.7;
/** A drawn offer is a cheaper one than the present, or at most this many places dearer. */
const DEARER_OFFERS = 2;

/** A schedule whose cost is what it pays, plus a penalty for ending late. The moves and the ruin both draw from it. */
export class PenalisedSchedule implements State<Solution> {
  readonly schedule: Schedule;
  /** Ending after this is penalised. */
  deadline: number;
  /** What a unit of lateness costs: more than any choice of teams could save. */
  readonly latenessWeight: number;
  protected readonly slots: Slots;

  constructor(readonly data: ProblemData) {
    const { taskCount, firstOffer, offerCosts, origin, timeGcd, pathBound, workBound } = data;
    this.schedule = new Schedule(data);
    this.slots = new Slots(this.schedule);
    this.deadline = Math.max(pathBound, workBound);
    const spread = sumOf(
      range(taskCount).map((task) => offerCosts[firstOffer[task + 1] - 1] - offerCosts[firstOffer[task]]),
    );
    this.latenessWeight = (1 + spread) / (timeGcd || (this.deadline - origin) / 1e4 || 1);
  }

  load(solution: Solution): void {
    this.schedule.load(toTaskList(this.data, solution));
  }

  /** Every late team counts, and the latest most, so that progress shows before the end time moves. */
  cost(): number {
    const { schedule, deadline } = this;
    let squares = 0;
    for (let team = 0; team < schedule.lastOfTeam.length; team++) {
      const last = schedule.lastOfTeam[team];
      if (last !== NONE && schedule.endOf(last) > deadline) squares += (schedule.endOf(last) - deadline) ** 2;
    }
    return schedule.paid + this.latenessWeight * Math.sqrt(squares);
  }

  objective(): Objective {
    return this.schedule.objective();
  }

  solution(): Solution {
    return this.schedule.solution();
  }

  protected drawTask(random: Random): number {
    const { schedule, data } = this;
    const drawn = random.below(data.taskCount);
    if (!random.chance(FOCUS)) return drawn;
    const isLate = schedule.end() > this.deadline;
    for (let step = 0; step < data.taskCount; step++) {
      const task = (drawn + step) % data.taskCount;
      const isInFocus = isLate
        ? schedule.endOf(task) + schedule.tails[task] > this.deadline
        : data.offerCosts[schedule.offers[task]] > data.offerCosts[data.firstOffer[task]];
      if (isInFocus) return task;
    }
    return drawn;
  }

  protected drawOffer(task: number, random: Random): number {
    const { firstOffer } = this.data;
    return random.between(
      firstOffer[task],
      Math.min(this.schedule.offers[task] + DEARER_OFFERS, firstOffer[task + 1] - 1),
    );
  }

  /** A task that the offer's team does while it could be doing `task`, or `NONE`. */
  protected drawCompetitor(task: number, offer: number, random: Random): number {
    const { schedule } = this;
    const { offerTeams, heads, tails } = this.data;
    let competitor = NONE;
    let seen = 0;
    for (let other = schedule.firstOfTeam[offerTeams[offer]]; other !== NONE; other = schedule.next[other]) {
      if (schedule.starts[other] + tails[task] > this.deadline && competitor !== NONE) break;
      if (other === task || schedule.endOf(other) < heads[task]) continue;
      if (random.below(++seen) === 0) competitor = other;
    }
    return competitor;
  }
}
