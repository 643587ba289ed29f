import { type Search, sumOf } from "@opt/core";
import type { NgGraph } from "./ng-graph.js";

export const NO_PATH = -1;
const PATHS_PER_ITERATION = 1000;

interface BackwardLabels {
  readonly points: Int32Array;
  readonly memories: Uint16Array;
  readonly ticks: Int32Array;
  readonly costs: Float64Array;
}

/** Lower bounds on the rest of a tour, less the multipliers on it: the backward ng-paths to each point, cheapest first. */
export class CompletionBounds {
  readonly multipliers: Float64Array;
  readonly multiplierSum: number;
  private readonly firstPaths: Int32Array;
  private readonly costs: Float64Array;
  private readonly memories: Int32Array;
  /** The last tick at which each path can start, and at which it or a cheaper one can. */
  private readonly latest: Int32Array;
  private readonly latestSoFar: Int32Array;

  private constructor(
    readonly graph: NgGraph,
    multipliers: Float64Array,
    pathCount: number,
  ) {
    this.multipliers = multipliers.slice();
    this.multiplierSum = sumOf(multipliers);
    this.firstPaths = new Int32Array(graph.data.pointCount + 1);
    this.costs = new Float64Array(pathCount);
    this.memories = new Int32Array(pathCount);
    this.latest = new Int32Array(pathCount);
    this.latestSoFar = new Int32Array(pathCount);
  }

  /** Undefined if the budget ends first. */
  static async of(
    graph: NgGraph,
    multipliers: Float64Array,
    labels: Int32Array,
    { points, memories, ticks, costs }: BackwardLabels,
    search: Pick<Search<unknown>, "next">,
  ): Promise<CompletionBounds | undefined> {
    const bounds = new CompletionBounds(graph, multipliers, labels.length);
    const { firstPaths } = bounds;
    const { pointCount } = graph.data;
    for (const label of labels) firstPaths[points[label] + 1]++;
    for (let point = 0; point < pointCount; point++) firstPaths[point + 1] += firstPaths[point];
    const [sorted, ends] = [new Int32Array(labels.length), firstPaths.slice()];
    for (const label of labels) sorted[ends[points[label]]++] = label;
    for (let point = 1, paidFor = 0; point < pointCount; point++) {
      for (; paidFor < ends[point]; paidFor += PATHS_PER_ITERATION) if (!(await search.next())) return undefined;
      sorted.subarray(firstPaths[point], ends[point]).sort((first, second) => costs[first] - costs[second]);
      for (let path = firstPaths[point], latest = -1; path < ends[point]; path++) {
        const label = sorted[path];
        bounds.costs[path] = costs[label] - multipliers[point];
        bounds.memories[path] = memories[label];
        bounds.latest[path] = graph.lastTick - ticks[label];
        latest = Math.max(latest, bounds.latest[path]);
        bounds.latestSoFar[path] = latest;
      }
    }
    return bounds;
  }

  /** The least cost on from an arrival at the point, without the neighbours in `memory`. Infinite if it is `room` or more. */
  from(point: number, tick: number, memory: number, room: number): number {
    if (point === 0) return 0;
    const path = this.cheapestInTime(point, tick, room);
    return path === NO_PATH ? Infinity : this.fromPathOn(path, point, tick, memory, room);
  }

  /** The first half of `from`, which spares most callers the memory: the cheapest path in time, if it is below `room`. */
  cheapestInTime(point: number, tick: number, room: number): number {
    const { costs, latestSoFar } = this;
    const end = this.firstPaths[point + 1];
    let path = this.firstPaths[point];
    for (let high = end; path < high; ) {
      const middle = (path + high) >> 1;
      if (latestSoFar[middle] >= tick) high = middle;
      else if (costs[middle] >= room) return NO_PATH;
      else path = middle + 1;
    }
    return path < end && costs[path] < room ? path : NO_PATH;
  }

  fromPathOn(first: number, point: number, tick: number, memory: number, room: number): number {
    const { costs, memories, latest } = this;
    for (let path = first, end = this.firstPaths[point + 1]; path < end && costs[path] < room; path++)
      if ((memories[path] & memory) === 0 && latest[path] >= tick) return costs[path];
    return Infinity;
  }
}
