import { LIST_WIDTH, type Neighbourhood } from "../neighbours.js";
import type { Routes } from "../state/routes.js";
import { type Float, type Floats, floats, type Int, type Ints, ints } from "../target.js";
import { KOptMove } from "./k-opt.js";

/** The most arcs in a sequential exchange, and the neighbours that are tried for its first new arc and for the others. */
const DEPTH: Int = 3;
const FIRST_BREADTH: Int = 8;
const LATER_BREADTH: Int = 5;
/** A move that relieves a route above the mean length may add this share of the excess to the total. */
const EXCESS_SHARE: Float = 0.1;
/** How many failed 2-exchanges are remembered. A power of 2. */
const MEMORY: Int = 64;

/**
 * Sequential exchanges under the gain criterion (Lin and Kernighan, 1973), in which segments of any length move or turn
 * round. A 2-exchange that gains but cannot be made is remembered, and tried together with later ones: two that each
 * leave a subtour make a double bridge, and two that each unbalance the routes a cross-exchange.
 */
export class LinKernighan {
  /** False where a segment costs far more the other way round. */
  reverses: boolean = true;
  private readonly routes: Routes;
  private readonly near: Neighbourhood;
  private readonly move: KOptMove;
  private threshold: Float = 0;
  /** By how much a move may lengthen the routes in all, and still be worked out. */
  private slack: Float = 0;
  /** The end of the first cut that the last new arc leads back to. */
  private firstEnd: Int = 0;
  private firstNode: Int = 0;
  /** For each remembered exchange: its two arcs' tails and heads, and whether it joins tail to tail. */
  private readonly failed: Ints = ints(5 * MEMORY);
  private readonly failedGains: Floats = floats(MEMORY).fill(-Infinity);
  private failedCount: Int = 0;

  constructor(routes: Routes, near: Neighbourhood) {
    this.routes = routes;
    this.near = near;
    this.move = new KOptMove(routes);
  }

  /** Makes the first move that it finds which takes out the arc, and costs at most `threshold`. `side` is 0 or 1. */
  step(arc: Int, side: Int, threshold: Float): boolean {
    const routes = this.routes;
    this.threshold = threshold;
    this.move.tails[0] = arc;
    this.firstEnd = 1 - side;
    this.firstNode = side === 0 ? routes.next[arc] : arc;
    const objective = routes.objective;
    const excess = objective.lengths[routes.routeOf[arc]] - objective.total / routes.data.vehicleCount;
    this.slack = threshold + (excess > 0 ? EXCESS_SHARE * excess : 0);
    return this.extend(1, side, side === 0 ? arc : routes.next[arc], routes.arcCosts[arc] + this.slack);
  }

  /** Joins the loose end to one of its node's neighbours, and cuts an arc there. The gain includes the slack. */
  private extend(cutCount: Int, looseEnd: Int, node: Int, gain: Float): boolean {
    const forwardSide = 1 - (looseEnd & 1);
    const neighbours = forwardSide === 1 ? this.near.successors : this.near.predecessors;
    // A segment with pairs can seldom be turned round, so there only 2-opt does.
    const mayReverse = this.reverses && (cutCount === 1 || !this.routes.data.hasPairs);
    const end = neighbours.endOf(node, cutCount === 1 ? FIRST_BREADTH : LATER_BREADTH);
    for (let at = node * LIST_WIDTH; at < end && neighbours.costs[at] < gain; at++) {
      const neighbour = neighbours.nodes[at];
      if (neighbour === this.routes.next[node] || (this.reverses && neighbour === this.routes.previous[node])) continue;
      if (this.cutAt(cutCount, looseEnd, neighbour, forwardSide, gain - neighbours.costs[at])) return true;
      if (mayReverse && this.cutAt(cutCount, looseEnd, neighbour, 1 - forwardSide, gain - neighbours.costs[at]))
        return true;
    }
    return false;
  }

  private cutAt(cut: Int, looseEnd: Int, neighbour: Int, side: Int, gainSoFar: Float): boolean {
    const routes = this.routes;
    const move = this.move;
    const tail = side === 0 ? neighbour : routes.previous[neighbour];
    for (let other = 0; other < cut; other++) if (move.tails[other] === tail) return false;
    const node = side === 0 ? routes.next[neighbour] : tail;
    const newEnd = 2 * cut + 1 - side;
    const gain = gainSoFar + routes.arcCosts[tail];
    move.tails[cut] = tail;
    move.join(looseEnd, 2 * cut + side);
    const closing =
      this.firstEnd === 1 ? routes.data.inboundCost(node, this.firstNode) : routes.data.cost(this.firstNode, node);
    if (closing < gain) {
      move.join(newEnd, this.firstEnd);
      if (move.tryCuts(cut + 1, this.threshold)) return true;
      if (cut === 1 && this.combine(gain - closing)) return true;
    }
    if (routes.data.hasPairs && side === (looseEnd & 1)) return false;
    return cut + 1 < DEPTH && this.extend(cut + 1, newEnd, node, gain);
  }

  /** Tries the 2-exchange with each remembered one on the same routes, and then remembers it. */
  private combine(gain: Float): boolean {
    const routeOf = this.routes.routeOf;
    const next = this.routes.next;
    const move = this.move;
    const failed = this.failed;
    const one = move.tails[0];
    const other = move.tails[1];
    let isKnown = false;
    for (let slot = 0; slot < MEMORY; slot++) {
      if (gain + this.failedGains[slot] <= 0) continue;
      const third = failed[5 * slot];
      const fourth = failed[5 * slot + 1];
      if (routeOf[third] + routeOf[fourth] !== routeOf[one] + routeOf[other]) continue;
      if (routeOf[third] !== routeOf[one] && routeOf[third] !== routeOf[other]) continue;
      if (next[third] !== failed[5 * slot + 2] || next[fourth] !== failed[5 * slot + 3]) continue;
      if (third === one || third === other || fourth === one || fourth === other) {
        isKnown = isKnown || third + fourth === one + other;
        continue;
      }
      move.tails[2] = third;
      move.tails[3] = fourth;
      move.join(4, 7 - failed[5 * slot + 4]);
      move.join(5, 6 + failed[5 * slot + 4]);
      if (move.tryCuts(4, this.threshold)) return true;
    }
    if (!isKnown) this.remember(one, other, gain - this.slack);
    return false;
  }

  private remember(one: Int, other: Int, gain: Float): void {
    const slot = this.failedCount++ & (MEMORY - 1);
    this.failedCount &= MEMORY - 1;
    this.failed[5 * slot] = one;
    this.failed[5 * slot + 1] = other;
    this.failed[5 * slot + 2] = this.routes.next[one];
    this.failed[5 * slot + 3] = this.routes.next[other];
    this.failed[5 * slot + 4] = this.move.mates[0] === 2 ? 1 : 0;
    this.failedGains[slot] = gain;
  }
}
