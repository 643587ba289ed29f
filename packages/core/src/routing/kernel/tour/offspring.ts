import { IndexList } from "../index-list.js";
import { type CandidateLists, LIST_WIDTH } from "../neighbours.js";
import { NONE, type ProblemData } from "../problem-data.js";
import { copyInts, type Float, type Int, type Ints, ints } from "../target.js";
import type { AbCycles } from "./ab-cycles.js";

/** The neighbours of each node of a subtour through which it may be joined to another. */
const JOINING_NEIGHBOURS: Int = 10;

/** A tour A in which some AB-cycles give way to the edges of B, and whose subtours are then joined. */
export class Offspring {
  readonly mates: Ints;
  /** The slots that may have another mate than in A. */
  readonly changed: IndexList;
  /** How much shorter it is than A. */
  gain: Float = 0;
  private readonly data: ProblemData;
  private readonly neighbours: CandidateLists;
  private readonly parent: Ints;
  private readonly order: Ints;
  private readonly placeOf: Ints;
  /** The places after which A is cut, in rising order. Segment s follows cut s, and the last one wraps round. */
  private readonly cuts: Ints;
  private cutCount: Int = 0;
  private readonly subtourOf: Ints;
  private readonly sizes: Ints;
  private readonly inside: IndexList;
  private joinCost: Float = 0;
  private joinSlot: Int = 0;
  private joinOther: Int = 0;

  /** `parent` will hold the mates of each A. */
  constructor(data: ProblemData, neighbours: CandidateLists, parent: Ints) {
    const nodeCount = data.nodeCount;
    this.data = data;
    this.neighbours = neighbours;
    this.parent = parent;
    this.mates = ints(2 * nodeCount);
    this.changed = new IndexList(2 * nodeCount);
    this.order = ints(nodeCount);
    this.placeOf = ints(nodeCount);
    this.cuts = ints(nodeCount);
    this.subtourOf = ints(nodeCount);
    this.sizes = ints(nodeCount);
    this.inside = new IndexList(nodeCount);
  }

  loadParent(): void {
    const parent = this.parent;
    copyInts(parent, this.mates);
    this.changed.size = 0;
    for (let place = 0, node = 0; place < this.order.length; place++, node = parent[2 * node + 1] >> 1) {
      this.order[place] = node;
      this.placeOf[node] = place;
    }
  }

  /** Makes it A again. */
  reset(): void {
    const changed = this.changed;
    for (let index = 0; index < changed.size; index++)
      this.mates[changed.members[index]] = this.parent[changed.members[index]];
    changed.size = 0;
    this.cutCount = 0;
    this.gain = 0;
  }

  apply(cycles: AbCycles, cycle: Int): void {
    const start = cycles.starts[cycle];
    const end = cycles.starts[cycle + 1];
    for (let index = start; index < end; index++) {
      const slot = cycles.slots[index];
      const mate = this.parent[slot];
      const following = cycles.slots[index + 1 < end ? index + 1 : start];
      this.gain += this.edgeCost(slot, mate) - this.edgeCost(following, mate);
      this.match(mate, following);
      this.addCut(this.placeOf[((slot & 1) === 1 ? slot : mate) >> 1]);
    }
  }

  /** Joins the smallest subtour to another by the cheapest exchange of two edges, until one is left. */
  joinSubtours(): void {
    const sizes = this.sizes;
    const subtourCount = this.findSubtours();
    for (let left = subtourCount; left > 1; left--) {
      let smallest = NONE;
      for (let subtour = 0; subtour < subtourCount; subtour++) {
        if (sizes[subtour] > 0 && (smallest === NONE || sizes[subtour] < sizes[smallest])) smallest = subtour;
      }
      this.listNodesOf(smallest);
      this.findJoin();
      const joined = this.subtourOf[this.segmentOf(this.joinOther >> 1)];
      const mate = this.mates[this.joinSlot];
      const otherMate = this.mates[this.joinOther];
      this.match(this.joinSlot, this.joinOther);
      this.match(mate, otherMate);
      this.gain -= this.joinCost;
      for (let segment = 0; segment < this.cutCount; segment++) {
        if (this.subtourOf[segment] === smallest) this.subtourOf[segment] = joined;
      }
      sizes[joined] += sizes[smallest];
      sizes[smallest] = 0;
    }
  }

  private addCut(place: Int): void {
    const cuts = this.cuts;
    let index = this.cutCount++;
    for (; index > 0 && cuts[index - 1] > place; index--) cuts[index] = cuts[index - 1];
    cuts[index] = place;
  }

  private findSubtours(): Int {
    const nodeCount = this.order.length;
    let count = 0;
    this.subtourOf.fill(NONE, 0, this.cutCount);
    for (let first = 0; first < this.cutCount; first++) {
      if (this.subtourOf[first] !== NONE) continue;
      let size = 0;
      let isForward = true;
      for (let segment = first; this.subtourOf[segment] === NONE; ) {
        this.subtourOf[segment] = count;
        const start = this.cuts[segment] + 1;
        const last = this.lastPlaceOf(segment);
        size += last - start + 1;
        const place: Int = isForward ? last : start;
        const entered: Int =
          this.mates[2 * this.order[place < nodeCount ? place : place - nodeCount] + (isForward ? 1 : 0)];
        segment = this.segmentOf(entered >> 1);
        isForward = (entered & 1) === 0;
      }
      this.sizes[count++] = size;
    }
    return count;
  }

  /** Past the end of the order, for the last segment. */
  private lastPlaceOf(segment: Int): Int {
    return segment + 1 < this.cutCount ? this.cuts[segment + 1] : this.cuts[0] + this.order.length;
  }

  private segmentOf(node: Int): Int {
    const place = this.placeOf[node];
    let low = 0;
    for (let high = this.cutCount; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.cuts[middle] < place) low = middle + 1;
      else high = middle;
    }
    return (low === 0 ? this.cutCount : low) - 1;
  }

  private listNodesOf(subtour: Int): void {
    const order = this.order;
    this.inside.size = 0;
    for (let segment = 0; segment < this.cutCount; segment++) {
      if (this.subtourOf[segment] !== subtour) continue;
      for (let place = this.cuts[segment] + 1, last = this.lastPlaceOf(segment); place <= last; place++) {
        this.inside.add(order[place < order.length ? place : place - order.length]);
      }
    }
  }

  /** A cluster may have no near neighbour outside it, and at worst none in its lists. */
  private findJoin(): void {
    const inside = this.inside;
    this.joinCost = Infinity;
    this.tryNeighbours(JOINING_NEIGHBOURS);
    if (this.joinCost === Infinity) this.tryNeighbours(LIST_WIDTH);
    if (this.joinCost < Infinity) return;
    for (let other = 0; other < this.order.length; other++) {
      if (!inside.has(other)) this.tryJoin(inside.members[0], other, this.data.cost(inside.members[0], other));
    }
  }

  private tryNeighbours(width: Int): void {
    const inside = this.inside;
    const neighbours = this.neighbours;
    for (let index = 0; index < inside.size; index++) {
      const node = inside.members[index];
      for (let at = node * LIST_WIDTH, end = neighbours.endOf(node, width); at < end; at++) {
        if (!inside.has(neighbours.nodes[at])) this.tryJoin(node, neighbours.nodes[at], neighbours.costs[at]);
      }
    }
  }

  private tryJoin(node: Int, other: Int, cost: Float): void {
    this.trySlots(2 * node + 1, 2 * other, cost);
    if (!this.data.isUndirected()) return;
    this.trySlots(2 * node + 1, 2 * other + 1, cost);
    this.trySlots(2 * node, 2 * other, cost);
    this.trySlots(2 * node, 2 * other + 1, cost);
  }

  private trySlots(slot: Int, other: Int, cost: Float): void {
    const mate = this.mates[slot];
    const otherMate = this.mates[other];
    const change = cost + this.edgeCost(otherMate, mate) - this.edgeCost(slot, mate) - this.edgeCost(otherMate, other);
    if (change >= this.joinCost) return;
    this.joinCost = change;
    this.joinSlot = slot;
    this.joinOther = other;
  }

  /** In a directed tour, `from` is the successor's slot. */
  private edgeCost(from: Int, to: Int): Float {
    return this.data.cost(from >> 1, to >> 1);
  }

  private match(slot: Int, other: Int): void {
    this.mates[slot] = other;
    this.mates[other] = slot;
    this.changed.add(slot);
    this.changed.add(other);
  }
}
