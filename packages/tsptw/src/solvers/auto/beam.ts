import { lowestBit, Random, type Search } from "@opt/core";
import { Neighbours } from "@opt/core/routing";
import type { Solution } from "../../types.js";
import { NO_PATH } from "../bounds/completion.js";
import type { Guide } from "../bounds/ng-relaxation.js";
import { type Reductions, reductionsOf } from "../bounds/reductions.js";
import type { ProblemData } from "../prepare.js";
import { Schedule } from "../state/schedule.js";
import { mayFollow, type Precedences } from "../state/windows.js";
import { Labels } from "./labels.js";

/** How many of the most urgent customers must stay within reach. More prunes sooner, and makes each step slower. */
const LOOK_AHEAD = 10;
/** How many of the most urgent customers count in a label's slack. Fewer see a dead end late, and more blur the first. */
const SLACK_CUSTOMERS = 16;
/** The labels of all layers fit in about 100 MB. */
const [MOST_WIDTH, MOST_LABELS] = [300_000, 10_000_000];
const LABELS_PER_ITERATION = 64;
/** Where more customers than this could come next, a label first tries only so many of the cheapest. */
const CHEAPEST_COUNT = 32;
/** A sweep's pace is judged once it has spent this share of its budget, and against this many times that budget. */
const [TRIAL_SHARE, MOST_OVERRUN] = [0.25, 3];

export interface Goal {
  /** Seeks the best tour with an objective below this. Without it, any tour: labels are ranked by their slack instead. */
  readonly upperBound?: number;
  /** Only tours that pass through no other sets of customers, by `addStages`. */
  readonly stages?: ReadonlySet<number>;
  /** Ends early if it has lacked room, and at its pace would not reach the last customer within the budget. */
  readonly mayGiveUp?: boolean;
  /** Ends as soon as it lacks room. */
  readonly mustBeComplete?: boolean;
  /** Ranks the labels by its completion bounds, and keeps to its arcs. For the travel time. */
  readonly guide?: Guide;
}

export interface Sweep {
  /** The best tour that the sweep found below its upper bound. */
  readonly solution?: Solution;
  /** Whether it ran to the end and never lacked room, so that it missed nothing. */
  readonly isComplete: boolean;
  readonly gaveUp?: boolean;
  /** If it ran to the end: the least score of a tour, or of a label that it dropped. */
  readonly bound?: number;
}

export const bestTime = (search: Search<Solution>): number => search.best()?.objective[0] ?? Infinity;

export const widestFor = ({ pointCount }: ProblemData): number => Math.min(MOST_WIDTH, MOST_LABELS / pointCount);

export function offer(data: ProblemData, solution: Solution | undefined, search: Search<Solution>): void {
  if (!solution) return;
  const schedule = new Schedule(data);
  schedule.load(solution);
  search.offer(schedule);
}

function isTooSlow(done: number, startedAt: number, progress: number): boolean {
  const spent = (progress - startedAt) / (1 - startedAt);
  return spent > TRIAL_SHARE && spent > MOST_OVERRUN * done;
}

/**
 * Dynamic programming over (visited customers, last customer) after Dumas and others (1995), one visit at a time,
 * and within a beam. Sets of customers are bits in the order of the deadlines.
 */
export class Beam {
  private readonly zobristKeys: Int32Array;
  private readonly ranks: Int32Array;
  private readonly words: number;
  private readonly unvisited: Int32Array;
  private readonly cheapest: Neighbours;
  /** How many customers the last full list held. */
  private breadth = 0;
  private sets = new Int32Array(0);

  constructor(
    private readonly data: ProblemData,
    private readonly precedences: Precedences,
    private readonly reductions: Reductions = reductionsOf(data, precedences.allows),
  ) {
    const random = new Random(0);
    this.zobristKeys = new Int32Array(data.pointCount).map(() => random.below(2 ** 30));
    this.ranks = new Int32Array(data.pointCount);
    for (const [rank, point] of data.byDeadline.entries()) this.ranks[point] = rank;
    this.words = Math.ceil(data.byDeadline.length / 32);
    this.unvisited = new Int32Array(data.pointCount);
    this.cheapest = new Neighbours(
      data.pointCount,
      CHEAPEST_COUNT,
      (from, to) => this.reducedCost(from, to),
      (from, to) => to !== 0 && mayFollow(data, from, to),
    );
  }

  /** Adds the hashes of the sets of customers that the tour has visited after each step. */
  addStages({ tour }: Solution, stages: Set<number>): void {
    let hash = 0;
    for (const point of tour) {
      hash ^= this.zobristKeys[point];
      stages.add(hash);
    }
  }

  async sweep(width: number, goal: Goal, search: Pick<Search<Solution>, "next" | "progress">): Promise<Sweep> {
    const { upperBound = Infinity, guide } = goal;
    const rootBound = guide?.bound ?? this.reductions.total + this.data.countedService;
    if (rootBound >= upperBound) return { isComplete: true, bound: upperBound };
    let [layer, next] = [new Labels(width, this.visitedTheSame), new Labels(width, this.visitedTheSame)];
    let spareSets = new Int32Array(width * this.words);
    this.sets = spareSets.slice();
    layer.clear(upperBound);
    layer.add(0, 0, 0, this.data.openings[0], rootBound, guide?.completion.multiplierSum);
    let bound = upperBound;
    const layers: { parents: Int32Array; points: Int32Array }[] = [];
    const startedAt = search.progress();
    for (let extended = 0; layers.length < this.data.byDeadline.length && layer.count > 0; ) {
      const done = layers.length / this.data.byDeadline.length;
      if (goal.mayGiveUp && layer.wasCut && isTooSlow(done, startedAt, search.progress()))
        return { isComplete: false, gaveUp: true };
      next.clear(upperBound);
      for (let label = 0; label < layer.count; label++) {
        if (++extended % LABELS_PER_ITERATION === 0 && !(await search.next())) return { isComplete: false };
        if (guide) this.extendWith(guide, layer, label, next);
        else this.extend(layer, label, next, goal);
      }
      next.select();
      if (goal.mustBeComplete && next.wasCut) return { isComplete: false, gaveUp: true };
      bound = Math.min(bound, next.cutoff);
      this.writeSets(next, spareSets);
      [layer, next, this.sets, spareSets] = [next, layer, spareSets, this.sets];
      layers.push({ parents: layer.parents.slice(0, layer.count), points: layer.points.slice(0, layer.count) });
    }
    const isComplete = !layer.wasCut && !next.wasCut;
    let [label, time] = this.bestToClose(layer, upperBound, guide);
    bound = Math.min(bound, time);
    if (label === undefined) return { isComplete, bound };
    const tour: number[] = [];
    for (const { parents, points } of layers.reverse()) {
      tour.push(points[label]);
      label = parents[label] as number;
    }
    return { solution: { tour: tour.reverse() }, isComplete, bound };
  }

  private extend(layer: Labels, label: number, next: Labels, { upperBound, stages }: Goal): void {
    const isBySlack = upperBound === undefined;
    const { pointCount, travel, services, openings, deadlines, isMakespan } = this.data;
    const here = layer.points[label];
    const departure = layer.starts[label] + services[here];
    const count = isBySlack
      ? this.listUnvisited(label, SLACK_CUSTOMERS + 1)
      : this.listPromising(label, here, next.cutoff - layer.scores[label]);
    for (let index = 0; index < count; index++) {
      const point = this.unvisited[index];
      const arrival = departure + travel[here * pointCount + point];
      const start = Math.max(openings[point], arrival);
      const waiting = isMakespan && start > arrival ? start - arrival : 0;
      const nodeBound = layer.scores[label] + this.reducedCost(here, point) + waiting;
      if (start > deadlines[point] || nodeBound >= (isBySlack ? Infinity : next.cutoff)) continue;
      const hash = layer.hashes[label] ^ this.zobristKeys[point];
      if ((stages && !stages.has(hash)) || !this.keepsUrgentInReach(point, start, count)) continue;
      const score = isBySlack ? -this.slackAfter(point, start, count) : nodeBound;
      if (score < next.cutoff) next.add(label, point, hash, start, score);
    }
  }

  /** A label's cost is its travel, and the multipliers of the customers that it has yet to leave. */
  private extendWith({ arcs, completion }: Guide, layer: Labels, label: number, next: Labels): void {
    const { services, openings, deadlines } = this.data;
    const { graph, multipliers } = completion;
    const here = layer.points[label];
    const departure = layer.starts[label] + services[here];
    let urgentCount = 0;
    for (let arc = arcs.firstArcs[here]; arc < arcs.firstArcs[here + 1]; arc++) {
      const point = arcs.heads[arc];
      if (point === 0 || this.visitedBit(label, point) === 1) continue;
      const start = Math.max(openings[point], departure + arcs.travel[arc]);
      if (start > deadlines[point]) continue;
      const cost = layer.costs[label] - multipliers[here] + arcs.travel[arc];
      const tick = graph.tickAt(start);
      const path = completion.cheapestInTime(point, tick, next.cutoff - cost);
      if (path === NO_PATH) continue;
      const memory = this.visitedAmong(label, graph.neighbours[point]);
      const score = cost + completion.fromPathOn(path, point, tick, memory, next.cutoff - cost);
      if (score >= next.cutoff) continue;
      urgentCount ||= this.listUnvisited(label, LOOK_AHEAD, LOOK_AHEAD);
      if (this.keepsUrgentInReach(point, start, urgentCount))
        next.add(label, point, layer.hashes[label] ^ this.zobristKeys[point], start, score, cost);
    }
  }

  /** A bit for each of the customers. */
  private visitedAmong(label: number, customers: readonly number[]): number {
    let bits = 0;
    for (let place = 0; place < customers.length; place++) bits |= this.visitedBit(label, customers[place]) << place;
    return bits;
  }

  private visitedBit(label: number, customer: number): number {
    const rank = this.ranks[customer];
    return (this.sets[label * this.words + (rank >> 5)] >> (rank & 31)) & 1;
  }

  /** The time that the most urgent customers have to spare in all, if they came next, each by its shortest arc. */
  private slackAfter(point: number, start: number, count: number): number {
    const { services, shortestIn, deadlines } = this.data;
    let clock = start + services[point];
    let slack = 0;
    for (let index = 0, counted = 0; index < count && counted < SLACK_CUSTOMERS; index++) {
      const urgent = this.unvisited[index];
      if (urgent === point || deadlines[urgent] === Infinity) continue;
      clock += shortestIn[urgent];
      slack += deadlines[urgent] - clock;
      clock += services[urgent];
      counted++;
    }
    return slack;
  }

  /** Lists the most urgent customers, and at least all who can come next by an arc of a reduced cost below `room`. */
  private listPromising(label: number, here: number, room: number): number {
    const { cheapest, unvisited, ranks, sets, words } = this;
    const start = this.breadth > CHEAPEST_COUNT ? cheapest.startOf(here) : -1;
    if (
      start < 0 ||
      cheapest.countOf(here) < CHEAPEST_COUNT ||
      this.reducedCost(here, cheapest.nodes[start + CHEAPEST_COUNT - 1]) < room
    ) {
      this.breadth = this.listUnvisited(label, LOOK_AHEAD);
      return this.breadth;
    }
    let count = this.listUnvisited(label, LOOK_AHEAD, LOOK_AHEAD);
    const lastRank = ranks[unvisited[count - 1]];
    for (let index = start; this.reducedCost(here, cheapest.nodes[index]) < room; index++) {
      const rank = ranks[cheapest.nodes[index]];
      if (rank > lastRank && (sets[label * words + (rank >> 5)] & (1 << (rank & 31))) === 0)
        unvisited[count++] = cheapest.nodes[index];
    }
    return count;
  }

  /** Lists the most urgent customers that the label has not visited: `least` of them, and up to `most` who can come next. */
  private listUnvisited(label: number, least: number, most = Infinity): number {
    const { unvisited, sets, words } = this;
    const { byDeadline, deadlines, firstOpeningFrom } = this.data;
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = ~sets[label * words + word]; bits !== 0; bits &= bits - 1) {
        const rank = 32 * word + lowestBit(bits);
        if (rank >= byDeadline.length || count === most) return count;
        if (count >= least && firstOpeningFrom[rank] > deadlines[unvisited[0]]) return count;
        unvisited[count++] = byDeadline[rank];
      }
    }
    return count;
  }

  private keepsUrgentInReach(point: number, start: number, count: number): boolean {
    for (let index = 0; index < count && index < LOOK_AHEAD; index++) {
      const urgent = this.unvisited[index];
      if (urgent !== point && start + this.precedences.leastTime(point, urgent) > this.data.deadlines[urgent])
        return false;
    }
    return true;
  }

  private reducedCost(from: number, to: number): number {
    return (
      this.data.travel[from * this.data.pointCount + to] - this.reductions.rows[from] - this.reductions.columns[to]
    );
  }

  private writeSets({ count, parents, points }: Labels, target: Int32Array): void {
    const { sets, words } = this;
    for (let label = 0; label < count; label++) {
      for (let word = 0; word < words; word++) target[label * words + word] = sets[parents[label] * words + word];
      const rank = this.ranks[points[label]];
      target[label * words + (rank >> 5)] |= 1 << (rank & 31);
    }
  }

  private bestToClose(
    { count, points, costs }: Labels,
    upperBound: number,
    guide?: Guide,
  ): [number | undefined, number] {
    const { pointCount, travel } = this.data;
    let best: number | undefined;
    let lowest = upperBound;
    for (let label = 0; label < count; label++) {
      const last = points[label];
      const wayHome = guide
        ? travel[last * pointCount] - guide.completion.multipliers[last]
        : this.reducedCost(last, 0);
      const time = costs[label] + wayHome;
      if (time < lowest) [best, lowest] = [label, time];
    }
    return [best, lowest];
  }

  private readonly visitedTheSame = (first: number, second: number): boolean => {
    const { sets, words } = this;
    for (let word = 0; word < words; word++)
      if (sets[first * words + word] !== sets[second * words + word]) return false;
    return true;
  };
}
