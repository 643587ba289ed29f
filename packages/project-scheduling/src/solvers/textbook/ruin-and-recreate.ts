import { exceeds, IndexSet, type Random, type RuinAndRecreate } from "@opt/core";
import type { Solution } from "../../types.js";
import { NONE, type ProblemData } from "../prepare.js";
import { PenalisedSchedule } from "../state/penalised-schedule.js";

/** More removed tasks allow larger changes, and make a step slower. */
const MOST_REMOVED = 7;
/** How often an offer is overlooked: more varies the rebuilt schedules, and spoils more of them. */
const BLINK = 0.05;
/** How often the next task to go competes for a team, rather than being a neighbour by precedence. */
const COMPETITOR_SHARE = 0.75;

/** Takes a few tasks that stand in each other's way from their teams, and gives each the cheapest slot that is in time. */
export class TaskRuinAndRecreate extends PenalisedSchedule implements RuinAndRecreate<Solution> {
  private readonly removed: IndexSet;

  constructor(data: ProblemData) {
    super(data);
    this.removed = new IndexSet(data.taskCount);
  }

  ruin(random: Random): void {
    const { removed } = this;
    removed.clear();
    if (this.data.taskCount === 0) return;
    removed.add(this.drawTask(random));
    for (let more = random.below(MOST_REMOVED); more > 0; more--) {
      const task = removed.pick(random);
      const other = random.chance(COMPETITOR_SHARE)
        ? this.drawCompetitor(task, this.drawOffer(task, random), random)
        : this.neighbourOf(task, random);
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
