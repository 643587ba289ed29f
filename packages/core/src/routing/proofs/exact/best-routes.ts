import type { Search } from "../../../search/solver.js";
import { WorkMeter } from "../../../search/work-meter.js";
import { lowestBit } from "../../../structures/bits.js";
import { keepsToRoads, type Network, NONE, secondCost, travel } from "../../network.js";
import { LabelLayer } from "./label-layer.js";

/** A set of jobs is the bits of one number. */
export const MOST_JOBS = 32;
/** The labels of one layer, those of all, and the routes: each takes up to about 80 MB. */
const [MOST_IN_LAYER, MOST_LABELS, MOST_ROUTES] = [1_000_000, 10_000_000, 300_000];
const WORK_PER_JOB = 8;

/** What rules a path out before it is finished. It follows the path through a relaxation's states. */
export interface CompletionBound {
  /** By node: what a path gathers there. */
  readonly prizes: Int32Array | Float64Array;
  /** By state and node: the next state, or `NONE`. The last row is the depot's. */
  readonly transitions: Int32Array;
  /** Whether a path of so many stops, that has served the state's stop, may become a route that is wanted. */
  isPromising(state: number, stopCount: number, length: number, prize: number): boolean;
  isWanted(stopCount: number, prize: number): boolean;
}

/** The number of ways in which the jobs can be waiting, on board or done. */
export function stateCountOf({ jobs, partners }: Network): number {
  return jobs.reduce((count, job) => count * (partners[job] === NONE ? 2 : 3), 1);
}

/**
 * One vehicle's best routes for every set of jobs, by dynamic programming (Held and Karp, 1962; with pairs, Psaraftis,
 * 1980). A label is a path, and is kept unless another with the same stops and the same last one is as good on both
 * criteria. The paths of one number of stops make a layer.
 */
export class BestRoutes {
  /** The routes of each set of jobs that has any. */
  readonly finished: number[][] = [];
  /** By route. */
  readonly sets: number[] = [];
  readonly prizes: number[] = [];
  readonly lengths: number[] = [];
  readonly secondTotals: number[] = [];
  private readonly ends: { stopCount: number; label: number }[] = [];
  private readonly bySet = new Map<number, number[]>();
  private readonly history: { nodes: Int32Array; parents: Int32Array }[] = [];

  constructor(
    private readonly network: Network,
    private readonly vehicle: number,
    private readonly longestAllowed: number,
    private readonly bound?: CompletionBound,
  ) {}

  /** False if time or memory ran out first. It spends iterations only with a `meter`. */
  async fill(
    search: Pick<Search<unknown>, "withinTimeLimit">,
    meter = new WorkMeter({ next: () => search.withinTimeLimit() }),
  ): Promise<boolean> {
    const { network, bound, history } = this;
    let [layer, next] = [new LabelLayer(), new LabelLayer()];
    layer.offer(0, 0, this.vehicle, 0, 0, NONE, bound ? bound.transitions.length / network.nodeCount - 1 : 0);
    for (let labelCount = 0; layer.size > 0; [layer, next] = [next, layer]) {
      history.push({ nodes: layer.nodes.slice(0, layer.size), parents: layer.parents.slice(0, layer.size) });
      labelCount += layer.size;
      next.clear();
      for (let label = 0; label < layer.size; label++) {
        this.expand(layer, label, next);
        meter.add(WORK_PER_JOB * network.jobs.length);
        if (next.size > MOST_IN_LAYER || labelCount > MOST_LABELS || this.sets.length > MOST_ROUTES) return false;
        if (meter.isDue() && !(await meter.pay())) return false;
      }
    }
    return true;
  }

  routesOf(set: number): readonly number[] {
    return this.bySet.get(set) ?? [];
  }

  stopsOf(route: number): number[] {
    const stops: number[] = [];
    for (let { stopCount, label } = this.ends[route]; stopCount > 0; label = this.history[stopCount--].parents[label])
      stops.unshift(this.history[stopCount].nodes[label]);
    return stops;
  }

  private expand(layer: LabelLayer, label: number, next: LabelLayer): void {
    const { network, bound } = this;
    const { jobs, partners, loadChanges, loadLimits, services, nodeCount } = network;
    const stopCount = this.history.length;
    const started = layer.started[label];
    const open = layer.open[label];
    const from = layer.nodes[label];
    let load = 0;
    let prize = 0;
    for (let bits = started; bits !== 0; bits &= bits - 1) {
      const job = jobs[lowestBit(bits)];
      if (open & bits & -bits) load += loadChanges[job];
      else if (bound && partners[job] !== NONE) prize += bound.prizes[partners[job]];
      if (bound) prize += bound.prizes[job];
    }
    if (open === 0 && (!bound || bound.isWanted(stopCount - 1, prize))) this.finish(layer, label, prize);
    const capacity = network.capacities[this.vehicle];
    for (let index = 0; index < jobs.length; index++) {
      const bit = 1 << index;
      if (started & ~open & bit) continue;
      const stop = open & bit ? partners[jobs[index]] : jobs[index];
      if (load + loadChanges[stop] > Math.min(capacity, loadLimits[stop])) continue;
      const length = layer.lengths[label] + travel(network, from, stop) + services[stop];
      if (length > this.longestAllowed || !keepsToRoads(network, length)) continue;
      const state = bound ? bound.transitions[layer.states[label] * nodeCount + stop] : 0;
      if (bound && (state === NONE || !bound.isPromising(state, stopCount, length, prize + bound.prizes[stop])))
        continue;
      const secondTotal = layer.secondTotals[label] + secondCost(network, from, stop);
      next.offer(started | bit, partners[stop] === NONE ? open : open ^ bit, stop, length, secondTotal, label, state);
    }
  }

  private finish(layer: LabelLayer, label: number, prize: number): void {
    const { network, vehicle, lengths, secondTotals } = this;
    const length = layer.lengths[label] + travel(network, layer.nodes[label], vehicle) + network.services[vehicle];
    if (length > this.longestAllowed || !keepsToRoads(network, length)) return;
    const secondTotal = layer.secondTotals[label] + secondCost(network, layer.nodes[label], vehicle);
    const set = layer.started[label];
    if (!this.bySet.has(set)) this.bySet.set(set, this.finished[this.finished.push([]) - 1]);
    const routes = this.bySet.get(set) as number[];
    if (routes.some((other) => lengths[other] <= length && secondTotals[other] <= secondTotal)) return;
    const beaten = routes.find((other) => lengths[other] >= length && secondTotals[other] >= secondTotal);
    const route = beaten ?? routes[routes.push(lengths.length) - 1];
    [lengths[route], secondTotals[route], this.sets[route], this.prizes[route]] = [length, secondTotal, set, prize];
    this.ends[route] = { stopCount: this.history.length - 1, label };
  }
}
