import { exceeds, IndexSet, type Objective, type Random, type RuinAndRecreate, range, sumOf } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { Slots } from "../state/slots.js";
import { toTaskList } from "../state/task-list.js";

/** How often an offer is overlooked: more varies the rebuilt schedules, and spoils more of them. */
const BLINK = 0.05;
/** How often the first task to go is one that is late or overpaid, rather than any. */
const FOCUS = 0.7;
/** How often the next task to go is a competitor for a team, rather than a neighbour by precedence. */
const SAME_TEAM_SHARE = 0.75;
/** A competitor is sought at one of the cheapest teams, or of those just dearer than the present one. */
const DEARER_OFFERS = 2;

/** Takes a few tasks that stand in each other's way from their teams, and gives each the cheapest slot that is in time. */
export class TaskRuinAndRecreate implements RuinAndRecreate<Solution> {
  readonly schedule: Schedule;
  /** Ending after this is penalised. */
  deadline: number;
  /** What a unit of lateness costs: more than any choice of teams could save. */
  readonly latenessWeight: number;
  protected readonly removed: IndexSet;
  private readonly slots: Slots;

  constructor(
    private readonly data: ProblemData,
    private readonly mostRemoved = 7,
  ) {
    const { taskCount, firstOffer, offerCosts, origin, timeGcd, pathBound, workBound } = data;
    this.schedule = new Schedule(data);
    this.slots = new Slots(this.schedule);
    this.removed = new IndexSet(taskCount);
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

  ruin(random: Random): void {
    const { removed } = this;
    removed.clear();
    if (this.data.taskCount === 0) return;
    removed.add(this.firstToGo(random));
    for (let more = random.below(this.mostRemoved); more > 0; more--) {
      const task = removed.pick(random);
      const other = random.chance(SAME_TEAM_SHARE) ? this.competitorOf(task, random) : this.neighbourOf(task, random);
      if (other !== NONE) removed.add(other);
    }
    for (let index = 0; index < removed.size; index++) this.schedule.remove(removed.members[index]);
  }

  /** Each task returns before the competitors that made room for it. */
  recreate(random: Random): void {
    for (let index = 0; index < this.removed.size; index++) this.place(this.removed.members[index], random);
  }

  commit(): void {
    this.schedule.commit();
  }

  rollback(): void {
    this.schedule.undoTo(0);
  }

  private firstToGo(random: Random): number {
    const { schedule, data } = this;
    const drawn = random.below(data.taskCount);
    if (!random.chance(FOCUS)) return drawn;
    const isLate = schedule.end() > this.deadline;
    for (let step = 0; step < data.taskCount; step++) {
      const task = (drawn + step) % data.taskCount;
      const isAmiss = isLate
        ? schedule.endOf(task) + schedule.tails[task] > this.deadline
        : data.offerCosts[schedule.offers[task]] > data.offerCosts[data.firstOffer[task]];
      if (isAmiss) return task;
    }
    return drawn;
  }

  /** A task that some team does while it could be doing `task`. */
  private competitorOf(task: number, random: Random): number {
    const { schedule } = this;
    const { firstOffer, offerTeams, heads, tails } = this.data;
    const offer = random.between(
      firstOffer[task],
      Math.min(schedule.offers[task] + DEARER_OFFERS, firstOffer[task + 1] - 1),
    );
    let competitor = NONE;
    let seen = 0;
    for (let other = schedule.firstOfTeam[offerTeams[offer]]; other !== NONE; other = schedule.next[other]) {
      if (schedule.starts[other] + tails[task] > this.deadline && competitor !== NONE) break;
      if (other === task || schedule.endOf(other) < heads[task]) continue;
      if (random.below(++seen) === 0) competitor = other;
    }
    return competitor;
  }

  private neighbourOf(task: number, random: Random): number {
    const { first, items } = random.chance(0.5) ? this.data.predecessors : this.data.successors;
    return first[task] === first[task + 1] ? NONE : items[random.between(first[task], first[task + 1] - 1)];
  }

  /** Takes the cheapest offer that makes nothing late, or else the one that is least late. */
  private place(task: number, random: Random): void {
    const { schedule, slots } = this;
    const { firstOffer, offerTeams } = this.data;
    const allowed = Math.max(this.deadline, schedule.endOf(task) + schedule.tails[task]);
    let shortest = Infinity;
    let chosen = NONE;
    let slot = NONE;
    for (let offer = firstOffer[task], last = firstOffer[task + 1] - 1; offer <= last; offer++) {
      if ((chosen !== NONE || offer < last) && random.chance(BLINK)) continue;
      const path = slots.shortest(task, offerTeams[offer]);
      if (path >= shortest) continue;
      shortest = path;
      chosen = offer;
      slot = slots.found;
      if (!exceeds(path, allowed)) break;
    }
    schedule.insert(task, chosen, slot);
  }
}
