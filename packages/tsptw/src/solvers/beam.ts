import { Random, type Search } from "@opt/core";
import type { Solution } from "../types.js";
import { Labels } from "./labels.js";
import type { Day } from "./prepare.js";
import { type Tolls, tollsOf } from "./tolls.js";
import type { Precedences } from "./windows.js";

/** How many of the most urgent customers must stay within reach. More prunes sooner, and makes each step slower. */
const LOOK_AHEAD = 10;
const LABELS_PER_ITERATION = 64;

export interface Sweep {
  /** The best tour that the sweep found below its ceiling. */
  readonly solution?: Solution;
  /** Whether it ran to the end and never lacked room, so that it missed nothing. */
  readonly isComplete: boolean;
}

/**
 * Dynamic programming over (visited customers, last customer) after Dumas and others (1995), one visit at a time,
 * and within a beam. Sets of customers are bits in the order of the deadlines.
 */
export class Beam {
  private readonly tolls: Tolls;
  private readonly keys: Int32Array;
  private readonly ranks: Int32Array;
  private readonly words: number;
  private readonly unvisited: Int32Array;
  private sets = new Int32Array(0);

  constructor(
    private readonly day: Day,
    private readonly precedences: Precedences,
  ) {
    const random = new Random(0);
    this.tolls = tollsOf(day, precedences.allows);
    this.keys = new Int32Array(day.pointCount).map(() => random.below(2 ** 30));
    this.ranks = new Int32Array(day.pointCount);
    for (const [rank, point] of day.byDeadline.entries()) this.ranks[point] = rank;
    this.words = Math.ceil(day.byDeadline.length / 32);
    this.unvisited = new Int32Array(day.pointCount);
  }

  /** Adds the hashes of the sets of customers that the tour has visited after each step. */
  addStages({ tour }: Solution, stages: Set<number>): void {
    let hash = 0;
    for (const point of tour) {
      hash ^= this.keys[point];
      stages.add(hash);
    }
  }

  /** Seeks the best tour of less travel than `ceiling`. With `stages`, only among tours that pass through no others. */
  async sweep(
    width: number,
    ceiling: number,
    search: Pick<Search<Solution>, "next">,
    stages?: ReadonlySet<number>,
  ): Promise<Sweep> {
    if (this.tolls.total >= ceiling) return { isComplete: true };
    let [layer, next] = [new Labels(width, this.visitedTheSame), new Labels(width, this.visitedTheSame)];
    let spareSets = new Int32Array(width * this.words);
    this.sets = spareSets.slice();
    layer.clear(ceiling);
    layer.add(0, 0, 0, this.day.openings[0], this.tolls.total);
    const trail: { parents: Int32Array; points: Int32Array }[] = [];
    for (let extended = 0; trail.length < this.day.byDeadline.length && layer.count > 0; ) {
      next.clear(ceiling);
      for (let label = 0; label < layer.count; label++) {
        if (++extended % LABELS_PER_ITERATION === 0 && !(await search.next())) return { isComplete: false };
        this.extend(layer, label, next, stages);
      }
      next.select();
      this.writeSets(next, spareSets);
      [layer, next, this.sets, spareSets] = [next, layer, spareSets, this.sets];
      trail.push({ parents: layer.parents.slice(0, layer.count), points: layer.points.slice(0, layer.count) });
    }
    const isComplete = !layer.wasCut && !next.wasCut;
    let label = this.bestToClose(layer, ceiling);
    if (label === undefined) return { isComplete };
    const tour: number[] = [];
    for (const { parents, points } of trail.reverse()) {
      tour.push(points[label]);
      label = parents[label] as number;
    }
    return { solution: { tour: tour.reverse() }, isComplete };
  }

  private extend(layer: Labels, label: number, next: Labels, stages: ReadonlySet<number> | undefined): void {
    const { pointCount, travel, services, openings, deadlines } = this.day;
    const here = layer.points[label];
    const departure = layer.starts[label] + services[here];
    const count = this.listUnvisited(label);
    for (let index = 0; index < count; index++) {
      const point = this.unvisited[index];
      const start = Math.max(openings[point], departure + travel[here * pointCount + point]);
      const estimate = layer.estimates[label] + this.aboveTolls(here, point);
      if (start > deadlines[point] || estimate >= next.cutoff) continue;
      const hash = layer.hashes[label] ^ this.keys[point];
      if ((!stages || stages.has(hash)) && this.sparesTheUrgent(point, start, count))
        next.add(label, point, hash, start, estimate);
    }
  }

  /** Lists the most urgent customers that the label has not visited: at least all who can come next. */
  private listUnvisited(label: number): number {
    const { unvisited, sets, words } = this;
    const { byDeadline, deadlines, firstOpeningFrom } = this.day;
    let count = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = ~sets[label * words + word]; bits !== 0; bits &= bits - 1) {
        const rank = 32 * word + 31 - Math.clz32(bits & -bits);
        if (rank >= byDeadline.length) return count;
        if (count >= LOOK_AHEAD && firstOpeningFrom[rank] > deadlines[unvisited[0]]) return count;
        unvisited[count++] = byDeadline[rank];
      }
    }
    return count;
  }

  private sparesTheUrgent(point: number, start: number, count: number): boolean {
    for (let index = 0; index < count && index < LOOK_AHEAD; index++) {
      const urgent = this.unvisited[index];
      if (urgent !== point && start + this.precedences.leastTime(point, urgent) > this.day.deadlines[urgent])
        return false;
    }
    return true;
  }

  private aboveTolls(from: number, to: number): number {
    return this.day.travel[from * this.day.pointCount + to] - this.tolls.leaving[from] - this.tolls.entering[to];
  }

  private writeSets({ count, parents, points }: Labels, target: Int32Array): void {
    const { sets, words } = this;
    for (let label = 0; label < count; label++) {
      for (let word = 0; word < words; word++) target[label * words + word] = sets[parents[label] * words + word];
      const rank = this.ranks[points[label]];
      target[label * words + (rank >> 5)] |= 1 << (rank & 31);
    }
  }

  private bestToClose({ count, points, estimates }: Labels, ceiling: number): number | undefined {
    let best: number | undefined;
    for (let label = 0, lowest = ceiling; label < count; label++) {
      const travelled = estimates[label] + this.aboveTolls(points[label], 0);
      if (travelled < lowest) [best, lowest] = [label, travelled];
    }
    return best;
  }

  private readonly visitedTheSame = (first: number, second: number): boolean => {
    const { sets, words } = this;
    for (let word = 0; word < words; word++)
      if (sets[first * words + word] !== sets[second * words + word]) return false;
    return true;
  };
}
