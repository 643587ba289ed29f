import type { Random } from "../../random.js";
import type { RuinAndRecreate } from "../../search/parts.js";
import type { Objective } from "../../solution/objective.js";
import { IndexSet } from "../../structures/index-set.js";
import {
  type Codec,
  feasibleObjective,
  hasExactSums,
  keepsToRoads,
  type Network,
  NONE,
  type Routes,
  travel,
} from "../network.js";
import type { CostEvaluator } from "../state/cost-evaluator.js";
import { LinkedRoutes } from "../state/linked-routes.js";
import { NeighbourLists } from "../state/neighbour-lists.js";
import { CheapestInsertion } from "./insertion/cheapest-insertion.js";

/** The stops in the strings of one ruin, on average, and in one string at most. More escape further, and less often. */
const [MEAN_REMOVED, LONGEST_STRING] = [11, 6];
/** The most stops in the one string of a small ruin. */
const LONGEST_SMALL_STRING = 4;
/** How often a string spares a segment in its middle. */
const SPLIT_RATE = 0.3;
/** A route of more stops than this may pass a place twice, so a ruin may cut several strings from it. */
const LONG_ROUTE = 30;
/** How often a ruin starts on the longest route, and how often it also cuts into a route that may be far away. */
const [LONGEST_ROUTE_RATE, DISTANT_STRING_RATE] = [0.1, 0.3];
/** How often a ruin starts at a closed arc, while the routes have one. */
const CLOSED_ARC_RATE = 0.3;

/**
 * Slack induction by string removals (Christiaens and Vanden Berghe, 2020): takes strings of consecutive stops out of
 * routes that pass near each other, and puts their jobs back one by one. A rollback undoes only what was done.
 */
export class RouteRuinAndRecreate<Solution> implements RuinAndRecreate<Solution> {
  readonly evaluator: CostEvaluator;
  private readonly linked: LinkedRoutes;
  private readonly insertion: CheapestInsertion;
  private readonly neighbourLists: NeighbourLists;
  private readonly ruinedRoutes: IndexSet;
  private readonly string = new Int32Array(LONGEST_STRING);
  /** The jobs in the order of their removal, and the arcs that their stops were on. */
  private readonly removed: Int32Array;
  private readonly formerArcs: Int32Array;
  private removedCount = 0;
  private highestCost = Infinity;
  private readonly waiting: Int32Array;
  private readonly priorities: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly codec: Codec<Solution>,
  ) {
    this.linked = new LinkedRoutes(network);
    this.evaluator = this.linked.evaluator;
    this.insertion = new CheapestInsertion(this.linked);
    this.neighbourLists = NeighbourLists.of(network);
    this.ruinedRoutes = new IndexSet(network.vehicleCount);
    this.removed = new Int32Array(network.jobs.length);
    this.formerArcs = new Int32Array(network.nodeCount);
    this.waiting = new Int32Array(network.jobs.length);
    this.priorities = new Float64Array(network.jobs.length);
  }

  load(solution: Solution): void {
    this.loadRoutes(this.codec.toRoutes(solution));
  }

  loadRoutes(routes: Routes): void {
    this.linked.load(routes);
    this.commit();
  }

  routes(): Routes {
    return this.linked.routes();
  }

  solution(): Solution {
    return this.codec.toSolution(this.routes());
  }

  /** Under a length limit, it is the second criterion. Infinite, until the rollback, after too large a step. */
  cost(): number {
    const cost = this.evaluator.cost + (this.evaluator.lengthLimit < Infinity ? this.linked.secondTotal : 0);
    return this.removedCount > 0 && cost > this.highestCost ? Infinity : cost;
  }

  objective(): Objective | undefined {
    const { network, evaluator, linked } = this;
    if (!hasExactSums(network)) return feasibleObjective(network, this.routes());
    if (!keepsToRoads(network, evaluator.longest)) return undefined;
    return network.secondCosts ? [evaluator.longest, linked.secondTotal] : [evaluator.longest];
  }

  ruin(random: Random): void {
    const { network, linked, ruinedRoutes } = this;
    const stopCount = network.nodeCount - network.vehicleCount;
    const longestString = Math.min(LONGEST_STRING, Math.max(2, stopCount / network.vehicleCount));
    const stringCount = Math.floor(1 + random.fraction() * ((4 * MEAN_REMOVED) / (1 + longestString) - 1));
    const seed = this.drawSeed(random);
    this.highestCost = this.cost() + this.neighbourLists.largestStep;
    const neighbours = random.chance(0.5) ? this.neighbourLists.successors : this.neighbourLists.predecessors;
    const start = neighbours.startOf(seed);
    this.cutString(seed, longestString, random);
    for (let rank = 0, cut = 1; rank < neighbours.width && cut < stringCount; rank++) {
      const stop = neighbours.nodes[start + rank];
      const route = linked.routeOf[stop];
      if (route === NONE || (ruinedRoutes.has(route) && linked.stopCounts[route] <= LONG_ROUTE)) continue;
      this.cutString(stop, longestString, random);
      cut++;
    }
    if (!random.chance(DISTANT_STRING_RATE)) return;
    const distantStop = network.vehicleCount + random.below(stopCount);
    if (linked.routeOf[distantStop] !== NONE) this.cutString(distantStop, longestString, random);
  }

  recreate(random: Random): void {
    const { insertion, ruinedRoutes } = this;
    for (let index = 0; index < ruinedRoutes.size; index++) insertion.addCandidateRoute(ruinedRoutes.members[index]);
    insertion.addCandidateRoute(this.evaluator.shortestRoute);
    insertion.addCandidateRoute(random.below(this.network.vehicleCount));
    this.sortRemoved(random);
    for (let index = 0; index < this.removedCount; index++) insertion.insert(this.waiting[index], random);
    this.evaluator.update();
  }

  commit(): void {
    this.removedCount = 0;
    this.ruinedRoutes.clear();
    this.insertion.clearCandidates();
  }

  rollback(): void {
    const { linked, removed, formerArcs } = this;
    for (let index = 0; index < this.removedCount; index++) linked.remove(removed[index]);
    for (let index = this.removedCount - 1; index >= 0; index--) {
      const job = removed[index];
      const delivery = this.network.partners[job];
      linked.insert(job, formerArcs[job], delivery === NONE ? NONE : formerArcs[delivery]);
    }
    this.evaluator.update();
    this.commit();
  }

  /** One short string. It is recreated several times as fast as a ruin, and far more often for the better. */
  ruinOneString(random: Random): void {
    this.highestCost = Infinity;
    this.cutString(this.drawSeed(random), LONGEST_SMALL_STRING, random);
  }

  private drawSeed(random: Random): number {
    const { vehicleCount, nodeCount } = this.network;
    const { next, stopCounts } = this.linked;
    const { closedArcs } = this.linked;
    if (closedArcs.size > 0 && random.chance(CLOSED_ARC_RATE)) {
      const tail = closedArcs.pick(random);
      return tail < vehicleCount || (next[tail] >= vehicleCount && random.chance(0.5)) ? next[tail] : tail;
    }
    const route = this.evaluator.longestRoute;
    // Finding a stop on a route takes a walk along it.
    if (stopCounts[route] === 0 || stopCounts[route] > LONG_ROUTE || !random.chance(LONGEST_ROUTE_RATE)) {
      return random.between(vehicleCount, nodeCount - 1);
    }
    let seed = next[route];
    for (let steps = random.below(stopCounts[route]); steps > 0; steps--) seed = next[seed];
    return seed;
  }

  /** Removes the jobs of a string through `stop`. */
  private cutString(stop: number, longestString: number, random: Random): void {
    const { next, previous, routeOf, stopCounts } = this.linked;
    const route = routeOf[stop];
    const length = Math.floor(1 + random.fraction() * Math.min(stopCounts[route], longestString));
    const isSplit = length > 1 && random.chance(SPLIT_RATE);
    const spared = isSplit ? Math.min(stopCounts[route] - length, random.between(1, LONGEST_STRING)) : 0;
    const sparedAt = isSplit ? random.between(1, length - 1) : 0;
    let node = stop;
    for (let steps = random.below(length + spared); steps > 0 && previous[node] !== route; steps--)
      node = previous[node];
    let count = 0;
    for (let step = 0; count < length && node !== route; step++, node = next[node]) {
      if (step < sparedAt || step >= sparedAt + spared) this.string[count++] = node;
    }
    for (let index = 0; index < count; index++) this.removeJobOf(this.string[index]);
    this.ruinedRoutes.add(route);
  }

  private removeJobOf(stop: number): void {
    const { linked, formerArcs } = this;
    if (linked.routeOf[stop] === NONE) return;
    const { isDelivery, partners } = this.network;
    const job = isDelivery[stop] ? partners[stop] : stop;
    const delivery = partners[job];
    formerArcs[job] = linked.previous[job];
    this.insertion.addCandidateArc(formerArcs[job]);
    if (delivery !== NONE) formerArcs[delivery] = linked.previous[delivery];
    linked.remove(job);
    this.removed[this.removedCount++] = job;
  }

  /** Orders the removed jobs: at random, the largest first, the farthest first or the nearest first, as 4 : 2 : 4 : 1. */
  private sortRemoved(random: Random): void {
    const { network, waiting, priorities } = this;
    const rule = random.below(11);
    for (let index = 0; index < this.removedCount; index++) {
      const job = this.removed[index];
      const last = network.partners[job] === NONE ? job : network.partners[job];
      const size = network.services[job] + (last === job ? 0 : travel(network, job, last));
      const trip = travel(network, 0, job) + size + travel(network, last, 0);
      const priority = rule < 4 ? random.fraction() : rule < 6 ? size : rule < 10 ? trip : -trip;
      let place = index;
      for (; place > 0 && priorities[place - 1] < priority; place--) {
        priorities[place] = priorities[place - 1];
        waiting[place] = waiting[place - 1];
      }
      priorities[place] = priority;
      waiting[place] = job;
    }
  }
}
