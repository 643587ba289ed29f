import type { Search } from "../../search/solver.js";
import { keepsToRoads, type Network, NONE, secondCost, travel } from "../network.js";

const STATES_PER_TIME_CHECK = 256;

/** The number of ways in which the jobs can be waiting, on board or done. */
export function stateCountOf({ jobs, partners }: Network): number {
  return jobs.reduce((count, job) => count * (partners[job] === NONE ? 2 : 3), 1);
}

/**
 * One vehicle's best routes for every set of jobs, by dynamic programming (Held and Karp, 1962; with pairs, Psaraftis,
 * 1980). A state has a digit for each job: how many of its stops are visited. A label is a path to a state and a last
 * stop, and is kept unless another is as good on both criteria.
 */
export class BestRoutes {
  /** For each set of jobs, as bits: the labels of its finished routes. */
  readonly finished: number[][];
  readonly lengths: number[] = [];
  readonly secondTotals: number[] = [];
  private readonly nodes: number[] = [];
  private readonly parents: number[] = [];
  /** The labels of one state and last stop form a chain. */
  private readonly siblings: number[] = [];

  constructor(
    private readonly network: Network,
    private readonly vehicle: number,
    private readonly longestAllowed: number,
  ) {
    this.finished = Array.from({ length: 2 ** network.jobs.length }, () => []);
  }

  /** False when time ran out first. */
  async fill(search: Pick<Search<unknown>, "withinTimeLimit">): Promise<boolean> {
    const stateCount = stateCountOf(this.network);
    // A state and the job that was last worked on tell the last stop.
    const chains = new Int32Array(stateCount * this.network.jobs.length).fill(NONE);
    chains[0] = this.addLabel(0, 0, this.vehicle, NONE, NONE);
    for (let state = 0; state < stateCount; state++) {
      if (state % STATES_PER_TIME_CHECK === STATES_PER_TIME_CHECK - 1 && !(await search.withinTimeLimit()))
        return false;
      this.expand(state, chains);
    }
    return true;
  }

  stopsOf(finishedLabel: number): number[] {
    const stops: number[] = [];
    for (let label = this.parents[finishedLabel]; this.parents[label] !== NONE; label = this.parents[label]) {
      stops.unshift(this.nodes[label]);
    }
    return stops;
  }

  private expand(state: number, chains: Int32Array): void {
    const { jobs, partners, loadChanges, loadLimits, capacities } = this.network;
    const labels: number[] = [];
    for (let last = 0; last < jobs.length; last++) {
      for (let label = chains[state * jobs.length + last]; label !== NONE; label = this.siblings[label])
        labels.push(label);
    }
    if (labels.length === 0) return;
    const steps: { stop: number; chain: number }[] = [];
    let [load, done, isCarrying] = [0, 0, false];
    for (let index = 0, unit = 1; index < jobs.length; index++) {
      const job = jobs[index];
      const base = partners[job] === NONE ? 2 : 3;
      const visited = Math.floor(state / unit) % base;
      if (visited === base - 1) done |= 1 << index;
      else steps.push({ stop: visited === 0 ? job : partners[job], chain: (state + unit) * jobs.length + index });
      if (visited === 1 && base === 3) [load, isCarrying] = [load + loadChanges[job], true];
      unit *= base;
    }
    for (const { stop, chain } of steps) {
      if (load + loadChanges[stop] > Math.min(capacities[this.vehicle], loadLimits[stop])) continue;
      for (const label of labels) chains[chain] = this.extend(label, stop, chains[chain]);
    }
    if (isCarrying) return;
    let ends = NONE;
    for (const label of labels) ends = this.extend(label, this.vehicle, ends);
    for (; ends !== NONE; ends = this.siblings[ends]) this.finished[done].push(ends);
  }

  /** Offers the path of `label` and then `node` to a chain, and returns the chain's first label. */
  private extend(label: number, node: number, chain: number): number {
    const { network, lengths, secondTotals } = this;
    const length = lengths[label] + travel(network, this.nodes[label], node) + network.services[node];
    if (length > this.longestAllowed || !keepsToRoads(network, length)) return chain;
    const secondTotal = secondTotals[label] + secondCost(network, this.nodes[label], node);
    for (let other = chain; other !== NONE; other = this.siblings[other]) {
      if (lengths[other] <= length && secondTotals[other] <= secondTotal) return chain;
      if (lengths[other] < length || secondTotals[other] < secondTotal) continue;
      lengths[other] = length;
      secondTotals[other] = secondTotal;
      this.parents[other] = label;
      return chain;
    }
    return this.addLabel(length, secondTotal, node, label, chain);
  }

  private addLabel(length: number, secondTotal: number, node: number, parent: number, sibling: number): number {
    this.lengths.push(length);
    this.secondTotals.push(secondTotal);
    this.nodes.push(node);
    this.parents.push(parent);
    return this.siblings.push(sibling) - 1;
  }
}
