import type { Random } from "@opt/core";
import { roadLength } from "@opt/core/internal";
import { travel } from "@opt/core/routing";
import { DOOR, PICKER } from "../prepare.js";
import { UnvisitedPaths } from "./paths.js";
import { Walk } from "./walk.js";

/** How often a path passes a goal by, so that the same gap is filled in many ways. */
const BLINK_RATE = 0.25;

/** A walk that grows by whole paths. On a sparse map one shelf hardly ever fits between two others. */
export class Rerouting extends Walk {
  private readonly paths = new UnvisitedPaths(this.data, this.coverage.isVisited);

  get closedArcCount(): number {
    return this.linked.closedArcs.size;
  }

  /** One missing road costs more than all the others together. */
  get missingRoadCount(): number {
    const { missingCost = Infinity } = this.data;
    return Math.round(this.linked.evaluator.lengths[PICKER] / missingCost);
  }

  /** The tail of a closed arc, if there is one, and else any point of the tour. */
  drawTail(random: Random): number {
    return this.closedArcCount > 0 ? this.linked.closedArcs.pick(random) : this.drawPoint(random);
  }

  /** Skips up to `length` shelves in a row, from a little before `point`, and returns the point before them. */
  cutAround(point: number, length: number, random: Random): number {
    const { previous, next } = this.linked;
    let tail = point;
    for (let back = random.between(0, length); back > 0 && tail !== DOOR; back--) tail = previous[tail];
    for (let removed = 0; removed < length && next[tail] !== DOOR; removed++) this.skip(next[tail]);
    return tail;
  }

  /** Goes on from `tail` to as many as `count` near shelves that cover something, and returns where it ends. */
  gatherFrom(tail: number, count: number, random: Random): number {
    const { coverage, weights } = this;
    const isUseful = (shelf: number): boolean =>
      coverage.gainOf(shelf, weights.perUnit) > 0 && !random.chance(BLINK_RATE);
    let end = tail;
    for (let found = 0; found < count && !coverage.isComplete(); found++) end = this.follow(end, isUseful);
    return end;
  }

  /** Goes on from `tail` to an unvisited shelf, if the roads lead there, and returns where it ends. */
  headFor(tail: number, shelf: number): number {
    const leadsThere = (point: number): boolean => roadLength(this.data, point, shelf) < Infinity;
    const end = leadsThere(tail) ? tail : this.follow(tail, leadsThere);
    if (this.visited.has(shelf) || !leadsThere(end)) return end;
    this.visit(shelf, end);
    return shelf;
  }

  /** If the arc from `tail` is longer than `longest`, leads round it by unvisited shelves, where that can be done. */
  bridge(tail: number, longest = this.neighbourLists.closedAbove): void {
    const head = this.linked.next[tail];
    const leadsOn = (point: number): boolean => travel(this.data, point, head) <= longest;
    if (!leadsOn(tail)) this.follow(tail, leadsOn);
  }

  /** Bridges closed arcs, until none is left or one has no way round. */
  bridgeClosedArcs(random: Random): void {
    for (let before = Infinity; this.closedArcCount > 0 && this.closedArcCount < before; ) {
      before = this.closedArcCount;
      this.bridge(this.drawTail(random));
    }
  }

  protected drawPoint(random: Random): number {
    const index = random.below(this.visited.size + 1);
    return index < this.visited.size ? this.visited.members[index] : DOOR;
  }

  private follow(tail: number, isGoal: (shelf: number) => boolean): number {
    let end = tail;
    for (const shelf of this.paths.toNearest(tail, isGoal)) {
      this.visit(shelf, end);
      end = shelf;
    }
    return end;
  }
}
