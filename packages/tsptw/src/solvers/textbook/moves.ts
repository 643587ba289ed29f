import type { Moves, Random } from "@opt/core";
import type { Neighbours } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import type { ProblemData } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { likelySuccessors } from "../state/windows.js";

/** The share of moves that join a point to one a few places away, whether or not that is a likely successor. */
const [NEARBY_SHARE, NEARBY_PLACES] = [0.25, 8];
/** Most blocks that move are short; a long one trades a whole cluster of customers for another. */
const [SHORT_BLOCK, LONG_BLOCK, LONG_SHARE] = [3, 20, 0.25];
/** A draw below `KIND_COUNT` picks the move. Blocks get two draws each: the head's is brought, or the tail's is sent. */
const [REVERSE, SWAP, BRING_BLOCK, KIND_COUNT] = [0, 1, 3, 6];

/** Each move puts two points side by side: by 2-opt, by a swap, or by Or-opt of a block that ends in either. */
export class TourMoves extends Schedule implements Moves<Solution> {
  readonly size: number;
  readonly successors: Neighbours;
  /** The proposal: the points that are to stand from place `first` to place `last`. */
  private readonly segment: Int32Array;
  private first = 0;
  private last = 0;
  private readonly moved: number[] = [];

  constructor(data: ProblemData) {
    super(data);
    this.size = data.pointCount - 1;
    this.successors = likelySuccessors(data);
    this.segment = new Int32Array(data.pointCount + 1);
  }

  propose(random: Random): number {
    const tail = random.below(this.end);
    const head = random.chance(NEARBY_SHARE)
      ? tail + random.between(-NEARBY_PLACES, NEARBY_PLACES)
      : this.placeOf[this.drawSuccessor(this.points[tail], random)];
    if (head < 1 || head >= this.end || head === tail || head === tail + 1) return Infinity;
    return this.writeSegment(tail, head, random) ? this.costWithSegment() - this.cost() : Infinity;
  }

  /** Proposes to reverse the places from `first` to `last`, and returns the change of the cost. */
  proposeReversal(first: number, last: number): number {
    this.reverse(first, last);
    return this.costWithSegment() - this.cost();
  }

  /** Proposes another order for `count` adjoining blocks, each given by its first and its last place. */
  proposeOrder(blocks: Int32Array, count: number): number {
    const { points, segment } = this;
    this.first = this.end;
    for (let block = 0; block < count; block++) this.first = Math.min(this.first, blocks[2 * block]);
    let next = this.first;
    for (let block = 0; block < count; block++)
      for (let place = blocks[2 * block]; place <= blocks[2 * block + 1]; place++) segment[next++] = points[place];
    this.last = next - 1;
    return this.costWithSegment() - this.cost();
  }

  /** How many places the last proposal spans. */
  proposedLength(): number {
    return this.last - this.first + 1;
  }

  apply(): void {
    for (let place = this.first; place <= this.last; place++) this.points[place] = this.segment[place];
    this.retime(this.first, this.last);
  }

  /** The customers that get other neighbours. Those inside a block or a reversed segment keep theirs. */
  tabuAttributes(): number[] {
    const { placeOf, segment, first, last, moved } = this;
    moved.length = 0;
    for (let place = first; place <= last; place++) {
      const point = segment[place];
      const before = place === first ? first - 1 : placeOf[segment[place - 1]];
      const after = place === last ? last + 1 : placeOf[segment[place + 1]];
      if (Math.abs(before - placeOf[point]) > 1 || Math.abs(after - placeOf[point]) > 1) moved.push(point - 1);
    }
    return moved;
  }

  protected drawSuccessor(point: number, random: Random): number {
    const { successors } = this;
    return successors.nodes[successors.startOf(point) + random.below(successors.countOf(point))];
  }

  /** Writes a segment in which the points at the places `tail` and `head` are adjacent, if it can. */
  private writeSegment(tail: number, head: number, random: Random): boolean {
    const kind = random.below(KIND_COUNT);
    const extra = random.below(random.chance(LONG_SHARE) ? LONG_BLOCK : SHORT_BLOCK);
    if (kind === REVERSE) {
      if (head > tail) this.reverse(tail + 1, head);
      else this.reverse(head, tail);
    } else if (kind === SWAP) {
      if (tail + 1 === this.end) return false;
      this.swap(Math.min(tail + 1, head), Math.max(tail + 1, head));
    } else if (kind <= BRING_BLOCK) {
      if (head > tail) this.exchange(tail + 1, head, Math.min(head + extra, this.end - 1));
      else this.exchange(head, Math.min(head + extra + 1, tail), tail);
    } else if (tail === 0) return false;
    else if (head > tail) this.exchange(Math.max(1, tail - extra), tail + 1, head - 1);
    else this.exchange(head, Math.max(head + 1, tail - extra), tail);
    return true;
  }

  private reverse(first: number, last: number): void {
    this.first = first;
    this.last = last;
    for (let place = first; place <= last; place++) this.segment[place] = this.points[first + last - place];
  }

  private swap(first: number, last: number): void {
    this.exchange(first, first, last);
    this.segment[first] = this.points[last];
    this.segment[last] = this.points[first];
  }

  /** The block from `middle` to `last` goes before the one that starts at `first`. */
  private exchange(first: number, middle: number, last: number): void {
    const { points, segment } = this;
    this.first = first;
    this.last = last;
    let next = first;
    for (let place = middle; place <= last; place++) segment[next++] = points[place];
    for (let place = first; place < middle; place++) segment[next++] = points[place];
  }

  private costWithSegment(): number {
    const { points, segment, travelUpTo, first, last } = this;
    const { pointCount, finiteTravel: travel, services, openings, deadlines } = this.data;
    let previous = points[first - 1];
    let clock = this.departures[first - 1];
    let timeWarp = this.timeWarpUpTo[first - 1] + this.timeWarpFrom[last + 1];
    let travelled = travelUpTo[first - 1] + travelUpTo[this.end] - travelUpTo[last + 1];
    let waiting = this.waitingUpTo[first - 1];
    for (let place = first; place <= last; place++) {
      const point = segment[place];
      const leg = travel[previous * pointCount + point];
      const start = Math.max(clock + leg, openings[point]);
      const timelyStart = Math.min(start, deadlines[point]);
      travelled += leg;
      waiting += start - (clock + leg);
      timeWarp += start - timelyStart;
      clock = timelyStart + services[point];
      previous = point;
    }
    const leg = travel[previous * pointCount + points[last + 1]];
    const cost = travelled + leg + this.penalty * (timeWarp + Math.max(0, clock + leg - this.latestArrivals[last + 1]));
    if (!this.data.isMakespan) return cost;
    return cost + this.makespanCost(waiting + this.waitingAfter(last + 1, clock + leg), this.offRoad(travelled + leg));
  }
}
