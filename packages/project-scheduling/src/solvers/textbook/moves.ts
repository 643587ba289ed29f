import { exceeds, type Moves, type Random } from "@opt/core";
import type { Solution } from "../../types.js";
import { longestVia, NONE, offerOf } from "../prepare.js";
import { PenalisedSchedule } from "../state/penalised-schedule.js";
import type { Insertion } from "../state/schedule.js";

/** The shares of the moves that reassign a task, and that shift one. The rest swap two. */
const [REASSIGN_SHARE, SHIFT_SHARE] = [0.5, 0.15];
/** How often the other team is any with an offer, not a cheap one: a late task may need a dear team. */
const ANY_OFFER_SHARE = 0.3;
/** The most places that a task is shifted by. A longer shift is nearly always late, or breaks a precedence. */
const LONGEST_SHIFT = 3;
/** How often a move that looks late is evaluated all the same. Such moves leave local optima, but are seldom taken. */
const LATE_SHARE = 0.03;

/**
 * Gives a task to another team, shifts it in its team's order, or swaps the places of two tasks. The effect on the end
 * is only known once the start times have been updated, so a proposal that passes a quick estimate is made and undone.
 */
export class TaskMoves extends PenalisedSchedule implements Moves<Solution> {
  readonly size: number = Math.max(1, this.data.taskCount);
  private insertions: readonly Insertion[] = [];

  propose(random: Random): number {
    if (this.data.taskCount === 0) return Infinity;
    this.insertions = this.drawMove(random);
    if (this.insertions.length === 0 || (this.looksLate() && !random.chance(LATE_SHARE))) return Infinity;
    const costBefore = this.cost();
    const change = this.place() ? this.cost() - costBefore : Infinity;
    this.schedule.undoTo(0);
    return change;
  }

  apply(): void {
    this.place();
    this.schedule.commit();
  }

  tabuAttributes(): number[] {
    return this.insertions.map(([task]) => task);
  }

  /** No insertions if the draws give no move. */
  private drawMove(random: Random): Insertion[] {
    const { firstOffer } = this.data;
    const task = this.drawTask(random);
    const kind = random.fraction();
    if (kind < SHIFT_SHARE) return this.shift(task, random.between(1, LONGEST_SHIFT), random.chance(0.5));
    const offer = random.chance(ANY_OFFER_SHARE)
      ? random.between(firstOffer[task], firstOffer[task + 1] - 1)
      : this.drawOffer(task, random);
    if (kind < SHIFT_SHARE + REASSIGN_SHARE) return this.reassign(task, offer);
    return this.swap(task, offer, this.drawCompetitor(task, offer, random));
  }

  /** The task takes the slot of the other team in which the longest path through it is shortest. */
  private reassign(task: number, offer: number): Insertion[] {
    const { offers, next, firstOfTeam } = this.schedule;
    if (offer === offers[task]) return [];
    const team = this.data.offerTeams[offer];
    let [slot, shortest] = [NONE, this.pathBetween(task, team, NONE, firstOfTeam[team])];
    for (let previous = firstOfTeam[team]; previous !== NONE; previous = next[previous]) {
      if (this.schedule.endOf(previous) >= shortest) break;
      const path = this.pathBetween(task, team, previous, next[previous]);
      if (path < shortest) [slot, shortest] = [previous, path];
    }
    return [[task, offer, slot]];
  }

  private shift(task: number, places: number, isLater: boolean): Insertion[] {
    const { offers, next, previous } = this.schedule;
    const neighbours = isLater ? next : previous;
    let passed = task;
    for (let left = places; left > 0 && neighbours[passed] !== NONE; left--) passed = neighbours[passed];
    return passed === task ? [] : [[task, offers[task], isLater ? passed : previous[passed]]];
  }

  /** `other` is a task of the team that makes `offer`. */
  private swap(task: number, offer: number, other: number): Insertion[] {
    const { offers, previous } = this.schedule;
    const otherOffer = other === NONE ? NONE : offerOf(this.data, other, this.schedule.teamOf(task));
    if (otherOffer === NONE) return [];
    if (previous[task] === other) return this.swap(other, offers[other], task);
    return [
      [other, otherOffer, previous[task]],
      [task, offer, previous[other] === task ? other : previous[other]],
    ];
  }

  /** Whether a task that changes team would lie on a path that is late, and longer than its present one. */
  private looksLate(): boolean {
    const { schedule, insertions } = this;
    return insertions.some(([task, offer, previous]) => {
      const team = this.data.offerTeams[offer];
      if (team === schedule.teamOf(task)) return false;
      const following = schedule.following(team, previous);
      const next = insertions.length > 1 ? schedule.next[following] : following;
      const allowed = Math.max(this.deadline, schedule.endOf(task) + schedule.tails[task]);
      return exceeds(this.pathBetween(task, team, previous, next), allowed);
    });
  }

  /** The longest path through the task between two of the team's, by the present times: an estimate. */
  private pathBetween(task: number, team: number, previous: number, next: number): number {
    const { starts, tails } = this.schedule;
    const { predecessors, successors, durations, availableFrom } = this.data;
    const free = previous === NONE ? availableFrom[team] : this.schedule.endOf(previous);
    const start = Math.max(free, longestVia(predecessors, task, starts, durations));
    const tail = Math.max(
      next === NONE ? 0 : durations[next] + tails[next],
      longestVia(successors, task, tails, durations),
    );
    return start + durations[task] + tail;
  }

  /** Carries the insertions out. False, and half done, if a task would wait for itself. */
  private place(): boolean {
    const { schedule, insertions } = this;
    for (const [task] of insertions) schedule.remove(task);
    for (const [task, offer, previous] of insertions) {
      if (this.slots.closesCycle(task, this.data.offerTeams[offer], previous)) return false;
      schedule.insert(task, offer, previous);
    }
    return true;
  }
}
