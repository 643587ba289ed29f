import { NONE, type ProblemData } from "./problem-data.js";
import { entry, type Float, type Floats, floats, type Int, type Ints, ints } from "./target.js";

/** Longer lists let a ruin reach more routes, and take longer to make. */
export const LIST_WIDTH: Int = 24;
/** A list is first sought within this many times the reach of the last full one. */
const RADIUS_MARGIN: Float = 1.3;

/**
 * Each node's nearest successors or predecessors among the stops, with the arcs' costs. A list is made when it is first
 * asked for. It holds no closed arc, unless its node has no other.
 */
export class CandidateLists {
  readonly nodes: Ints;
  readonly costs: Floats;
  /** Where each list ends. */
  private readonly ends: Ints;
  /** How far the last full list reached. Few stops are that near to the next node, so few are sorted. */
  private radius: Float = Infinity;
  private readonly data: ProblemData;
  private readonly isInbound: boolean;

  constructor(data: ProblemData, isInbound: boolean) {
    this.data = data;
    this.isInbound = isInbound;
    this.nodes = ints(data.nodeCount * LIST_WIDTH);
    this.costs = floats(data.nodeCount * LIST_WIDTH);
    this.ends = ints(data.nodeCount).fill(NONE);
  }

  /** The node's first `most` neighbours lie from `node * LIST_WIDTH` up to here. */
  endOf(node: Int, most: Int): Int {
    if (this.ends[node] === NONE) this.makeList(node);
    const end = node * LIST_WIDTH + most;
    return end < this.ends[node] ? end : this.ends[node];
  }

  private makeList(node: Int): void {
    const data = this.data;
    const costs = this.costs;
    const start = node * LIST_WIDTH;
    let end = this.listWithin(node, RADIUS_MARGIN * this.radius);
    if (4 * (end - start) < 3 * LIST_WIDTH && this.radius < Infinity) end = this.listWithin(node, Infinity);
    if (end === start + LIST_WIDTH) this.radius = costs[end - 1];
    while (end > start && costs[start] <= data.closedAbove && costs[end - 1] > data.closedAbove) end--;
    this.ends[node] = end;
  }

  private listWithin(node: Int, radius: Float): Int {
    const data = this.data;
    const start = node * LIST_WIDTH;
    this.costs.fill(radius, start, start + LIST_WIDTH);
    this.ends[node] = start;
    // Starting after the node spreads the ties, so that no stop is in every list.
    this.rank(node, node < data.vehicleCount ? data.vehicleCount : node + 1, data.nodeCount);
    this.rank(node, data.vehicleCount, node);
    return this.ends[node];
  }

  private rank(node: Int, firstStop: Int, endStop: Int): void {
    const data = this.data;
    const table = this.isInbound ? data.inbound : data.costs;
    const row = this.isInbound ? data.inboundRows[node] : data.rows[node];
    const columns = this.isInbound ? data.inboundColumns : data.columns;
    const last = (node + 1) * LIST_WIDTH - 1;
    let dearest = this.costs[last];
    for (let stop = firstStop; stop < endStop; stop++) {
      const cost = entry(table, row + columns[stop]);
      if (cost >= dearest) continue;
      this.insert(node, stop, cost);
      dearest = this.costs[last];
    }
  }

  private insert(node: Int, stop: Int, cost: Float): void {
    const data = this.data;
    if (!data.isSymmetric && !(this.isInbound ? data.mayFollow(stop, node) : data.mayFollow(node, stop))) return;
    const nodes = this.nodes;
    const costs = this.costs;
    const start = node * LIST_WIDTH;
    if (this.ends[node] < start + LIST_WIDTH) this.ends[node]++;
    let place = this.ends[node] - 1;
    for (; place > start && costs[place - 1] > cost; place--) {
      costs[place] = costs[place - 1];
      nodes[place] = nodes[place - 1];
    }
    costs[place] = cost;
    nodes[place] = stop;
  }
}

/** A symmetric table has one list for both directions. */
export class Neighbourhood {
  readonly successors: CandidateLists;
  readonly predecessors: CandidateLists;

  constructor(data: ProblemData) {
    const successors = new CandidateLists(data, false);
    this.successors = successors;
    this.predecessors = data.isSymmetric ? successors : new CandidateLists(data, true);
  }
}
