import { NONE } from "../problem-data.js";
import {
  type Float,
  type Floats,
  floats,
  type Int,
  type Ints,
  ints,
  type Singles,
  singles,
  toSingle,
} from "../target.js";
import type { Routes } from "./routes.js";

/** One slot in this many starts as a gap. More gaps lengthen a scan, and fewer the shifts. */
const GAP_PERIOD: Int = 12;
/** A scan reads whole vectors, and so up to this many slots past a route's end. */
const PADDING: Int = 8;

/**
 * The routes one after another, in arrays with gaps (a packed-memory array), which vector instructions can scan for the
 * places of a pair. A stop goes in by a shift to the nearest gap. A route ends with a slot for its depot, as the node
 * `nodeCount + route`. A gap stands at the same point as the slot after it, and no arc leaves it.
 */
export class PackedRoutes {
  readonly slotOf: Ints;
  /** `NONE` in a gap. */
  readonly nodes: Ints;
  /** The node's columns in the inbound table and in the outbound one. */
  readonly tails: Ints;
  readonly heads: Ints;
  /** Of the arc that leaves the slot: its cost, its load, and the most that the load may be. */
  readonly costs: Singles;
  readonly loads: Floats;
  readonly limits: Floats;
  private readonly routes: Routes;

  constructor(routes: Routes) {
    const count = routes.data.hasPairs ? routes.data.nodeCount + routes.data.vehicleCount : 0;
    const slotCount = count + (count >> 2) + 2 * PADDING;
    this.routes = routes;
    this.slotOf = ints(count);
    this.nodes = ints(slotCount);
    this.tails = ints(slotCount);
    this.heads = ints(slotCount);
    this.costs = singles(slotCount);
    this.loads = floats(slotCount);
    this.limits = floats(slotCount);
  }

  /** The routes must be summed up. */
  load(): void {
    const routes = this.routes;
    const data = routes.data;
    let slot = 0;
    for (let route = 0; route < data.vehicleCount; route++) {
      let node = route;
      do {
        this.fill(slot++, node, routes.loads[node]);
        node = routes.next[node];
        if (slot % GAP_PERIOD === 0) this.clear(slot++, node);
      } while (node !== route);
      this.clear(slot, route);
      this.nodes[slot] = data.nodeCount + route;
      this.slotOf[data.nodeCount + route] = slot++;
    }
    while (slot < this.nodes.length) this.clear(slot++, 0);
  }

  endOf(route: Int): Int {
    return this.slotOf[this.routes.data.nodeCount + route];
  }

  /** To be called once the stop is linked after `tail`. */
  add(stop: Int, tail: Int): void {
    const slot = this.openSlotAfter(this.slotOf[tail]);
    this.costs[slot - 1] = toSingle(this.routes.arcCosts[tail]);
    this.fill(slot, stop, this.loads[slot - 1]);
  }

  /** To be called once the stop is unlinked from `tail`. */
  delete(stop: Int, tail: Int): void {
    const tailSlot = this.slotOf[tail];
    this.costs[tailSlot] = toSingle(this.routes.arcCosts[tail]);
    for (let slot = this.slotOf[stop]; slot > tailSlot; slot--) this.clear(slot, this.routes.next[tail]);
  }

  /** Adds `size` to the loads from the pickup up to its delivery. */
  carry(pickup: Int, delivery: Int, size: Float): void {
    const loads = this.loads;
    for (let slot = this.slotOf[pickup], end = this.slotOf[delivery]; slot < end; slot++) loads[slot] += size;
  }

  /** Shifts the arcs between the slot and the nearest gap, and returns the slot that is then free after its arc. */
  private openSlotAfter(slot: Int): Int {
    const nodes = this.nodes;
    const end = nodes.length - PADDING;
    let distance = 1;
    while (
      (slot + distance >= end || nodes[slot + distance] !== NONE) &&
      (distance > slot || nodes[slot - distance] !== NONE)
    )
      distance++;
    if (slot + distance < end && nodes[slot + distance] === NONE) {
      for (let to = slot + distance; to > slot + 1; to--) this.move(to - 1, to);
      return slot + 1;
    }
    for (let to = slot - distance; to < slot; to++) this.move(to + 1, to);
    return slot;
  }

  private move(from: Int, to: Int): void {
    this.nodes[to] = this.nodes[from];
    this.tails[to] = this.tails[from];
    this.heads[to] = this.heads[from];
    this.costs[to] = this.costs[from];
    this.loads[to] = this.loads[from];
    this.limits[to] = this.limits[from];
    this.slotOf[this.nodes[to]] = to;
  }

  private fill(slot: Int, node: Int, load: Float): void {
    const routes = this.routes;
    const data = routes.data;
    const capacity = data.loadLimits[routes.routeOf[node]];
    this.slotOf[node] = slot;
    this.nodes[slot] = node;
    this.tails[slot] = data.inboundColumns[node];
    this.heads[slot] = data.columns[node];
    this.costs[slot] = toSingle(routes.arcCosts[node]);
    this.loads[slot] = load;
    this.limits[slot] = capacity < data.loadLimits[node] ? capacity : data.loadLimits[node];
  }

  /** A gap stops no load, and every detour from it is infinite. */
  private clear(slot: Int, following: Int): void {
    const data = this.routes.data;
    this.nodes[slot] = NONE;
    this.tails[slot] = data.inboundColumns[following];
    this.heads[slot] = data.columns[following];
    this.costs[slot] = toSingle(-Infinity);
    this.limits[slot] = Infinity;
  }
}
