import { NONE, type ProblemData } from "../problem-data.js";
import { type Float, type Floats, floats, type Int, type Ints, ints } from "../target.js";
import { SoftMaximum } from "./soft-maximum.js";

/**
 * Routes as circular linked lists, each through its depot. An arc goes by the node that it leaves.
 */
export class Routes {
  readonly data: ProblemData;
  readonly objective: SoftMaximum;
  readonly next: Ints;
  readonly previous: Ints;
  /** `NONE` for a stop that is on no route. */
  readonly routeOf: Ints;
  readonly stopCounts: Ints;
  readonly arcCosts: Floats;
  /** Only `sumUp` sets these: each stop's place, the length up to its end, and that with each arc travelled the other way. */
  readonly ranks: Ints;
  readonly forward: Floats;
  readonly backward: Floats;
  /** On leaving each node, as of `sumUp` too. They stay zero where no load can reach a limit. */
  readonly loads: Floats;
  /** Kept only under a length limit. */
  secondTotal: Float = 0;
  /** What `sumUp` looked up last: a large table would miss the cache again. */
  private readonly knownHeads: Ints;
  private readonly backArcCosts: Floats;

  constructor(data: ProblemData, jobCount: Int) {
    const nodeCount = data.nodeCount;
    const vehicleCount = data.vehicleCount;
    this.data = data;
    this.objective = new SoftMaximum(vehicleCount, vehicleCount < jobCount ? vehicleCount : jobCount);
    this.next = ints(nodeCount);
    this.previous = ints(nodeCount);
    this.routeOf = ints(nodeCount);
    this.ranks = ints(nodeCount);
    this.stopCounts = ints(vehicleCount);
    this.arcCosts = floats(nodeCount);
    this.loads = floats(nodeCount);
    this.forward = floats(nodeCount);
    this.backward = floats(nodeCount);
    this.knownHeads = ints(nodeCount).fill(NONE);
    this.backArcCosts = floats(nodeCount);
  }

  /** Takes over routes that are given by each node's successor, and may leave jobs out. Then `sumUp` each. */
  load(successors: Ints): void {
    const data = this.data;
    this.secondTotal = 0;
    this.routeOf.fill(NONE);
    for (let route = 0; route < data.vehicleCount; route++) {
      let node = route;
      do {
        this.connect(node, successors[node]);
        if (this.objective.lengthLimit < Infinity) this.secondTotal += data.secondCost(node, successors[node]);
        node = successors[node];
      } while (node !== route);
      this.routeOf[route] = route;
    }
  }

  connect(from: Int, to: Int): void {
    this.join(from, to, this.data.cost(from, to));
  }

  join(from: Int, to: Int, cost: Float): void {
    this.next[from] = to;
    this.previous[to] = from;
    this.arcCosts[from] = cost;
  }

  /** Walks from the node to its route's end, and sets all that follows from the order of the stops. */
  sumUp(start: Int): void {
    const data = this.data;
    const next = this.next;
    const route = this.routeOf[start];
    let rank = this.ranks[start];
    let length = this.forward[start];
    let backLength = this.backward[start];
    let load = this.loads[start];
    let from = start;
    for (let stop = next[from]; stop !== route; stop = next[stop]) {
      rank++;
      length += this.arcCosts[from] + data.services[stop];
      backLength += this.backArcCost(from, stop) + data.services[stop];
      this.routeOf[stop] = route;
      this.ranks[stop] = rank;
      this.forward[stop] = length;
      this.backward[stop] = backLength;
      if (data.limitsLoads) {
        load += data.loadChanges[stop];
        this.loads[stop] = load;
      }
      from = stop;
    }
    this.stopCounts[route] = rank;
    this.objective.setLength(route, length + this.arcCosts[from]);
  }

  /** The mean cost of the arcs into the stops, or of those that would skip each stop. NaN if all of them are closed. */
  meanArc(skips: boolean): Float {
    const data = this.data;
    let sum: Float = 0;
    let count: Float = 0;
    for (let stop = data.vehicleCount; stop < data.nodeCount; stop++) {
      const tail = this.previous[stop];
      const cost = skips ? data.cost(tail, this.next[stop]) : this.arcCosts[tail];
      if (cost > data.closedAbove) continue;
      sum += cost;
      count += 1;
    }
    return sum / count;
  }

  private backArcCost(from: Int, to: Int): Float {
    if (this.data.isSymmetric) return this.arcCosts[from];
    if (this.knownHeads[from] !== to) {
      this.knownHeads[from] = to;
      this.backArcCosts[from] = this.data.cost(to, from);
    }
    return this.backArcCosts[from];
  }
}
